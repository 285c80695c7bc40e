/** All the states that a machine can be in, after each prefix of a word, for as long as there are any. */
import { readWord, type WordInput } from '@stateproof/kernel';
import type { FiniteAutomaton } from '../automaton.js';
import { nfaTableOf } from '../compile.js';
import type { FiniteConfiguration } from '../simulate.js';
import { StateSet } from '../tables/state-set.js';
import { FOREIGN, SymbolCodes } from '../tables/symbol-codes.js';

export function* branches(m: FiniteAutomaton, input: WordInput): Generator<FiniteConfiguration[], void, undefined> {
  const table = nfaTableOf(m);
  const word = readWord(input, m.alphabet);
  const codes = SymbolCodes.of(table.alphabet);
  let current = table.startSet();
  let next = new StateSet(table.size);
  for (let position = 0; current.size > 0; position++) {
    yield Array.from(current.toArray().toSorted(), (state) => ({ state: m.states[state], position }));
    if (position === word.length || codes.get(word[position]) === FOREIGN) return;
    table.advance(current.items, 0, current.size, codes.get(word[position]), next);
    [current, next] = [next, current];
  }
}
