// The paper's proof that emptiness of a context-free language is decidable, as a student would write it.
import { defineObserver, definePlugin } from 'stateproof';

export const derivesNothing = defineObserver({
  name: 'derivesNothing',
  from: ['cfg'],
  run(g) {
    // Work backwards from the terminals: a nonterminal derives a word if one of its right sides has only such symbols.
    const known = new Set(g.alphabet);
    while (!known.has(g.start)) {
      const found = g.rules.filter(([left, right]) => !known.has(left) && right.every((symbol) => known.has(symbol)));
      if (found.length === 0) return true;
      for (const [left] of found) known.add(left);
    }
    return false;
  },
});

export default definePlugin({ name: 'emptiness', observers: [derivesNothing] });
