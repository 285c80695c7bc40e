/**
 * The language is infinite exactly when a word can be pumped: when a rule that reads a symbol lies on a cycle of
 * useful states. A rule lies on a cycle when both its ends are in one strongly connected component. O(|M|).
 */
import type { FiniteAutomaton } from '../automaton.js';
import { nfaTableOf } from '../compile.js';
import { NO_SYMBOL, type NfaTable } from '../tables/nfa-table.js';
import { usefulStates } from '../tables/reach.js';

export function isFinite(m: FiniteAutomaton): boolean {
  const table = nfaTableOf(m);
  const useful = usefulStates(table);
  const component = components(table);
  let pumps = false;
  table.eachRule((from, symbol, to) => {
    pumps ||= symbol !== NO_SYMBOL && useful[from] === 1 && component[from] === component[to];
  });
  return !pumps;
}

/** Kosaraju's algorithm: search the turned rules, from the states that a depth-first search finishes last. */
function components(table: NfaTable): Int32Array {
  const finished: number[] = [];
  const entered = new Uint8Array(table.size);
  for (const stack = [table.start]; stack.length > 0;) {
    const state = stack.pop() as number;
    if (state < 0) finished.push(~state);
    if (state < 0 || entered[state]) continue;
    entered[state] = 1;
    stack.push(~state); // Popped again once all below it is done.
    for (const to of table.successors(state)) stack.push(to);
  }

  const back = table.turned();
  const component = new Int32Array(table.size).fill(-1);
  for (const root of finished.reverse()) {
    for (const stack = [root]; stack.length > 0;) {
      const state = stack.pop() as number;
      if (!entered[state] || component[state] >= 0) continue;
      component[state] = root;
      for (const from of back.successors(state)) stack.push(from);
    }
  }
  return component;
}
