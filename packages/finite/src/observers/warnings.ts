/** What is legal in a machine, but is seldom meant. */
import type { FiniteAutomaton } from '../automaton.js';
import { nfaTableOf } from '../compile.js';
import { reachable } from '../tables/reach.js';

export function warnings(m: FiniteAutomaton): string[] {
  const table = nfaTableOf(m);
  const reached = reachable(table);
  const found: string[] = [];
  if (reached.size < table.size) {
    const lost = m.states.filter((_, state) => !reached.has(state));
    const listed = lost.slice(0, 10).join(', ') + (lost.length > 10 ? ` and ${lost.length - 10} more` : '');
    found.push(`${lost.length === 1 ? 'The state' : 'The states'} ${listed} cannot be reached from the start state.`);
  }
  if (!table.isFinal.includes(1)) found.push('There is no final state, so every word is rejected.');
  else if (!reached.meets(table.isFinal)) found.push('No final state can be reached, so every word is rejected.');
  return found;
}
