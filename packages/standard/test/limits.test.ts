import { expect, test } from 'vitest';
import * as s from 'stateproof';
import { nthFromEnd } from '../../../test/generators/finite.js';

const range = (n, prefix = '') => Array.from({ length: n }, (_, i) => `${prefix}${i}`);
const states = range(300, 'q');
const alphabet = range(200);
const wide = s.nfa({ ...nthFromEnd(8), alphabet: ['a', 'b', ...alphabet] });
const dense = s.nfa({
  states: range(15),
  alphabet: ['a'],
  start: '0',
  finals: [],
  rules: range(15).flatMap((p) => range(15).map((q) => [p, 'a', q])),
});

test.each([
  ['removeEpsilon', (limits) => s.removeEpsilon(s.regex('(a?){250}'), limits)],
  ['determinize', (limits) => s.determinize(wide, limits)],
  ['intersect', (limits) => s.intersect(dense, dense, limits)],
  ['complete', (limits) => s.complete(s.dfa({ states, alphabet, start: 'q0', finals: [], rules: [] }), limits)],
  [
    'toMoore',
    (limits) =>
      s.toMoore(
        s.mealy({
          states: ['q'],
          alphabet,
          outputAlphabet: alphabet,
          start: 'q',
          rules: alphabet.map((a) => ['q', a, 'q', a]),
        }),
        limits,
      ),
  ],
  ['explore', (limits) => s.explore({ alphabet: ['a'], start: 'q0', next: () => states, isFinal: () => true }, limits)],
])('%s counts its rules against maxStates', (_, build) => {
  expect(build({ maxStates: 5000 }).states.length).toBeLessThan(400);
  expect(() => build({ maxStates: 400 })).toThrow(s.LimitError);
});

test('the default limit stops a machine with too many rules to name', () => {
  expect(() => s.removeEpsilon(s.regex('(a?){5000}'))).toThrow(s.LimitError);
});

test('nothing is written that is too large to be read', () => {
  const named = (length, count) => {
    const name = 'q'.repeat(length);
    return s.dfa({
      states: [name],
      alphabet: range(count),
      start: name,
      finals: [],
      rules: range(count).map((a) => [name, a, name]),
    });
  };
  for (const name of ['a.json', 'a.machine'])
    expect(() => s.printFile(name, named(1e6, 200))).toThrow('larger than 256 MB');
  expect(() => s.writeJff(named(5e7, 1))).toThrow('over 50 million characters');
});

test('parsing stops at its limit', () => {
  const g = s.cfg('S -> SS | a | ε');
  const word = 'a'.repeat(1000);
  expect(s.apply(g, word)).toBe('accept');
  expect(() => s.apply(g, word, { maxStates: 1000 })).toThrow('Parsing the word outgrew its limit');
});
