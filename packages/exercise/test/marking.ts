import { markAnswer } from '@stateproof/exercise';

export const markOf = (problem, text, name = 'q.txt') =>
  markAnswer({ id: 'q', points: 10, ...problem }, { name, text });

/** The score out of 10, and whether a person must look at it. */
export function outcomeOf(problem, text, name = 'q.txt', options = {}) {
  const { score, needsReview } = markAnswer({ id: 'q', points: 10, ...problem }, { name, text }, options);
  return `${score}${needsReview ? ' review' : ''}`;
}
