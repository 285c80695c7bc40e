// The words that start and end with a: the paper's first attempt, which forgets that one a can do both.
import { dfa } from 'stateproof';

export default dfa({
  states: ['q0', 'q1', 'q2', 'ds'],
  alphabet: ['a', 'b'],
  start: 'q0',
  finals: ['q2'],
  // prettier-ignore
  rules: [
    ['q0', 'a', 'q1'], ['q0', 'b', 'ds'],
    ['q1', 'a', 'q2'], ['q1', 'b', 'q1'],
    ['q2', 'a', 'q2'], ['q2', 'b', 'q1'],
    ['ds', 'a', 'ds'], ['ds', 'b', 'ds'],
  ],
});
