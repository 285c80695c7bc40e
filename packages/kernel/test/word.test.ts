import fc from 'fast-check';
import { expect, test } from 'vitest';
import { distinctNames, freshName, printWord, readWord, seededRandom } from '@stateproof/kernel';
import { property } from '../../../test/property.js';

test.each([
  ['abba', ['a', 'b'], ['a', 'b', 'b', 'a']],
  [' a b\ta', ['a', 'b'], ['a', 'b', 'a']],
  ['a b', ['a', 'b', ' '], ['a', ' ', 'b']],
  ['add1II', ['add1', 'I'], ['add1', 'I', 'I']],
  ['aab', ['a', 'aa', 'ab'], ['a', 'ab']],
  ['ab a', ['a', 'b', 'ab'], ['ab', 'a']],
  ['ifxif', ['if'], ['if', 'x', 'if']],
  ['😀😀', ['😀'], ['😀', '😀']],
  ['ε', ['a'], []],
  ['ε', ['ε'], ['ε']],
])('%j over %j is %j', (text, alphabet, word) => expect(readWord(text, alphabet)).toEqual(word));

test('an ambiguous split and a non-word are errors', () => {
  expect(() => readWord('cab', ['a', 'b', 'c', 'ab'])).toThrow('at character 2, the next symbol could be "ab" or "a"');
  expect(() => readWord(7 as never, [])).toThrow('A word is a string or a list of symbols, not 7');
  expect(() => readWord([0] as never, [])).toThrow('word[0] is 0');
});

const piece = fc.string({ unit: fc.constantFrom('a', 'b'), minLength: 1, maxLength: 3 });
property(
  'text is split exactly when it has one split',
  [fc.uniqueArray(piece, { minLength: 1, maxLength: 4 }), fc.array(piece, { maxLength: 3 })],
  (alphabet, parts) => {
    const splits = (s) =>
      s === ''
        ? [[]]
        : alphabet.filter((a) => s.startsWith(a)).flatMap((a) => splits(s.slice(a.length)).map((rest) => [a, ...rest]));
    const text = parts.join('');
    const all = splits(text);
    if (all.length > 1) expect(() => readWord(text, alphabet)).toThrow('ambiguous');
    else if (all.length === 1) expect(readWord(text, alphabet)).toEqual(all[0]);
    else expect(readWord(text, alphabet).some((a) => !alphabet.includes(a))).toBe(true);
  },
  5,
);

property(
  'a printed word reads back',
  [fc.subarray(['a', 'b', 'ab', ' ', 'a b', 'ε', '😀'], { minLength: 1 }), fc.array(fc.nat(), { maxLength: 4 })],
  (alphabet, picks) => {
    const word = picks.map((i) => alphabet[i % alphabet.length]);
    const text = printWord(word, alphabet);
    expect(text.startsWith('[') ? JSON.parse(text) : readWord(text, alphabet)).toEqual(word);
  },
  5,
);

test('generated names avoid those that are taken, and keep those that are free', () => {
  expect([freshName('S', ['q']), freshName('S', ['S', 'S1'])]).toEqual(['S', 'S2']);
  expect(distinctNames(['q', 'q', 'q_2', 'p'], ['p'])).toEqual(['q', 'q_3', 'q_2', 'p_2']);
});

test('random numbers depend on the whole seed, and on nothing else', () => {
  expect(seededRandom(7)()).toBe(seededRandom(7)());
  expect(new Set([0, 1, -1, 2 ** 32, 2 ** 40].map((seed) => seededRandom(seed)())).size).toBe(5);
  expect(() => seededRandom(0.5)).toThrow('seed must be a whole number');
});
