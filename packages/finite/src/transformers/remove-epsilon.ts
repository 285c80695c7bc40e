/**
 * Removes ε-rules, and keeps the states.
 *
 * A state takes over the rules and the finality of every state in its ε-closure. O(n · |M|).
 */
import type { Limits } from '@stateproof/kernel';
import type { FiniteAutomaton, Nfa } from '../automaton.js';
import { nfaTableOf } from '../compile.js';
import { exploreNfa } from '../tables/explore.js';
import { NfaTable } from '../tables/nfa-table.js';
import { StateLimit } from '../tables/state-limit.js';
import { StateSet } from '../tables/state-set.js';
import { fromTable } from '../tables/values.js';

export function removeEpsilon(m: FiniteAutomaton, limits?: Limits): Nfa {
  const table = nfaTableOf(m);
  const limit = new StateLimit('Removing ε-rules', limits);
  const closure = new StateSet(table.size);
  const targets = new StateSet(table.size);
  const isFinal = new Uint8Array(table.size);
  const addTarget = (to: number): void => targets.add(to);
  let visited = 0;

  const leave = (state: number, go: (symbol: number, to: number) => void): void => {
    const near = table.closure(state, closure).toArray();
    visited += near.length;
    isFinal[state] = closure.meets(table.isFinal) ? 1 : 0;
    for (let symbol = 0; symbol < table.alphabet.length; symbol++) {
      targets.clear();
      for (const via of near) table.each(via, symbol, addTarget);
      for (const to of targets.toArray()) go(symbol, to);
    }
  };
  // Every state counts as found, so all are kept.
  const rules = exploreNfa(table, leave, (count) => limit.check(0, visited, count));
  return fromTable(new NfaTable({ ...table, isFinal }, rules));
}
