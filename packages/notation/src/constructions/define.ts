/** A construction as the textbook writes it, with its theorem. The result is an ordinary transformer from DFAs to an NFA. */
import type { Dfa, Nfa } from '@stateproof/finite';
import {
  Definition,
  defineTransformer,
  isValue,
  StateproofError,
  type Context,
  type Core,
  type Symbolic,
  type Value,
  type Word,
} from '@stateproof/kernel';
import type { Like, Transitions } from './explore.js';
import type { Operand } from './operand.js';
import { describe } from './prover/1-shapes.js';
import { runOnDfas, type Build } from './run-on-dfas.js';
import type { State } from './states.js';
import { lawOf, operandsIn } from './theorem.js';

export interface Claim<Name> {
  readonly name: Name;
  readonly summary?: string;
  /** Default: a and b. */
  readonly alphabet?: Word;
  /** The language of the result, in set-builder notation. Its free capital letters are the operands, in alphabetical order. */
  readonly theorem?: string;
  /** What the theorem's other names stand for. */
  readonly where?: Readonly<Record<string, Value>>;
  /** In place of `theorem`: whether the result should accept `word`. It is only tested. */
  readonly law?: (word: Word, ...operands: Dfa[]) => boolean;
}

export interface Construction<Name = string> {
  readonly name: Name;
  readonly from: readonly 'dfa'[];
  readonly to: 'nfa';
  readonly alphabet: Word;
  readonly run: (...operands: [...Dfa[], Dfa | Context]) => Nfa;
  readonly law: (word: Word, ...operands: Dfa[]) => boolean;
}

/**
 * TypeScript reads the type of `start` before the functions beside it only if the operands' types are written out, as in
 * `(m: Operand) => …`. Otherwise the functions are given this, whose parts fit anywhere. What they return is checked all the same.
 */
export type Unannotated = State & Iterable<never> & { readonly [part: string]: never };

/** Both `S` and `Seen` are the type of the start, but `Seen` is what is known of it when the functions are read. */
export interface Built<S, Seen> extends Transitions<
  NoInfer<Like<S>>,
  NoInfer<unknown extends Seen ? Unannotated : Like<Seen>>
> {
  readonly start: S | Seen;
}

/** For states of several forms, name their type: `defineConstruction<'new' | State>(…)`. */
export type DefineConstruction = <const S, const Seen = S, const Name extends string = string>(
  construction: Claim<Name> & { readonly build: (...operands: Operand[]) => Built<S, Seen> },
) => Construction<Name>;

type Given = Claim<string> & { readonly build: Build };

/** What a theorem or a law says: how many operands there are, and which words the result should accept. */
interface Meaning {
  readonly count: number;
  readonly law: Construction['law'];
}

const FIELDS = ['name', 'summary', 'alphabet', 'theorem', 'where', 'law', 'build'];

export function defineConstruction(registry: Core, given: Given): Construction {
  const definition = new Definition('construction', given, FIELDS);
  const { name, summary, build } = { ...given };
  const alphabet =
    definition.get('alphabet') === undefined ? ['a', 'b'] : definition.names('alphabet', 'symbol', true).list;
  if (typeof name !== 'string') definition.expected('name', 'a string', name);
  if (typeof build !== 'function')
    definition.expected('build', 'a function from the operands to { start, next, isFinal }', build);
  definition.finish();

  const { count, law } = claimOrSlip(registry, given, alphabet);
  return defineTransformer({
    name,
    ...(summary !== undefined && { summary }),
    from: Array<'dfa'>(count).fill('dfa'),
    to: 'nfa',
    alphabet,
    run: runOf(build, count, alphabet),
    law,
  } as never) as unknown as Construction;
}

/** A problem goes by its own theorem. So a slip in this one is kept, and shows only when someone relies on it. */
function claimOrSlip(registry: Core, given: Given, alphabet: Word): Meaning {
  try {
    return meaningOf(registry, given, alphabet);
  } catch (error) {
    if (!(error instanceof StateproofError)) throw error;
    const slip = new StateproofError(`The theorem of ${given.name} cannot be used. ${error.message}`, { cause: error });
    const law = (): never => {
      throw slip;
    };
    return { count: Math.max(1, given.build.length), law: Object.assign(law, { slip }) };
  }
}

function meaningOf(registry: Core, given: Given, alphabet: Word): Meaning {
  const definition = new Definition('construction', given, FIELDS);
  const { theorem, where, law, build } = given;
  if (law === undefined && typeof theorem !== 'string')
    definition.expected('theorem', 'a language as a string, such as "{ w | w^R ∈ L }"', theorem);
  if (law !== undefined && theorem !== undefined) definition.fault('law', 'give a theorem or a law, and not both.');
  else if (law !== undefined && typeof law !== 'function') definition.expected('law', 'a function', law);
  definition.finish();
  if (law) return { count: Math.max(1, build.length, law.length - 1), law };

  const text = theorem as string;
  const names = operandsIn(text, alphabet, where ?? {});
  if (names.length === 0)
    definition.fault('theorem', 'it has no operand. Name one with a capital letter, as in { w | w^R ∈ L }.');
  else if (build.length > names.length)
    definition.fault('build', `it takes ${build.length} operands, but the theorem has only ${names.join(', ')}.`);
  definition.finish();
  return { count: names.length, law: lawOf(registry, { text, names, where, alphabet }) };
}

/** It takes as many operands as it is given, since a problem's theorem may have more or fewer than its own. */
function runOf(build: Build, stated: number, alphabet: Word): Construction['run'] {
  const run = (...inputs: unknown[]): Nfa => {
    let count = Math.max(1, build.length);
    while (isValue(inputs[count])) count++;
    const operands = Array.from({ length: count }, (_, i) => inputs[i] as Dfa);
    return runOnDfas(build, alphabet, operands, inputs[count] as Context | undefined);
  };
  const symbolic: Symbolic = {
    describe: (operands = stated) => describe(build, operands, alphabet),
    over: (other) => runOf(build, stated, other),
  };
  return Object.assign(run, { symbolic });
}
