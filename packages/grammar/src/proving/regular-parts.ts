/**
 * Finds the nonterminals whose languages are regular, though their rules may not look it, as in S → 0S | S0 | 1.
 *
 * Guess a DFA for each from its short words, as in the Myhill–Nerode theorem. Then put the guesses into the rules, and check
 * each equation A = α₁ ∪ … ∪ αₖ, which is a question about regular languages. In proper form the equations have just one
 * solution, so guesses that solve them are right.
 */
import * as finite from '@stateproof/finite';
import { EPSILON, type Word } from '@stateproof/kernel';
import { bodiesOf, DraftBuilder, type Draft } from '../draft.js';
import { withoutUseless } from '../transformers/remove-useless.js';
import { LIMITS } from './proper-form.js';
import { membershipIn, shortWordsOver } from './short-words.js';

const MOST_STATES = 14;
const SUFFIXES = 64;
const COMPARED = 3000;

/** The DFA of each nonterminal that is proved to be regular. The grammar is in proper form. */
export function regularParts(g: Draft): Map<string, finite.Dfa> {
  const derives = membershipIn(g);
  const suffixes = shortWordsOver(g.alphabet, Math.max(SUFFIXES, g.alphabet.length + 1));
  const parts = new Map<string, finite.Dfa>();
  for (const name of g.nonterminals) {
    const guess = guessed(g.alphabet, suffixes, (word) => derives(name, word));
    if (guess) parts.set(name, guess);
  }

  const bodies = bodiesOf(g);
  const isKnown = (symbol: string): boolean => parts.has(symbol) || !bodies.has(symbol);
  const dropWhatRestsOnUnknown = (): void => {
    for (let size = Infinity; parts.size < size;) {
      size = parts.size;
      for (const [left, right] of g.rules) if (!right.every(isKnown)) parts.delete(left);
    }
  };
  dropWhatRestsOnUnknown();
  for (const [name, guess] of parts) {
    const { onlyFirst, onlySecond } = finite.compare(guess, unionOf(bodies.get(name) ?? [], parts, g.alphabet), {
      maxStates: COMPARED,
    });
    if (!onlyFirst && !onlySecond) continue;
    parts.delete(name);
    dropWhatRestsOnUnknown();
  }
  return parts;
}

/** Two prefixes lead to one state if no suffix tells them apart. */
function guessed(alphabet: Word, suffixes: readonly Word[], has: (word: Word) => boolean): finite.Dfa | undefined {
  const prefixes = new Map<string, Word>();
  const stateOf = (prefix: Word): string => {
    const row = suffixes.map((suffix) => Number(has([...prefix, ...suffix]))).join('');
    if (!prefixes.has(row)) prefixes.set(row, prefix);
    return row;
  };
  const start = stateOf([]);
  const rules = [] as string[][];
  for (const [state, prefix] of prefixes) {
    if (prefixes.size > MOST_STATES) return undefined;
    for (const symbol of alphabet) rules.push([state, symbol, stateOf([...prefix, symbol])]);
  }
  const states = [...prefixes.keys()];
  return finite.trim(finite.dfa({ states, alphabet, start, finals: states.filter((row) => row[0] === '1'), rules }));
}

function unionOf(bodies: readonly Word[], parts: ReadonlyMap<string, finite.Dfa>, alphabet: Word): finite.Nfa {
  const states = ['start', 'end'];
  const rules = [] as string[][];
  const fresh = (): string => String(states.push(String(states.length)) - 1);
  for (const body of bodies) {
    let at = 'start';
    for (const symbol of body) {
      const m = parts.get(symbol);
      const next = fresh();
      const copies = new Map(m?.states.map((state) => [state, fresh()]));
      const copy = (state: string): string => copies.get(state) as string;
      if (m) rules.push([at, EPSILON, copy(m.start)], ...m.finals.map((final) => [copy(final), EPSILON, next]));
      rules.push(...(m ? m.rules.map(([from, a, to]) => [copy(from), a, copy(to)]) : [[at, symbol, next]]));
      at = next;
    }
    rules.push([at, EPSILON, 'end']);
  }
  return finite.nfa({ states, alphabet, start: 'start', finals: ['end'], rules });
}

/** The same grammar, with the rules of its DFA for each regular part. Equal parts of two grammars then have equal rules. */
export function withPlainParts(g: Draft, parts: ReadonlyMap<string, finite.Dfa>): Draft {
  const result = new DraftBuilder(g, 'Rewriting the regular parts', LIMITS);
  for (const [left, right] of g.rules) if (!parts.has(left)) result.add(left, right);
  for (const [name, m] of parts) {
    // No word of the part is empty, so a nonterminal for each state derives the other words that are accepted from there.
    const nameOf = (state: string): string => (state === m.start ? name : result.nonterminalFor([name, state], name));
    for (const [from, symbol, to] of m.rules) {
      result.add(nameOf(from), [symbol, nameOf(to)]);
      if (m.finals.includes(to)) result.add(nameOf(from), [symbol]);
    }
  }
  return withoutUseless(result.build());
}
