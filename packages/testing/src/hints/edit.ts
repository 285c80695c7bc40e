import type { Rule, Value, Word } from '@stateproof/kernel';

/** A machine or a grammar as plain data. */
export interface Editable extends Value {
  readonly start: string;
  readonly rules: readonly Rule[];
}

/** One small change. It is made at a rule, or else at a state or a nonterminal. */
export interface Edit {
  readonly result: Editable;
  readonly at: Rule | string;
}

/** A word on which the value is wrong. Only edits that bear on it are worth trying, since some edit must mend it. */
export interface Mistake {
  readonly word: Word;
  readonly isMissing: boolean;
}
