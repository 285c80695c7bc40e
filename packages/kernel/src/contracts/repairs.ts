/** What the search for a hint asks of a kind that finds its own repairs. */
import type { Value } from '../registry/value.js';
import type { Word } from '../toolkit/word.js';

/** Where in the student's own answer something is changed. */
export type Place =
  /** A state or a nonterminal. */
  | { readonly name: string }
  /** An index into its `rules`. */
  | { readonly rule: number }
  /** Characters of its `source`. */
  | { readonly from: number; readonly to: number };

export interface Repair {
  readonly repair: Value;
  readonly edits: number;
  readonly places: readonly Place[];
}

/** The language that a repair must have. */
export interface Target {
  readonly alphabet: Word;
  /** Nothing, if that is not known. */
  readonly has: (word: Word) => boolean | undefined;
  /** Words on which the answer, or a repair that was offered, is wrong. The list grows. */
  readonly counterexamples: readonly Word[];
  /** Counts work. False once the budget is spent. */
  readonly spend: (steps: number) => boolean;
}
