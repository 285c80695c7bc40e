// The paper's first proof that the reversal of a regular language is regular: turn every rule round.
import { accepts, definePlugin, defineTransformer, EPSILON, freshName, nfa } from 'stateproof';

export const reverseDfa = defineTransformer({
  name: 'reverse',
  from: ['dfa'],
  to: 'nfa',
  run(m) {
    const start = freshName('S', m.states);
    return nfa({
      states: [start, ...m.states],
      alphabet: m.alphabet,
      start,
      finals: [m.start],
      rules: [
        ...m.finals.map((final) => [start, EPSILON, final] as const),
        ...m.rules.map(([from, symbol, to]) => [to, symbol, from] as const),
      ],
    });
  },
  law: (word, m) => accepts(m, [...word].reverse()),
});

export default definePlugin({ name: 'reversal', transformers: [reverseDfa] });
