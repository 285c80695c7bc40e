/** Cuts text that has no spaces into known pieces: the symbols of an alphabet, and a grammar's names. */
import type { Draft } from './draft.js';

/** A row of pieces, as a linked list. */
interface Way {
  readonly piece: string;
  readonly rest?: Way;
}

/** The cost of cutting a run does not grow with the number of pieces. */
export class Pieces {
  private readonly pieces: ReadonlySet<string>;
  /** The longest first. */
  private readonly lengths: readonly number[];

  constructor(pieces: Iterable<string>) {
    this.pieces = new Set(pieces);
    const lengths = new Set(Array.from(this.pieces, ({ length }) => length));
    this.lengths = [...lengths].filter((length) => length > 0).sort((a, b) => b - a);
  }

  /** Those that `run` has at the place `i`, the longest first. */
  at(run: string, i: number): string[] {
    const candidates = this.lengths.filter((length) => i + length <= run.length).map((n) => run.slice(i, i + n));
    return candidates.filter((piece) => this.pieces.has(piece));
  }

  /** Up to two ways to write `run` as a row of pieces. The one with the longest first piece comes first. */
  splittings(run: string): string[][] {
    // ways[i] holds the ways to write run[i…].
    const ways: (Way | undefined)[][] = [];
    ways[run.length] = [undefined];
    for (let i = run.length - 1; i >= 0; i--) {
      ways[i] = this.at(run, i)
        .flatMap((piece) => ways[i + piece.length].map((rest) => ({ piece, rest })))
        .slice(0, 2);
    }
    return ways[0].map((first) => {
      const row: string[] = [];
      for (let way = first; way; way = way.rest) row.push(way.piece);
      return row;
    });
  }

  /** The pieces of `run`, each as long as it can be, and the text between them. */
  around(run: string): string[] {
    const parts = [''];
    for (let i = 0; i < run.length;) {
      const piece = this.at(run, i).at(0);
      if (piece === undefined) parts[parts.length - 1] += run[i];
      else parts.push(piece, '');
      i += piece?.length ?? 1;
    }
    return parts.filter((part) => part !== '');
  }
}

export const splittings = (run: string, pieces: Iterable<string>): string[][] => new Pieces(pieces).splittings(run);

export const canSpell = (run: string, pieces: Iterable<string>): boolean => splittings(run, pieces).length > 0;

/** Whether `text`, less its spaces, is a row of the draft's symbols. */
export const isSpelt = (text: string, { alphabet }: Draft): boolean => canSpell(text.replace(/\s/g, ''), alphabet);
