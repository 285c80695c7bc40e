// The paper's construction as a textbook writes it, so that it can be proved for every DFA: turn every rule round.
import { defineConstruction, type State } from 'stateproof';

export default defineConstruction<'new' | State>({
  name: 'reverse',
  theorem: '{ w^R | w ∈ L }',
  build: (m) => ({
    start: 'new',
    epsilon: (q) => (q === 'new' ? m.states.filter((p) => m.isFinal(p)) : []),
    next: (q, a) => (q === 'new' ? [] : m.states.filter((p) => m.same(m.next(p, a), q))),
    isFinal: (q) => q !== 'new' && m.same(q, m.start),
  }),
});
