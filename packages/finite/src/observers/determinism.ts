/** Whether the machine never has a choice: it has no ε-rule, and at most one rule for a state and a symbol. */
import type { FiniteAutomaton } from '../automaton.js';
import { nfaTableOf } from '../compile.js';

export function isDeterministic(m: FiniteAutomaton): boolean {
  const table = nfaTableOf(m);
  let hasChoice = table.hasEpsilon;
  table.eachRule((from, symbol) => {
    if (table.end(from, symbol) - table.begin(from, symbol) > 1) hasChoice = true;
  });
  return !hasChoice;
}
