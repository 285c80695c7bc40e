import type { Word } from '@stateproof/kernel';

/** Every word over `alphabet` up to `maxLength`: shortest first, and then in the alphabet's order. */
export function* shortWords(alphabet: readonly string[], maxLength: number): Generator<Word, void, undefined> {
  for (let digits: number[] = []; digits.length <= maxLength;) {
    yield digits.map((digit) => alphabet[digit]);
    if (alphabet.length === 0) return;
    const carry = digits.findLastIndex((digit) => digit < alphabet.length - 1);
    digits = carry < 0 ? [...digits, 0].fill(0) : digits.fill(0, carry + 1).with(carry, digits[carry] + 1);
  }
}

/** The greatest length, up to `maxLength`, such that there are at most `budget` words no longer than it. */
export function affordableLength(symbols: number, budget: number, maxLength: number): number {
  let length = 0;
  for (let total = 1 + symbols; length < maxLength && total <= budget; total += symbols ** (length + 1)) length++;
  return length;
}

export function shortestFirst(alphabet: readonly string[]): (a: Word, b: Word) => number {
  return (a, b) => {
    const i = a.findIndex((symbol, at) => symbol !== b[at]);
    return a.length - b.length || (i < 0 ? 0 : alphabet.indexOf(a[i]) - alphabet.indexOf(b[i]));
  };
}

export const keyOf = (word: Word): string => JSON.stringify(word);

/** Where a verdict takes a search, words are tried up to this length. */
export const longestSearchedWord = (alphabet: readonly string[]): number => affordableLength(alphabet.length, 40, 6);
