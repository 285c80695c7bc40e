import assert from 'node:assert/strict';
import { accepts, determinize, finitePlugin, minimize, nfa } from '@stateproof/finite';
import { createRegistry } from '@stateproof/kernel';

const m = nfa({
  states: ['p', 'q'],
  alphabet: ['a', 'b'],
  start: 'p',
  finals: ['q'],
  rules: [
    ['p', 'a', 'p'],
    ['p', 'b', 'p'],
    ['p', 'a', 'q'],
  ],
});
assert.equal(minimize(determinize(m)).states.length, 2);
assert.equal(accepts(m, 'ba'), true);

const lab = createRegistry([finitePlugin]);
assert.equal(lab.apply(lab.complement(m), 'ba'), 'reject');
assert.throws(() => lab.fromJSON({ kind: 'pda' }), /@stateproof\/pushdown/);
