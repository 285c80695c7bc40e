/** The feedback on one answer as plain text, for Gradescope and for the terminal. */
import type { ProblemGrade } from '@stateproof/exercise';
import { STATUS_NAMES } from './html.js';

export const FLAGGED =
  'This mark is flagged for your instructor to review, in case your answer was misread or not found.';

/** A student cannot raise a limit, so an undecided answer is told who will decide it. */
export function messageFor({ status, message }: ProblemGrade): string {
  if (status !== 'undecided') return message;
  const cause = message
    .replace(/^Undecided: /, '')
    .replace(/ \(max\w+ = [\d,]+\)|,? or it may need a higher \w+| (?:Simplify the input, or r|R)aise [^.]*\./g, '');
  return `This answer could not be marked automatically. A person will mark it, so its score is not final. ${cause.charAt(0).toUpperCase()}${cause.slice(1)}`;
}

/** @internal */
export function feedbackText(grade: ProblemGrade): string {
  const { status, statement, explanation, warnings = [], notes = [] } = grade;
  return [
    ...(statement ? [statement, ''] : []),
    STATUS_NAMES[status],
    messageFor(grade),
    ...(explanation ? [explanation] : []),
    ...notes.flatMap((note) => (warnings.includes(note) ? [] : `Note: ${note}`)),
    ...warnings.map((warning) => `Warning: ${warning}`),
  ].join('\n');
}
