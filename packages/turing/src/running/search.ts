/**
 * Runs a nondeterministic machine: breadth-first, so that a branch that loops cannot hide one that accepts. A
 * configuration that comes up again is dropped. A step is one rule tried.
 */
import { Budget } from '@stateproof/kernel/internal';
import { Configurations } from './configurations.js';
import type { Ending } from './machine-state.js';
import type { Action, Table } from './table.js';

export interface Branch {
  readonly ending: Ending;
  /** The way to an accepting configuration; or else to the last one seen, if undecided; or else to one that halts. */
  readonly actions: readonly Action[];
}

export function search(table: Table, input: readonly number[], head: number, maxSteps: number): Branch {
  const found = new Configurations(table, input, head);
  const branchTo = (node: number, ending: Ending): Branch => ({ ending, actions: found.actionsTo(node) });
  const first: Partial<Record<Ending, number>> = {};
  if (table.isAccepting[table.start]) return branchTo(0, 'final');
  const steps = new Budget(maxSteps);
  for (let node = 0; node < found.size; node++) {
    if (found.runsOff(node)) {
      first['runs off'] ??= node;
      continue;
    }
    const actions = found.choices(node);
    if (actions.length === 0) first[table.isFinal[found.stateOf(node)] ? 'final' : 'stuck'] ??= node;
    for (const action of actions) {
      if (!steps.covers()) return branchTo(found.size - 1, 'budget');
      const next = found.follow(node, action);
      if (next === undefined) first['fell off'] ??= node;
      else if (table.isAccepting[action.to]) return branchTo(next, 'final');
    }
  }
  const ending = (['final', 'stuck', 'fell off', 'runs off'] as const).find((kind) => first[kind] !== undefined);
  return ending ? branchTo(first[ending] as number, ending) : branchTo(found.size - 1, 'repeats');
}
