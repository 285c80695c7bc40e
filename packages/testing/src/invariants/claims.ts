import type { Check, Rule, SampleOptions, Value, Word } from '@stateproof/kernel';
import type { Language } from '../judge.js';

/** What a predicate is told: the input read so far, and a PDA's stack (top first); or a Turing machine's tape, head and input. */
export type ClaimArguments<M> = M extends { tapes: number }
  ? [tapes: readonly Word[], heads: readonly number[], input: Word]
  : M extends { blank: string }
    ? [tape: Word, head: number, input: Word]
    : M extends { stackAlphabet: Word }
      ? [read: Word, stack: Word]
      : [read: Word];

/** By state: what holds whenever the machine is in it. A language is a claim about the input read so far. */
export type Claims<M = Value> = Readonly<Record<string, Value | ((...configuration: ClaimArguments<M>) => boolean)>>;

export interface InvariantOptions extends SampleOptions {
  /** The language that the machine should accept. The proof then goes on to show that it does. */
  readonly reference?: Language;
  /** The input symbols, for a machine whose file stores none, and for a reference that is a predicate. */
  readonly alphabet?: Word;
}

export interface InvariantFailure {
  /** `false`: a run breaks the claim. `weak`: it is true, but does not carry the proof. `language`: the machine is wrong. */
  readonly cause: 'false' | 'weak' | 'language';
  readonly state: string;
  readonly word: Word;
  /** The rule whose step fails. */
  readonly rule?: Rule;
  readonly stack?: Word;
  readonly tape?: Word;
  readonly head?: number;
}

export interface InvariantCheck extends Check {
  readonly method: 'induction' | 'search';
  readonly failure?: InvariantFailure;
  /** The lines of a proof: the base case, one for each rule, and those for the reference. */
  readonly obligations?: readonly string[];
  /** The rules that no tested run used. */
  readonly uncovered?: readonly Rule[];
}

export type Finding = Omit<InvariantCheck, 'method' | 'seed'>;

export const printRule = (rule: Rule): string =>
  `(${rule.map((part) => (typeof part === 'string' ? part || 'ε' : `[${part.join(', ')}]`)).join(', ')})`;
