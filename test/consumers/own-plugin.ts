import assert from 'node:assert/strict';
import { accepts, finitePlugin, nfa } from '@stateproof/finite';
import { createRegistry, definePlugin, defineTransformer } from '@stateproof/kernel';
import { testingPlugin } from '@stateproof/testing';

// Wrong for an NFA.
const swapFinals = defineTransformer({
  name: 'swapFinals',
  from: ['nfa'],
  to: 'nfa',
  run: (m) => nfa({ ...m, finals: m.states.filter((q) => !m.finals.includes(q)) }),
  law: (word, m) => !accepts(m, word),
});

const lab = createRegistry([finitePlugin, testingPlugin, definePlugin({ name: 'mine', transformers: [swapFinals] })]);
const nothing = nfa({ states: ['q'], alphabet: ['a'], start: 'q', finals: [], rules: [] });
const finals: readonly string[] = lab.swapFinals(nothing).finals;
assert.deepEqual(finals, ['q']);
assert.equal(lab.checkTransformer(swapFinals).status, 'refuted');

// @ts-expect-error -- a registry has only the methods of its plugins
assert.throws(() => void lab.cfg('S -> a'), /@stateproof\/grammar/);
