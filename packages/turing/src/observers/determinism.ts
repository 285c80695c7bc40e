import { Table } from '../running/table.js';
import { machineOf, type AnyTm } from '../simulate.js';

/** Whether at most one rule ever applies. */
export function isDeterministic(m: AnyTm): boolean {
  return Table.of(machineOf(m)).isDeterministic;
}
