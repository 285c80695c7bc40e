import { LimitError, type Word } from '@stateproof/kernel';
import type { ChomskyTable } from './chomsky-table.js';
import { Slices } from './slices.js';
import { WordSets } from './word-sets.js';

/** Compares two context-free languages one length at a time, as far as `effort` reaches. */
export class LengthByLength {
  /** For each of the two, the shortest word so far that the other lacks. */
  readonly only: (Word | undefined)[] = [];
  /** All words up to this length have been compared. */
  upTo = -1;
  /** The length beyond which it does not go. */
  private last = Infinity;
  private slices?: Slices[];
  private readonly sets: WordSets;

  constructor(
    private readonly tables: readonly ChomskyTable[],
    private readonly alphabet: readonly string[],
    effort: number,
  ) {
    this.sets = new WordSets('Comparing the two languages', effort);
  }

  compareUpTo(length: number): void {
    try {
      while (this.upTo < Math.min(length, this.last) && !(this.only[0] && this.only[1])) this.compareNext();
    } catch (error) {
      if (!(error instanceof LimitError)) throw error;
      this.last = this.upTo;
    }
  }

  private compareNext(): void {
    const { sets, alphabet } = this;
    this.slices ??= this.tables.map((table) => new Slices(table, sets, alphabet));
    const [a, b] = this.slices.map((language) => language.ofLength(this.upTo + 1));
    [sets.minus(a, b), sets.minus(b, a)].forEach((set, side) => {
      const [codes] = sets.words(set);
      this.only[side] ??= codes?.map((code) => alphabet[code]);
    });
    // After a difference, a few more lengths are enough to look for one on the other side.
    if (a !== b) this.last = Math.min(this.last, this.upTo + 8);
    this.upTo++;
  }
}
