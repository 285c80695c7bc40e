/**
 * Follows every branch of a run to its end, and not only until one accepts.
 *
 * If the branches reach finitely many configurations, all of them halt just when no configuration leads back to itself.
 * If the budget runs out first, the longest branch is watched for a pattern that it can repeat for ever.
 */
import { wholeNumber, type RunOptions, type WordInput } from '@stateproof/kernel';
import { Budget } from '@stateproof/kernel/internal';
import { Configurations } from '../running/configurations.js';
import { DEFAULT_MAX_STEPS, type Execution, type TmConfiguration } from '../running/execution.js';
import { LoopWatch } from '../running/loop-watch.js';
import type { Action } from '../running/table.js';
import { execute, type AnyTm } from '../simulate.js';
import { isDeterministic } from './determinism.js';

export interface Branches {
  /** Whether every branch halts. */
  readonly halts: boolean | 'unknown';
  /** Where the branches that accept end, each place once. They are worked out as they are asked for. */
  readonly accepting: Iterable<TmConfiguration>;
  /** False if the budget ran out, so that there may be more of them. */
  readonly isComplete: boolean;
}

export function everyBranch(m: AnyTm, tape: WordInput, options?: RunOptions): Branches {
  if (isDeterministic(m)) {
    const only = execute(m, tape, options);
    const isComplete = only.verdict !== 'unknown';
    const accepting = only.verdict === 'accept' ? [only.describe(only.last)] : [];
    return { halts: isComplete ? only.halted : 'unknown', accepting, isComplete };
  }

  const start = execute(m, tape, { head: options?.head, maxSteps: 0 });
  const found = new Configurations(start.table, start.input, start.head);
  const steps = new Budget(wholeNumber('maxSteps', options?.maxSteps ?? DEFAULT_MAX_STEPS.nondeterministic));
  let runsOff = false;
  const successors: number[][] = [];
  for (let node = 0; node < found.size; node++) {
    const isLost = found.runsOff(node);
    const actions = isLost ? [] : found.choices(node);
    runsOff ||= isLost;
    if (!steps.covers(actions.length)) break;
    successors.push(actions.flatMap((action) => found.follow(node, action) ?? []));
  }

  const isComplete = steps.left >= 0;
  const loops =
    runsOff || hasCycle(successors, found.size) || (!isComplete && recurs(start, found.actionsTo(found.size - 1)));
  function* accepting(): Generator<TmConfiguration, void, undefined> {
    for (let node = 0; node < found.size; node++) {
      if (!start.table.isAccepting[found.stateOf(node)]) continue;
      const machine = start.restart();
      for (const action of found.actionsTo(node)) machine.take(action);
      yield start.describe(machine);
    }
  }
  return { halts: loops ? false : isComplete || 'unknown', accepting: { [Symbol.iterator]: accepting }, isComplete };
}

/** Strikes off the nodes that nothing leads to, again and again. Only a cycle keeps any from going. */
function hasCycle(successors: readonly (readonly number[])[], size: number): boolean {
  const entering = new Int32Array(size);
  for (const targets of successors) for (const target of targets) entering[target]++;
  const gone = entering[0] === 0 ? [0] : [];
  for (const node of gone) {
    for (const target of successors[node] ?? []) if (--entering[target] === 0) gone.push(target);
  }
  return gone.length < size;
}

/** What a branch has done once from a snapshot, it can choose to do again. */
function recurs(start: Execution, actions: readonly Action[]): boolean {
  const machine = start.restart();
  let watch = new LoopWatch(machine);
  for (const action of actions) {
    machine.take(action);
    if (watch.check()) return true;
    if (Number.isInteger(Math.log2(machine.steps))) watch = new LoopWatch(machine);
  }
  return false;
}
