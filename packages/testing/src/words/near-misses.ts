/** Words next to a language's short members, and words in blocks. Neither depends on a seed. */
import type { Word } from '@stateproof/kernel';

/** Every word that is one edit away: a swap of neighbours, a deletion, an insertion, a replacement or a move. */
export function* nearMisses(word: Word, alphabet: readonly string[]): Generator<Word, void, undefined> {
  for (let i = 1; i < word.length; i++) yield word.toSpliced(i - 1, 2, word[i], word[i - 1]);
  for (let i = 0; i < word.length; i++) yield word.toSpliced(i, 1);
  for (let i = 0; i <= word.length; i++) {
    for (const symbol of alphabet) yield* [word.toSpliced(i, 0, symbol), word.toSpliced(i, 1, symbol)];
  }
  for (let from = 0; from < word.length; from++) {
    for (let to = 0; to < word.length; to++) yield word.toSpliced(from, 1).toSpliced(to, 0, word[from]);
  }
}

/** Up to `budget` words such as aⁱbʲcᵏ, with the symbols in the alphabet's order and every choice of small counts. */
export function inBlocks(alphabet: readonly string[], budget: number, longestBlock: number): Word[] {
  const counts = Math.min(longestBlock + 1, Math.floor(budget ** (1 / alphabet.length) + 1e-9));
  if (counts < 3) return [];
  let words: Word[] = [[]];
  for (const symbol of alphabet) {
    words = words.flatMap((word) =>
      Array.from({ length: counts }, (_, n) => [...word, ...Array<string>(n).fill(symbol)]),
    );
  }
  return words.sort((a, b) => a.length - b.length);
}

export function* take<T>(items: Iterable<T>, count: number): Generator<T, void, undefined> {
  let left = count;
  for (const item of items) {
    if (left-- === 0) return;
    yield item;
  }
}
