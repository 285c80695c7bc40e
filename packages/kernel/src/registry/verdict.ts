/** The shapes of answers. "Ran out of steps" is always told apart from "no". */
import { UndecidedError } from '../toolkit/errors.js';
import { option, say } from '../toolkit/wording.js';
import type { Word } from '../toolkit/word.js';

export type Verdict = 'accept' | 'reject' | 'unknown';

export interface Trace<Configuration = { readonly state: string }> {
  readonly verdict: Verdict;
  readonly path: readonly Configuration[];
}

export type Status = 'proved' | 'passed' | 'refuted' | 'undecided';

export interface Check {
  readonly status: Status;
  readonly method: string;
  readonly seed: number;
  /** The outcome, in a sentence for a student. */
  readonly message: string;
}

/** What a `compare` observer finds out about two languages. */
export interface Comparison {
  /** A shortest word that only the first has. */
  readonly onlyFirst?: Word;
  /** A shortest word that only the second has. */
  readonly onlySecond?: Word;
  /** Whether a side with no such word is proved to have none. */
  readonly exact: boolean;
  /** When not exact: the length up to which every word was compared. */
  readonly upTo?: number;
}

/** @internal */
export function isAccept(verdict: Verdict): boolean {
  if (verdict !== 'unknown') return verdict === 'accept';
  throw new UndecidedError(
    say`The verdict is unknown: the run outlasted its budget. Raise ${option('maxSteps')}, or use apply().`,
  );
}
