/** Which states can be reached from which. */
import { NO_SYMBOL, type NfaTable } from './nfa-table.js';
import { StateSet } from './state-set.js';

export const UNREACHABLE = 2 ** 31 - 1;

export function reachable(table: NfaTable, sources: readonly number[] = [table.start]): StateSet {
  const seen = new StateSet(table.size);
  for (const state of sources) seen.add(state);
  for (let i = 0; i < seen.size; i++) for (const to of table.successors(seen.items[i])) seen.add(to);
  return seen;
}

/** Flags the states that lie on some path from the start state to a final one. */
export function usefulStates(table: NfaTable): Uint8Array {
  const forward = reachable(table);
  const backward = reachable(table.turned(), table.finals());
  return table.isFinal.map((_, state) => (forward.has(state) && backward.has(state) ? 1 : 0));
}

/** For each state, the length of the shortest word that it accepts. A breadth-first search, backwards. */
export function distancesToFinal(table: NfaTable): Int32Array {
  const back = table.turned();
  const distances = new Int32Array(table.size).fill(UNREACHABLE);
  const seen = new StateSet(table.size);
  for (const state of table.finals()) seen.add(state);
  for (let begin = 0, distance = 0; begin < seen.size; distance++) {
    for (let i = begin; i < seen.size; i++) for (const from of back.on(seen.items[i], NO_SYMBOL)) seen.add(from);
    for (const end = seen.size; begin < end; begin++) {
      distances[seen.items[begin]] = distance;
      for (const from of back.successors(seen.items[begin])) seen.add(from);
    }
  }
  return distances;
}
