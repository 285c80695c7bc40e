import { defineTransformer, reverse } from 'stateproof';

export default defineTransformer({ name: 'reverse', from: ['dfa'], to: 'nfa', run: (m) => reverse(m) });
