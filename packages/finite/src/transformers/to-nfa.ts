/** Every DFA is an NFA that happens to have no choices. */
import type { FiniteAutomaton, Nfa } from '../automaton.js';
import { nfaTableOf } from '../compile.js';
import { fromTable } from '../tables/values.js';

export function toNfa(m: FiniteAutomaton): Nfa {
  return fromTable(nfaTableOf(m));
}
