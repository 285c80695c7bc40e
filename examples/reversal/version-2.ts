// The paper's second version, as printed: it also drops the dead states, taken to be those whose rules all loop.
// That is wrong for a start state or a final state whose rules all loop, and `stateproof verify` finds such a DFA.
import { accepts, definePlugin, defineTransformer, EPSILON, freshName, nfa } from 'stateproof';

export const reverseDfa = defineTransformer({
  name: 'reverse',
  from: ['dfa'],
  to: 'nfa',
  run(m) {
    const isDead = (q: string): boolean => m.rules.every(([from, , to]) => from !== q || to === q);
    const start = freshName('S', m.states);
    return nfa({
      states: [start, ...m.states.filter((q) => !isDead(q))],
      alphabet: m.alphabet,
      start,
      finals: [m.start],
      rules: [
        ...m.finals.map((final) => [start, EPSILON, final] as const),
        ...m.rules
          .filter(([from, , to]) => !isDead(from) && !isDead(to))
          .map(([from, symbol, to]) => [to, symbol, from] as const),
      ],
    });
  },
  law: (word, m) => accepts(m, [...word].reverse()),
});

export default definePlugin({ name: 'reversal', transformers: [reverseDfa] });
