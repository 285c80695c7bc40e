/** The oracles are too simple to be wrong, and import nothing from the packages. */
import { expect } from 'vitest';

export function wordsUpTo(length, alphabet) {
  const all: string[][] = [[]];
  for (const word of all) if (word.length < length) all.push(...alphabet.map((symbol) => [...word, symbol]));
  return all;
}

export const splits = (word) => [...word, ''].map((_, i) => [word.slice(0, i), word.slice(i)]);

export const inConcat = (word, inA, inB) => splits(word).some(([x, y]) => inA(x) && inB(y));

export const inStar = (word, inA) =>
  word.length === 0 || splits(word).some(([x, y]) => x.length > 0 && inA(x) && inStar(y, inA));

/** Two predicates agree on every word up to `length`. */
export function expectSameWords(actual, expected, alphabet, length = 4) {
  const wrong = wordsUpTo(length, alphabet).find((word) => actual(word) !== expected(word));
  expect(wrong, wrong && `the word should be ${expected(wrong) ? 'accepted' : 'rejected'}`).toBeUndefined();
}
