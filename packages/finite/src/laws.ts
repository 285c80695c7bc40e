/** The theorems behind the closure properties: when the result of each construction should accept a word. */
import type { Value, Word } from '@stateproof/kernel';

export interface ClosureLaws<X> {
  readonly sameLanguage: (word: Word, x: X) => boolean;
  readonly union: (word: Word, a: X, b: X) => boolean;
  readonly intersect: (word: Word, a: X, b: X) => boolean;
  readonly difference: (word: Word, a: X, b: X) => boolean;
  readonly concat: (word: Word, a: X, b: X) => boolean;
  readonly star: (word: Word, x: X) => boolean;
  readonly complement: (word: Word, x: X) => boolean;
  readonly reverse: (word: Word, x: X) => boolean;
}

/** The laws, for whichever kinds `accepts` can run. */
export function closureLaws<X extends Value>(accepts: (x: X, word: Word) => boolean): ClosureLaws<X> {
  const cuts = (word: Word): number[] => Array.from({ length: word.length + 1 }, (_, i) => i);
  const laws: ClosureLaws<X> = {
    sameLanguage: (word, x) => accepts(x, word),
    union: (word, a, b) => accepts(a, word) || accepts(b, word),
    intersect: (word, a, b) => accepts(a, word) && accepts(b, word),
    difference: (word, a, b) => accepts(a, word) && !accepts(b, word),
    concat: (word, a, b) => cuts(word).some((i) => accepts(a, word.slice(0, i)) && accepts(b, word.slice(i))),
    star(word, x) {
      const ends = [0]; // Where a sequence of words of L(x) can end.
      for (const end of cuts(word).slice(1)) if (ends.some((i) => accepts(x, word.slice(i, end)))) ends.push(end);
      return ends.includes(word.length);
    },
    complement: (word, x) => word.every((symbol) => x.alphabet.includes(symbol)) && !accepts(x, word),
    reverse: (word, x) => accepts(x, word.toReversed()),
  };
  // A check need not ask these which symbols they are about.
  for (const law of Object.values(laws)) Object.defineProperty(law, 'namesNoSymbol', { value: true });
  return Object.freeze(laws);
}
