import { markAnswer } from '@stateproof/exercise';

export const markOf = (problem, text, name = 'q.txt') =>
  markAnswer({ id: 'q', points: 10, ...problem }, { name, text });
