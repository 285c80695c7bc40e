/**
 * A DFA is minimal if every state can be reached, and no two states accept the same words (Myhill and Nerode). So a
 * partial DFA may have a trap or leave it out.
 */
import type { Dfa } from '../automaton.js';
import { nfaTableOf } from '../compile.js';
import { reachable, usefulStates } from '../tables/reach.js';
import { minimize } from '../transformers/minimize.js';

export function isMinimal(m: Dfa): boolean {
  const table = nfaTableOf(m);
  const live = liveStates(m);
  return reachable(table).size === table.size && table.size - live <= 1 && live === liveStates(minimize(m));
}

/** How many states accept some word. */
const liveStates = (m: Dfa): number => usefulStates(nfaTableOf(m)).reduce((sum, flag) => sum + flag, 0);
