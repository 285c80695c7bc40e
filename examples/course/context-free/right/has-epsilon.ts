import { defineObserver } from 'stateproof';

export default defineObserver({
  name: 'hasEpsilon',
  from: ['cfg'],
  run(g) {
    const erasable = new Set<string>();
    // Each round finds one more erasable nonterminal, if there is one left.
    for (let round = 0; round < g.nonterminals.length; round++)
      for (const [left, right] of g.rules) if (right.every((symbol) => erasable.has(symbol))) erasable.add(left);
    return erasable.has(g.start);
  },
});
