// The words that start and end with a: the paper's corrected machine.
import { dfa } from 'stateproof';

export default dfa({
  states: ['q0', 'q1', 'q2', 'ds'],
  alphabet: ['a', 'b'],
  start: 'q0',
  finals: ['q1'],
  // prettier-ignore
  rules: [
    ['q0', 'a', 'q1'], ['q0', 'b', 'ds'],
    ['q1', 'a', 'q1'], ['q1', 'b', 'q2'],
    ['q2', 'a', 'q1'], ['q2', 'b', 'q2'],
    ['ds', 'a', 'ds'], ['ds', 'b', 'ds'],
  ],
});
