/** A DFA with a rule for every state and symbol: the missing ones go to a new trap state. O(|M|). */
import { alphabetOf, Definition, freshName, type Limits } from '@stateproof/kernel';
import type { Dfa, FiniteAutomaton } from '../automaton.js';
import { DfaTable, NOWHERE } from '../tables/dfa-table.js';
import { newCells } from '../tables/frame.js';
import { StateLimit } from '../tables/state-limit.js';
import { StateNames } from '../tables/state-names.js';
import { fromTable } from '../tables/values.js';
import { dfaTableOf } from './determinize.js';

export interface AlphabetOptions extends Limits {
  /** Symbols to add to the machine's own alphabet first. */
  readonly alphabet?: readonly string[];
}

export function complete(m: FiniteAutomaton, options?: AlphabetOptions): Dfa {
  return fromTable(completeTableOf(m, options));
}

export function completeTableOf(m: FiniteAutomaton, options?: AlphabetOptions): DfaTable {
  const definition = new Definition('alphabet', { alphabet: options?.alphabet ?? [] }, ['alphabet']);
  const more = definition.names('alphabet', 'symbol').list;
  definition.finish();
  const table = dfaTableOf(m, options);
  const alphabet = alphabetOf(m, { kind: m.kind, alphabet: more });
  new StateLimit('Completing the DFA', options).check(0, 0, table.size * alphabet.length);
  return withTrap(table.over(alphabet));
}

export function withTrap(table: DfaTable): DfaTable {
  if (!table.next.includes(NOWHERE)) return table;
  const trap = table.size;
  const next = newCells(trap + 1, table.alphabet.length).fill(trap);
  table.next.forEach((to, cell) => {
    if (to !== NOWHERE) next[cell] = to;
  });
  const isFinal = new Uint8Array(trap + 1);
  isFinal.set(table.isFinal);
  const names = StateNames.from([table.names], (named) => [...named, freshName('trap', named)]);
  return new DfaTable({ ...table, isFinal, names }, next);
}
