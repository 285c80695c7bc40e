/** The form that both sides of the proof take. */
import type { Word } from '@stateproof/kernel';

/** It reads a symbol or ε, and writes a word on each track. */
export interface Edge {
  readonly reads: string;
  readonly writes: readonly Word[];
  readonly to: number;
}

/** The words on these tracks, one after another, are in an operand's language, or are not. */
export interface Chain {
  readonly operand: number;
  readonly isIn: boolean;
  readonly tracks: readonly number[];
}

/** Where a track is written. */
export interface Frame {
  /** A backward track grows at its left end, as the word of a run that is guessed from its end does. */
  readonly isBackward: readonly boolean[];
  readonly chains: readonly Chain[];
}

/** It says: the input is accepted if some run leads from `START` to `END`, and then all the chains hold. */
export interface Transducer extends Frame {
  /** By state. */
  readonly edges: readonly (readonly Edge[])[];
}

export const START = 0;
export const END = 1;

/** An input, with the words that must be in the operands' languages, and those that must not. */
export interface Run {
  readonly input: Word;
  readonly facts: readonly { readonly operand: number; readonly isIn: boolean; readonly word: Word }[];
}

export function runAlong({ isBackward, chains }: Frame, path: readonly Edge[]): Run {
  const wordOn = (track: number): Word =>
    (isBackward[track] ? path.toReversed() : path).flatMap(({ writes }) => writes[track]);
  return {
    input: path.flatMap(({ reads }) => reads || []),
    facts: chains.map(({ operand, isIn, tracks }) => ({ operand, isIn, word: tracks.flatMap(wordOn) })),
  };
}

/** The same without the edges that are on no path from `START` to `END`. */
export function trimmed(edges: readonly (readonly Edge[])[]): Edge[][] {
  const sources = edges.map((): number[] => []);
  const reached = new Set([START]);
  for (const from of reached) {
    for (const { to } of edges[from]) {
      sources[to].push(from);
      reached.add(to);
    }
  }
  const useful = new Set([END]);
  for (const to of useful) for (const from of sources[to]) useful.add(from);
  return edges.map((leaving, from) => (useful.has(from) ? leaving.filter(({ to }) => useful.has(to)) : []));
}
