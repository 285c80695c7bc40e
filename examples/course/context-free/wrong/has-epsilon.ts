import { defineObserver } from 'stateproof';

export default defineObserver({
  name: 'hasEpsilon',
  from: ['cfg'],
  run: (g) => g.rules.some(([left, right]) => left === g.start && right.length === 0),
});
