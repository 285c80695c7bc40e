/**
 * What a construction that is written on operands' states offers to the checks. Each part hangs on the function that it
 * is about, so a copy of the transformer with another `run` or another `law` loses it.
 */
import type { AnyTransformer } from '../registry/plugin.js';
import type { Value } from '../registry/value.js';
import type { Word } from '../toolkit/word.js';

/** @internal On `run`. It is the student's, and may be in another process. */
export interface Symbolic {
  /** What the construction does on symbolic states, as plain data. By default it has its own theorem's operands. */
  readonly describe: (operands?: number) => unknown;
  /** The same construction, for a problem with these symbols. */
  readonly over: (alphabet: Word) => AnyTransformer['run'];
}

/** @internal On `law`. It is the instructor's. */
export interface Theorem {
  readonly text: string;
  readonly alphabet: Word;
  readonly over: (alphabet: Word) => AnyTransformer['law'];
  /** A machine for the theorem's language, if one can be made. */
  readonly languageFor: (operands: readonly Value[]) => Value | undefined;
  /** Yields operands on which the construction may be wrong. It returns `true`, or else what prevented a proof. */
  readonly prove: (description: unknown) => Generator<readonly Value[], true | string, void>;
}

/** @internal */
export const symbolicOf = (run: unknown): Symbolic | undefined =>
  (run as { symbolic?: Symbolic } | undefined)?.symbolic;

/** @internal If the theorem could not be read, this throws the reason. A student's is never asked for. */
export function theoremOf(law: unknown): Theorem | undefined {
  const { theorem, slip } = (law ?? {}) as { theorem?: Theorem; slip?: Error };
  if (slip) throw slip;
  return theorem;
}
