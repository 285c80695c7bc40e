/** From a machine to its integer table, which is made once. */
import { isValue, quote, StateproofError } from '@stateproof/kernel';
import type { FiniteAutomaton } from './automaton.js';
import { dfa } from './dfa.js';
import { nfa } from './nfa.js';
import type { NfaTable } from './tables/nfa-table.js';
import { tables, type Table } from './tables/values.js';

export function tableOf(m: FiniteAutomaton): Table {
  const table = tables.get(m);
  if (table) return table;
  // Plain data, such as `{ ...m, finals }`, is validated first.
  const given: unknown = m;
  if (isValue(given) && given.kind === 'dfa') return tableOf(dfa(m));
  if (isValue(given) && given.kind === 'nfa') return tableOf(nfa(m));
  const got = isValue(given) ? `a value of kind ${given.kind}. A registry converts between kinds` : quote(given);
  throw new StateproofError(`Expected a dfa or an nfa, but got ${got}.`);
}

/** The table of `m` as an NFA's, over `alphabet`, which must hold its own symbols. */
export function nfaTableOf(m: FiniteAutomaton, alphabet?: readonly string[]): NfaTable {
  const table = tableOf(m);
  return table.over(alphabet ?? table.alphabet).asNfa();
}
