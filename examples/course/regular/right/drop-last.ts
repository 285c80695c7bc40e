import { defineConstruction, type Operand } from 'stateproof';

export default defineConstruction({
  name: 'dropLast',
  theorem: '{ w | wu ∈ L, |u| = 1 }',
  build: (m: Operand) => ({
    start: [m.start, false],
    next: ([q, isDone], a) => (isDone ? [] : [[m.next(q, a), false]]),
    epsilon: ([q, isDone]) => (isDone ? [] : m.alphabet.map((a) => [m.next(q, a), true])),
    isFinal: ([q, isDone]) => isDone && m.isFinal(q),
  }),
});
