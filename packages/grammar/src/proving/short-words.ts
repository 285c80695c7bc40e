/** Which nonterminals derive a short word. This only steers guesses, and no proof rests on it. */
import type { Word } from '@stateproof/kernel';
import type { Draft } from '../draft.js';
import { inPairs } from '../transformers/to-chomsky.js';

/** The words up to the greatest length at which there are no more than `most`, shortest first. */
export function shortWordsOver(alphabet: Word, most: number): Word[] {
  const words: Word[] = [[]];
  for (
    let last = [...words];
    last[0]?.length < 12 && words.length + last.length * alphabet.length <= most;
    words.push(...last)
  )
    last = last.flatMap((word) => alphabet.map((symbol) => [...word, symbol]));
  return words;
}

/** CYK, with one table for all the words that are asked about. The grammar is in proper form. */
export function membershipIn(g: Draft): (name: string, word: Word) => boolean {
  const { alphabet, nonterminals, rules } = inPairs(g);
  const numbers = new Map([...alphabet, ...nonterminals].map((symbol, i) => [symbol, i]));
  const numbered = rules.map(([left, right]) => [left, ...right].map((symbol) => numbers.get(symbol) as number));
  const known = new Map<string, Uint8Array>();
  const symbolsOf = (text: string): Uint8Array => {
    let found = known.get(text);
    if (found) return found;
    found = new Uint8Array(numbers.size);
    if (text.length === 1) {
      found[text.charCodeAt(0)] = 1;
      for (const [left, first, second] of numbered) if (second === undefined && found[first]) found[left] = 1;
    }
    for (let cut = 1; cut < text.length; cut++) {
      const before = symbolsOf(text.slice(0, cut));
      const after = symbolsOf(text.slice(cut));
      for (const rule of numbered) if (before[rule[1]] && after[rule[2]]) found[rule[0]] = 1;
    }
    known.set(text, found);
    return found;
  };
  return (name, word) =>
    symbolsOf(String.fromCharCode(...word.map((symbol) => numbers.get(symbol) as number)))[
      numbers.get(name) as number
    ] === 1;
}
