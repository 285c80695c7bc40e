/** The dialog that steps through a run or a construction. */
import { change, type Change } from './change.js';
import { needsTrust, replaceAnswer, workOf } from './checking.js';
import type { Run } from './messages.js';
import type { Workspace } from './state.js';

export const stepThrough = (state: Workspace, run: Run, title: string, result?: string): Change =>
  change({ ...state, steps: { title, result } }, { type: 'ask', job: 'stepThrough', args: [run, title] });

export function stepThroughWord(state: Workspace, word: string): Change {
  if (!state.shown) return change(state);
  return stepThrough(state, { values: [state.shown.value], captions: ['Your answer'], word }, `The run on ${word}`);
}

export function transform(state: Workspace): Change {
  const work = workOf(state);
  if (!work || state.transformer === undefined || needsTrust(state, work)) return change(state);
  return change(state, { type: 'ask', job: 'transform', args: [work, state.transformer] });
}

export function takeResult(state: Workspace): Change {
  const result = state.steps?.result;
  return result === undefined ? change(state) : replaceAnswer({ ...state, steps: undefined }, result);
}
