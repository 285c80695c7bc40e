/** The feedback on one answer as plain text, for Gradescope and for the terminal. */
import type { ProblemGrade } from '@stateproof/exercise';
import { STATUS_NAMES } from './html.js';

/** @internal */
export function feedbackText({
  status,
  statement,
  message,
  explanation,
  warnings = [],
  notes = [],
}: ProblemGrade): string {
  return [
    ...(statement ? [statement, ''] : []),
    STATUS_NAMES[status],
    message,
    ...(explanation ? [explanation] : []),
    ...notes.flatMap((note) => (warnings.includes(note) ? [] : `Note: ${note}`)),
    ...warnings.map((warning) => `Warning: ${warning}`),
  ].join('\n');
}
