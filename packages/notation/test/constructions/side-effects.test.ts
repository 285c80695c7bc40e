/** A callback on `m.states` could count the states. Each of these constructions is wrong on a DFA that has enough of them. */
import { runInNewContext } from 'node:vm';
import { expect, test } from 'vitest';
import { checkTransformer, defineConstruction } from 'stateproof';
import { variableChangedBy } from '../../src/constructions/prover/side-effects.js';

/** A function whose text is exactly this. */
const callbackOf = (source: string) => runInNewContext(source);

test.each([
  '() => n++',
  '() => { n += 1; return 0; }',
  '(p) => { n ||= p; return 0; }',
  '() => { n.counts[0] = 1; return 0; }',
  '(p) => n.add(p)',
  '() => { const own = []; own.push(1); return n.push(own); }',
])('%s is seen to change n', (source) => {
  expect(variableChangedBy(callbackOf(source))).toBe('n');
});

test.each([
  '(p) => n <= 1 || n >= 3 || n !== 2 || n == p',
  '(p) => [p, "n++", \'n = 1\']',
  '(p) => { let q = p; q = n; const [r] = [q]; return r; }',
])('%s raises no alarm', (source) => {
  expect(variableChangedBy(callbackOf(source))).toBeUndefined();
});

/** It counts through a helper, which the callback's text does not show. */
function countingTo(most: number, change = {}) {
  const build = (m) => {
    function size() {
      let n = 0;
      const count = () => ++n;
      m.states.map(() => count());
      return n;
    }
    return {
      start: m.start,
      next: (q, a) => [m.next(q, a)],
      isFinal: (q) => m.isFinal(q) && size() <= most,
      ...change,
    };
  };
  return checkTransformer(defineConstruction({ name: 'c', theorem: '{ w | w ∈ L }', build }));
}

test('a hidden counter is refuted if a small DFA shows it', () => {
  expect(countingTo(2).status).toBe('refuted');
});

test('one that only a vast DFA shows is left to the assumption, which the verdict states', () => {
  expect(countingTo(1000)).toMatchObject({ status: 'proved', message: expect.stringContaining('pure') });
});

test('a hidden counter does not help moves that are wrong', () => {
  expect(countingTo(1000, { next: (q) => [q] }).status).toBe('refuted');
});
