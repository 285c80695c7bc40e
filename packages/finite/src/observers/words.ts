/**
 * The words of the language, lazily: shortest first, and then in the order of the alphabet.
 *
 * For each length, a depth-first search follows only the prefixes that can still be accepted in time. The least
 * length that it had to pass over is the next one to search, and if there is none the language is used up.
 */
import { wholeNumber, type Limits, type Word } from '@stateproof/kernel';
import type { FiniteAutomaton } from '../automaton.js';
import { nfaTableOf } from '../compile.js';
import { distancesToFinal, UNREACHABLE } from '../tables/reach.js';
import { StateLimit } from '../tables/state-limit.js';
import { SubsetAutomaton } from '../tables/subset-automaton.js';

export interface WordsOptions extends Limits {
  /** Stop after the words of this length. */
  readonly maxLength?: number;
}

export function* words(m: FiniteAutomaton, options?: WordsOptions): Generator<Word, void, undefined> {
  const table = nfaTableOf(m);
  const maxLength = Math.min(wholeNumber('maxLength', options?.maxLength ?? UNREACHABLE), UNREACHABLE - 1);
  const dfa = new SubsetAutomaton(table, new StateLimit('Listing words', options));
  const distances = distancesToFinal(table);
  const known: number[] = [];
  const distanceOf = (state: number): number => {
    known[state] ??= dfa.subsets.members(state).reduce((least, q) => Math.min(least, distances[q]), UNREACHABLE);
    return known[state];
  };

  for (let length = distanceOf(dfa.start), nextLength; length <= maxLength; length = nextLength) {
    nextLength = UNREACHABLE;
    if (length === 0) yield [];
    // The search stands in states.at(-1), and has tried the symbols up to tried.at(-1) there.
    const states = [dfa.start];
    const tried = [-1];
    while (states.length > 0) {
      const depth = states.length;
      if (++tried[depth - 1] === table.alphabet.length) {
        states.pop();
        tried.pop();
        continue;
      }
      const state = dfa.step(states[depth - 1], tried[depth - 1]);
      const soonest = depth + distanceOf(state);
      if (soonest > length) {
        nextLength = Math.min(nextLength, soonest);
        continue;
      }
      if (depth === length) yield tried.map((symbol) => table.alphabet[symbol]);
      states.push(state);
      tried.push(-1);
    }
  }
}
