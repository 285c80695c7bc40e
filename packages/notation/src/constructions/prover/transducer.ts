/**
 * The form that both sides of the proof take: an NFA that writes on several tracks as it reads, and some chains, which
 * say what must be true of the words that it has written.
 */
import { EPSILON, type Word } from '@stateproof/kernel';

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

/** A transducer's tracks and chains, without its edges. Those of a frame that two transducers share are called tapes. */
export interface Frame {
  /** By track. A backward track grows at its left end, as the word of a run that is guessed from its end does. */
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
  const wordOn = (track: number): Word => {
    const fromLeftToRight = isBackward[track] ? path.toReversed() : path;
    return fromLeftToRight.flatMap(({ writes }) => writes[track]);
  };
  return {
    input: path.map(({ reads }) => reads).filter((reads) => reads !== EPSILON),
    facts: chains.map(({ operand, isIn, tracks }) => ({ operand, isIn, word: tracks.flatMap(wordOn) })),
  };
}

/** The same without the edges that are on no path from `START` to `END`. */
export function trimmed(edges: readonly (readonly Edge[])[]): Edge[][] {
  const predecessors = edges.map((): number[] => []);
  const reachable = new Set([START]);
  for (const from of reachable) {
    for (const { to } of edges[from]) {
      predecessors[to].push(from);
      reachable.add(to);
    }
  }
  const useful = new Set([END]);
  for (const to of useful) {
    for (const from of predecessors[to]) useful.add(from);
  }
  return edges.map((leaving, from) => (useful.has(from) ? leaving.filter(({ to }) => useful.has(to)) : []));
}
