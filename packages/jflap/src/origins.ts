/** What a file says that its value has no field for. */
import type { Value } from '@stateproof/kernel';

export type Point = readonly [x: number, y: number];

/** JFLAP stores no alphabet, so nothing tells a Turing machine's input symbols from its work symbols. */
export interface GuessedAlphabet {
  /** The symbols that the machine seems to expect in its input. */
  readonly likely: readonly string[];
  /** Symbols that could be input or work symbols. */
  readonly doubtful: readonly string[];
  /** The same drawing, as a machine whose input alphabet is this one. */
  readonly over: (alphabet: readonly string[]) => Value;
}

export interface Origin {
  readonly points: ReadonlyMap<string, Point>;
  readonly guess?: GuessedAlphabet;
}

export const origins = new WeakMap<Value, Origin>();

export const guessedAlphabet = (m: Value): GuessedAlphabet | undefined => origins.get(m)?.guess;
