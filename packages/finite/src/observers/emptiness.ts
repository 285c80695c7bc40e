/** The language is empty when no final state can be reached. O(|M|). */
import type { FiniteAutomaton } from '../automaton.js';
import { nfaTableOf } from '../compile.js';
import { reachable } from '../tables/reach.js';

export function isEmpty(m: FiniteAutomaton): boolean {
  const table = nfaTableOf(m);
  return !reachable(table).meets(table.isFinal);
}
