/** `derivation`: the answer derives this word in this grammar, one rule at a time. */
import type { Sheet } from '@stateproof/formats';
import {
  contractsOf,
  EPSILON_SIGNS,
  quote,
  quoteWord,
  StateproofError,
  type Grammar,
  type Word,
} from '@stateproof/kernel';
import { oneOf, recordOf, VALUE, WORD } from '../fields.js';
import type { Mark } from '../mark.js';
import type { DerivationProblem } from '../problem.js';
import { chainOn, skipsSteps } from '../written/chain.js';
import { wordOver } from '../languages.js';
import { markSheet, refuted, unreadable, withSolution } from '../written/written-sort.js';

type Rewriting = Grammar<readonly [string | Word, Word]>;
type Order = DerivationProblem['derivation']['order'];

export const derivation = withSolution<DerivationProblem>({
  field: 'derivation',
  takes: 'text',
  fields: { derivation: recordOf({ grammar: VALUE, word: WORD }, { order: oneOf('leftmost', 'rightmost') }) },
  paths: ['derivation.grammar'],

  prepare: (problem, { valueAt }) => ({
    ...problem,
    derivation: { ...problem.derivation, grammar: valueAt(problem.derivation.grammar) },
  }),

  validate({ derivation: { grammar, word: input, order } }, { registry }) {
    const g = grammar as Rewriting;
    if (!contractsOf(registry).has('derive', g))
      return `only a grammar has derivations, but this is of kind ${g.kind}.`;
    if (order && g.rules.some(([left]) => [left].flat().length > 1))
      return `only a context-free grammar has ${order} derivations.`;
    const word = wordOver(g, input);
    const verdict = registry.apply(g, word);
    if (verdict === 'unknown')
      return `a search found no derivation of ${quoteWord(word)}. If there is one, give it as solution.`;
    return verdict === 'accept' ? undefined : `the grammar does not derive ${quoteWord(word)}.`;
  },

  mark(text, { derivation: { grammar, word, order } }) {
    const g = grammar as Rewriting;
    return markSheet(text, [...g.nonterminals, ...g.alphabet], 'a derivation', (sheet) =>
      judge(sheet, g, wordOver(g, word), order),
    );
  },
});

const LONGEST_SHOWN = 200;

const same = (a: Word, b: Word): boolean => a.length === b.length && a.every((symbol, i) => symbol === b[i]);

/** The positions at which one rule turns `from` into `to`. */
function rewritesOf(g: Rewriting, from: Word, to: Word): number[] {
  return g.rules.flatMap(([side, right]) => {
    const left = [side].flat();
    if (from.length - left.length + right.length !== to.length) return [];
    const fitsAt = (i: number): boolean =>
      same(from.slice(i, i + left.length), left) && same(from.toSpliced(i, left.length, ...right), to);
    return [...from.keys()].filter(fitsAt);
  });
}

/** The lines, less the rules that stand in a column beside the steps, and less a copy of the question above them. */
function withoutRules(sheet: Sheet, g: Rewriting, word: Word): string[] {
  const spelling = sheet.spelling([...g.nonterminals, ...g.alphabet]);
  const hasDoubleArrows = sheet.lines.some((line) => /⇒|=>/.test(line));
  const isRule = (text: string): boolean => {
    const [, side] = /^(\S+?) ?(?:->|→|::=)(?!.*(?:⇒|=>))/.exec(text) ?? [];
    const left = side === undefined ? undefined : spelling.tryToRead(side);
    return left !== undefined && g.rules.some(([each]) => same([each].flat(), left));
  };
  return sheet.lines.flatMap((line, i) => {
    const isWord = i === 0 && sheet.lines.length > 1 && same(spelling.tryToRead(line) ?? [g.start], word);
    const gaps = [...line.slice(0, 1000).matchAll(hasDoubleArrows ? /(?<=[^\s>⇒→=])[,:]? +/g : /(?<=[^\s>→]) {2}/g)];
    const gap = gaps.find(({ index, 0: { length } }) => isRule(line.slice(index + length)));
    const end = isWord || (hasDoubleArrows && isRule(line) && !/⇒|=>/.test(line)) ? 0 : gap?.index;
    if (end !== undefined) sheet.leaveOut(line.slice(end).trim());
    return line.slice(0, end) || [];
  });
}

function judge(sheet: Sheet, g: Rewriting, word: Word, order: Order): Mark {
  const symbols = [...g.nonterminals, ...g.alphabet];
  const shown = (form: Word): string =>
    (form.slice(0, LONGEST_SHOWN).join(symbols.every((symbol) => symbol.length === 1) ? '' : ' ') || 'ε') +
    (form.length > LONGEST_SHOWN ? '…' : '');
  const isNonterminal = (symbol: string): boolean => g.nonterminals.includes(symbol);
  const spelling = sheet.spelling(symbols);
  const links = chainOn(sheet, withoutRules(sheet, g, word), false).map(({ text }) => text);
  // A derivation on one line may have commas for its arrows.
  const texts = links.length === 1 && sheet.isFree(',') ? links[0].split(',') : links;

  if (texts.length === 0) return unreadable('The file has arrows, but no form.');
  const first = spelling.read(texts[0]);
  if (first instanceof StateproofError)
    return unreadable(`${quote(texts[0])} is no form of this grammar: ${first.message}`);
  if (!same(first, [g.start]))
    return refuted(`A derivation begins with the start symbol, ${g.start}, and not with ${shown(first)}.`);

  let [form, step] = [first, 0];
  for (const [i, text] of texts.slice(1).entries()) {
    const place = `step ${step + 1}`;
    const next = spelling.read(text);
    if (next instanceof StateproofError)
      return refuted(
        `${place}: ${skipsSteps(text) ?? `${quote(text)} is no form of this grammar: ${next.message}`}`,
        true,
      );
    const positions = rewritesOf(g, form, next);
    // In aSb ⇒ aεb ⇒ ab, the last form only tidies the one before.
    const wasUntidy = [...texts[i]].some((sign) => EPSILON_SIGNS.has(sign)) || /\^/.test(texts[i] + text);
    if (positions.length === 0 && wasUntidy && same(form, next)) continue;
    if (positions.length === 0) return refuted(`${place}: no rule turns ${shown(form)} into ${shown(next)}.`);
    const due = order === 'leftmost' ? form.findIndex(isNonterminal) : form.findLastIndex(isNonterminal);
    if (order && !positions.includes(due))
      return refuted(`${place}: this step is not ${order}. It turns ${shown(form)} into ${shown(next)}.`);
    [form, step] = [next, step + 1];
  }
  if (same(form, word))
    return {
      status: 'proved',
      message: `This is a ${order ? `${order} ` : ''}derivation of ${quoteWord(word, g.alphabet)}.`,
    };
  const ending =
    step === 0
      ? 'The derivation has no step, and so it ends'
      : `Each step follows a rule, but step ${step} ends the derivation`;
  return refuted(`${ending} in ${shown(form)}, and not in ${shown(word)}.`);
}
