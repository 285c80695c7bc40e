import type { ChomskyTable } from './chomsky-table.js';
import { EMPTY_WORD, NO_WORDS, type WordSets } from './word-sets.js';

/**
 * A context-free language, one length at a time. In Chomsky form, the words of length n of A are the union of
 * (length k of B) · (length n − k of C), over all rules A → BC and 0 < k < n.
 */
export class Slices {
  /** By length, and then by nonterminal. */
  private readonly known: number[][];
  /** By nonterminal: the lengths so far at which it has words. */
  private readonly lengths: number[][];

  constructor(
    private readonly g: ChomskyTable,
    private readonly sets: WordSets,
    alphabet: readonly string[],
  ) {
    const codes = new Map(alphabet.map((symbol, i) => [symbol, i]));
    const singles = g.terminals.map((terminals) => {
      const latestFirst = terminals.map((a) => codes.get(a) as number).sort((a, b) => b - a);
      return latestFirst.reduce((set, code) => sets.union(sets.symbol(code), set), NO_WORDS);
    });
    this.known = [[], singles];
    this.lengths = singles.map((set) => (set === NO_WORDS ? [] : [1]));
  }

  /** Whether the slices so far show that no word is this long: its longer half would have been seen. */
  endsBefore(length: number): boolean {
    const longest = this.lengths.reduce((most, lengths) => Math.max(most, lengths.at(-1) ?? 0), 0);
    return length > 2 * longest && this.known.length > 2 * longest;
  }

  ofLength(length: number): number {
    const { g, sets, known, lengths } = this;
    if (length === 0) return g.hasEmptyWord ? EMPTY_WORD : NO_WORDS;
    for (let n = known.length; n <= length; n++) {
      const slice = g.pairs.map((pairs) => {
        let set = NO_WORDS;
        for (const [b, c] of pairs) {
          sets.charge((1 + lengths[b].length) / 16);
          for (const k of lengths[b]) set = sets.union(set, sets.concat(known[k][b], known[n - k][c]));
        }
        return set;
      });
      sets.charge(slice.length / 4);
      known.push(slice);
      slice.forEach((set, a) => set !== NO_WORDS && lengths[a].push(n));
    }
    return known[length][g.start];
  }
}
