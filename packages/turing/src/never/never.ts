/** Proofs that a run which outlasts every budget never accepts, or never halts. False says only that none was found. */
import type { RunOptions, WordInput } from '@stateproof/kernel';
import { execute, machineOf, type AnyTm } from '../simulate.js';
import { provesNever, type Goal } from './certificate.js';
import { closureOf } from './closure.js';

/** A machine is easier to see through once it has settled into its loop, so it is first run for so many steps. */
const HEAD_STARTS = [100, 2000];
const WIDTHS = [1, 2, 3, 4, 6, 9];

/** No branch accepts. */
export const neverAccepts = (m: AnyTm, tape: WordInput, options?: RunOptions): boolean =>
  never('accepts', m, tape, options);

/** Some branch goes on for ever. */
export const neverHalts = (m: AnyTm, tape: WordInput, options?: RunOptions): boolean =>
  never('halts', m, tape, options);

function never(goal: Goal, given: AnyTm, input: WordInput, options?: RunOptions): boolean {
  const m = machineOf(given);
  for (const maxSteps of HEAD_STARTS) {
    const execution = execute(m, input, { head: options?.head, maxSteps });
    const { verdict, halted, table } = execution;
    if (verdict !== 'unknown') return goal === 'accepts' ? verdict === 'reject' : !halted;
    // One branch is enough to go on for ever, but all must fail to accept.
    const needsAllBranches = goal === 'accepts' && !table.isDeterministic;
    if (needsAllBranches && maxSteps !== HEAD_STARTS[0]) continue;
    const {
      state,
      tape,
      head,
      tapes = [tape],
      heads = [head],
    } = execution.describe(needsAllBranches ? execution.restart() : execution.last);
    const start = { state, tapes, heads };
    for (const n of WIDTHS) {
      const certificate = closureOf(m, start, goal, n);
      if (certificate && provesNever(m, start, goal, certificate)) return true;
    }
  }
  return false;
}
