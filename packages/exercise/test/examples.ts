import * as s from 'stateproof';

export const anbn = s.cfg('S -> aSb | ε');
export const rulesOf = (text) => text.split('; ').map((rule) => rule.split(' ').map((part) => part.replace('ε', '')));
export const nfa = s.nfa({
  states: ['q0', 'q1', 'q2'],
  alphabet: ['a', 'b'],
  start: 'q0',
  finals: ['q2'],
  rules: rulesOf('q0 a q0; q0 b q0; q0 a q1; q1 b q2'),
});
