/** Words made without knowing how a language is defined, at most from some of its members. */
import type { Random, Word } from '@stateproof/kernel';

export const below = (n: number, random: Random): number => Math.floor(random() * n);

export const pick = <T>(items: readonly T[], random: Random): T => items[below(items.length, random)];

export function uniformWord(alphabet: readonly string[], length: number, random: Random): Word {
  const word: string[] = [];
  while (word.length < length && alphabet.length > 0) word.push(pick(alphabet, random));
  return word;
}

/** `word` after one small edit. The mistakes of a design lie at the edge of its language. */
export function nearMiss(word: Word, alphabet: readonly string[], random: Random): Word {
  const i = below(word.length + 1, random);
  const edits = [
    (): Word => word.toSpliced(i, 1),
    (): Word => word.toSpliced(i, 0, ...uniformWord(alphabet, 1, random)),
    (): Word => word.toSpliced(i, 1, ...uniformWord(alphabet, 1, random)),
    (): Word => word.toSpliced(i, 2, ...word.slice(i, i + 2).reverse()),
  ];
  return pick(edits, random)();
}

/** `word` with up to three of its parts repeated equally often, as in a pumping lemma. */
export function pumped(word: Word, maxLength: number, random: Random): Word {
  const cuts = Array.from({ length: 2 * (1 + below(3, random)) }, () => below(word.length + 1, random)).sort(
    (a, b) => a - b,
  );
  const parts = [0, ...cuts].map((cut, i) => word.slice(cut, cuts[i]));
  const pumpedLength = parts.reduce((sum, part, i) => sum + (i % 2) * part.length, 0);
  const times = 2 + below(Math.max(0, maxLength - word.length) / Math.max(1, pumpedLength), random);
  return repeated(parts, (i) => (i % 2 === 1 ? times : 1));
}

/** Longer words of the same shape, with each n that fits: `abc` gives aⁿbⁿcⁿ and (abc)ⁿ. */
export function* stretched(word: Word, maxLength: number): Generator<Word, void, undefined> {
  const symbols = word.map((symbol) => [symbol]);
  for (let n = 2; word.length > 0 && n * word.length <= maxLength; n++) {
    yield repeated(symbols, () => n);
    yield repeated([word], () => n);
  }
}

/** A word of a shape that exercises like: w wᴿ or w w, perhaps with a symbol between the halves. */
export function mirrored(alphabet: readonly string[], maxLength: number, random: Random): Word {
  const middle = uniformWord(alphabet, below(2, random), random);
  const others = alphabet.length > 2 ? alphabet.filter((symbol) => !middle.includes(symbol)) : alphabet;
  const half = uniformWord(others, below(maxLength / 2, random), random);
  return [...half, ...middle, ...(random() < 0.5 ? half : half.toReversed())];
}

/** The parts in a row, the one at i repeated `times(i)` times. */
function repeated(parts: readonly Word[], times: (i: number) => number): Word {
  const word: string[] = [];
  parts.forEach((part, i) => {
    for (let left = times(i); left > 0; left--) for (const symbol of part) word.push(symbol);
  });
  return word;
}
