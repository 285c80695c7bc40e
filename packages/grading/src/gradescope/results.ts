/** The results of one submission, as Gradescope takes them. */
import type { Assignment } from '@stateproof/exercise';
import type { Grade } from '../grade.js';
import { feedbackText, FLAGGED } from '../reports/text.js';

export type Visibility = 'visible' | 'hidden' | 'after_due_date' | 'after_published';

export interface GradescopeResults {
  readonly tests: readonly { name: string; score: number; max_score: number; output: string; visibility: Visibility }[];
}

/** What `results.json` holds. */
export function gradescopeResults(
  assignment: Assignment,
  grade: Grade,
  visibility: Visibility = 'visible',
): GradescopeResults {
  const tests = grade.problems.map((problem, i) => {
    const { id, title = id, points } = assignment.problems[i];
    const flag = problem.needsReview && problem.status !== 'undecided' ? `\n${FLAGGED}` : '';
    return { name: title, score: problem.score, max_score: points, output: feedbackText(problem) + flag, visibility };
  });
  return { tests };
}

/** @internal What `results.json` holds if the grader fails. The cause could give an answer away, so it goes to the log. */
export const FAILED_RESULTS = {
  score: 0,
  output:
    'The autograder failed, which is no fault of your answers. This score is not final. Please tell your instructor.',
  tests: [],
};
