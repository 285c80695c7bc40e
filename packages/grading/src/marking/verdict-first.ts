/** A hint is an extra. If marking with one meets the deadline, the answer is marked again with no search for a repair. */
import { Exercise, markOfError, type Mark, type ProblemBase } from '@stateproof/exercise';
import { eachWithDeadline, type Late } from './deadline.js';

/** Marks one answer on the exercise that it is given. */
export type Marking<M> = readonly [exercise: Exercise, mark: (exercise: Exercise) => M];

interface Repairing extends ProblemBase {
  readonly hints?: boolean;
  readonly creditBy?: string;
  readonly partialCredit?: boolean | number;
}

export function markEach<M extends Mark | undefined>(markings: readonly Marking<M>[], seconds?: number): (M | Mark)[] {
  const jobs = markings.map(
    ([exercise, mark]) =>
      () =>
        mark(exercise),
  );
  return eachWithDeadline<M | Mark>(jobs, (error, i) => withoutRepairs(markings[i], error, seconds), seconds);
}

function withoutRepairs([exercise, mark]: Marking<Mark | undefined>, error: Late, seconds?: number): Mark {
  const problem: Repairing = exercise.problem;
  const needsEdits = problem.creditBy === 'edits' && problem.partialCredit !== false && problem.partialCredit !== 0;
  if (!problem.hints && !needsEdits) return markOfError(error);

  const plain: Repairing = { ...problem, hints: false, ...(needsEdits && { partialCredit: false }) };
  const [marked = markOfError(error)] = eachWithDeadline(
    [() => mark(new Exercise(plain, exercise.setting))],
    (again) => markOfError(again),
    seconds,
  );
  if (!needsEdits || marked.status !== 'refuted') return marked;
  const note = 'The search for a repair took too long, so partial credit is still to be given.';
  return { ...marked, notes: [...(marked.notes ?? []), note], needsReview: true };
}
