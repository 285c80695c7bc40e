/**
 * Complement: Σ* − L(M).
 *
 * In a complete DFA each word ends in exactly one state, so swapping final and other states swaps the verdicts.
 * In an NFA or a partial DFA it does not, which is why the machine is determinized and completed first.
 */
import type { Dfa, FiniteAutomaton } from '../automaton.js';
import { DfaTable } from '../tables/dfa-table.js';
import { fromTable } from '../tables/values.js';
import { completeTableOf, type AlphabetOptions } from './complete.js';

export function complement(m: FiniteAutomaton, options?: AlphabetOptions): Dfa {
  const table = completeTableOf(m, options);
  return fromTable(new DfaTable({ ...table, isFinal: table.isFinal.map((final) => 1 - final) }, table.next));
}
