/** The small changes to a grammar that can mend one word: a rule changed in one symbol, removed or added. */
import type { Rule, Word } from '@stateproof/kernel';
import { shortWords } from '../words/short-words.js';
import type { Edit, Editable, Mistake } from './edit.js';

/** A new rule is short, or else it is an old one with one symbol changed, or with its terminals exchanged. */
const LONGEST_NEW = 4;
const MOST_NEW = 400;

export function* grammarEdits(g: Editable, { isMissing }: Mistake): Generator<Edit> {
  const { nonterminals } = g as Editable & { nonterminals: Word };
  const symbols = [...g.alphabet, ...nonterminals];
  const near = (right: Word): Word[] =>
    [...right, ''].flatMap((old, i) => [
      ...(i < right.length
        ? [right.toSpliced(i, 1), ...symbols.flatMap((x) => (x === old ? [] : [right.with(i, x)]))]
        : []),
      ...symbols.map((x) => right.toSpliced(i, 0, x)),
    ]);

  for (const [i, rule] of g.rules.entries()) {
    if (!isMissing) yield { result: { ...g, rules: g.rules.toSpliced(i, 1) }, at: rule };
    for (const right of near(rule[1] as Word))
      yield { result: { ...g, rules: g.rules.with(i, [rule[0], right]) }, at: rule };
  }
  if (!isMissing) return;

  const short: Word[] = [];
  for (const word of shortWords(symbols, LONGEST_NEW)) if (short.push(word) === MOST_NEW) break;
  const exchanged = (right: Word): Word => right.map((x) => g.alphabet.toReversed()[g.alphabet.indexOf(x)] ?? x);
  const old = g.rules.map(([, right]) => right as Word);
  const rights = new Map(
    [...short, ...old.map(exchanged), ...old.flatMap(near)].map((right) => [JSON.stringify(right), right]),
  );
  const isList = Array.isArray(g.rules[0]?.[0]);
  for (const right of rights.values()) {
    for (const name of nonterminals) {
      const rule: Rule = [isList ? [name] : name, right];
      yield { result: { ...g, rules: [...g.rules, rule] }, at: name };
    }
  }
}
