import type { Json, Limits, Status, Word } from '@stateproof/kernel';

export type MarkStatus = Status | 'invalid' | 'missing';

/** The outcome of one answer, as plain data. */
export interface Mark {
  readonly status: MarkStatus;
  readonly message: string;
  /** The share of the points. Only `proved` and `passed` have 1. */
  readonly share?: number;
  /** The counterexample, the student's own value on which to show it, and its run there. */
  readonly word?: Word;
  readonly answer?: Json;
  readonly explanation?: string;
  readonly warnings?: readonly string[];
  /** How the file was read. */
  readonly notes?: readonly string[];
  /** It is undecided, or it lost marks where the cause may be our reading of it or our search for its file. */
  readonly needsReview?: boolean;
  /** What the student typed and, if that was not read strictly, what it was read as. */
  readonly text?: string;
  readonly readAs?: string;
  /** Equal for wrong answers that have the same language, as far as can be told. */
  readonly fingerprint?: string;
}

/** By problem id. An answer that is still to be marked has none. */
export type Marks = ReadonlyMap<string, Mark | undefined>;

/** Lower than the library's own, so that an answer that explodes costs a second or so. */
export const LIMITS: Required<Limits> = { maxStates: 200_000, maxSize: 200_000 };
