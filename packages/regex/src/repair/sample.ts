/**
 * Languages as far as a sample of words shows them. The sample holds every part of each of its words, so union,
 * concatenation and star can be worked out within it. A language is a number, and each operation is done once.
 */
import type { Word } from '@stateproof/kernel';

const SHORT_WORDS = 130;
const LONGEST_SHORT = 10;
const LONGEST_EXAMPLE = 16;

export class Sample {
  readonly words: Word[] = [];
  /** For each word u, the places in `words` of v and of uv, for every uv that is there. */
  private readonly sequels: number[][];
  private readonly members: Uint8Array[] = [];
  private readonly numbers = new Map<string, number>();
  private readonly known = new Map<number, number>();

  /** `spend` is told of each operation that is really worked out. */
  constructor(
    alphabet: Word,
    examples: readonly Word[],
    private readonly spend: () => void,
  ) {
    const short: Word[] = [[]];
    for (const word of short)
      if (word.length < LONGEST_SHORT && (word.length === 0 || short.length + alphabet.length <= SHORT_WORDS))
        short.push(...alphabet.map((a) => [...word, a]));
    const parts = examples
      .filter(({ length }) => length <= LONGEST_EXAMPLE)
      .flatMap((word) => word.flatMap((_, i) => word.slice(i).map((__, j) => word.slice(i, i + j + 1))));
    const places = new Map<string, number>();
    for (const word of [...short, ...parts].sort((a, b) => a.length - b.length))
      if (!places.has(JSON.stringify(word))) places.set(JSON.stringify(word), this.words.push(word) - 1);
    const placeOf = (word: Word): number => places.get(JSON.stringify(word)) as number;
    this.sequels = this.words.map(() => []);
    for (const [place, word] of this.words.entries())
      for (let i = 0; i <= word.length; i++)
        this.sequels[placeOf(word.slice(0, i))].push(placeOf(word.slice(i)), place);
  }

  of(has: (word: Word) => boolean): number {
    return this.numberOf(Uint8Array.from(this.words, (word) => Number(has(word))));
  }

  union(a: number, b: number): number {
    return this.once(0, a, b, (x, y, own) => {
      for (let i = 0; i < own.length; i++) own[i] = x[i] | y[i];
    });
  }

  concat(a: number, b: number): number {
    return this.once(1, a, b, (x, y, own) => this.join(x, y, own));
  }

  /** A word of a* is empty, or a shorter word of a* and then a word of a. */
  star(a: number): number {
    return this.once(2, a, a, (x, _, own) => {
      own[0] = 1;
      this.join(own, x, own);
    });
  }

  isWithin(a: number, b: number): boolean {
    const x = this.members[a];
    const y = this.members[b];
    for (let i = 0; i < x.length; i++) if (x[i] > y[i]) return false;
    return true;
  }

  /** Adds uv to `into` for each u of x and each v of y. The shortest u come first. */
  private join(x: Uint8Array, y: Uint8Array, into: Uint8Array): void {
    for (let u = 0; u < x.length; u++) {
      if (!x[u]) continue;
      const sequels = this.sequels[u];
      for (let i = 0; i < sequels.length; i += 2) into[sequels[i + 1]] |= y[sequels[i]];
    }
  }

  private once(
    operation: number,
    a: number,
    b: number,
    fill: (x: Uint8Array, y: Uint8Array, own: Uint8Array) => void,
  ): number {
    const key = (a * 2 ** 22 + b) * 3 + operation;
    let result = this.known.get(key);
    if (result === undefined) {
      this.spend();
      const own = new Uint8Array(this.words.length);
      fill(this.members[a], this.members[b], own);
      result = this.numberOf(own);
      this.known.set(key, result);
    }
    return result;
  }

  private numberOf(members: Uint8Array): number {
    const codes = Array<number>(1 + (members.length >> 4)).fill(0);
    for (let i = 0; i < members.length; i++) codes[i >> 4] |= members[i] << (i & 15);
    const key = String.fromCharCode(...codes);
    if (!this.numbers.has(key)) this.numbers.set(key, this.members.push(members) - 1);
    return this.numbers.get(key) as number;
  }
}
