/** What a plugin may contribute. The built-in families use exactly this. */
import type { Limits, RunOptions } from '../toolkit/budget.js';
import type { Json, Kind, Value, ValueOf } from './value.js';
import type { Trace, Verdict } from './verdict.js';
import type { Word, WordInput } from '../toolkit/word.js';

/** The kind of one operand, or a list of the kinds that it may have. */
export type Operand<K = Kind> = K | readonly K[];
export type Operands<From extends readonly unknown[]> = {
  -readonly [I in keyof From]: ValueOf<From[I] extends readonly (infer K)[] ? K : From[I]>;
};

export interface Signature<Name = string, From = readonly Operand<string>[]> {
  readonly name: Name;
  /** One entry for each operand. */
  readonly from: From;
  /** A line for `stateproof list`. */
  readonly summary?: string;
}

/** One step of a construction, with the result so far. */
export interface Step {
  readonly note: string;
  readonly partial?: Value;
}

/** What a transformer is handed after its operands. `onStep?.({ … })` costs nothing when nobody listens. */
export interface Context extends Limits {
  readonly onStep?: (step: Step) => void;
}

/** A function of the operands, and of whatever else it asks for. */
export type Takes<From extends readonly unknown[], Result = unknown> = (
  ...args: [...Operands<From>, ...never[]]
) => Result;

/** The operands, and then a parameter if there are samples of one. */
export type Inputs<From extends readonly unknown[], Samples extends readonly unknown[]> = [
  ...Operands<From>,
  ...(Samples extends readonly [] ? [] : [parameter: Samples[number]]),
];

export interface Observer<Name, From, Run> extends Signature<Name, From> {
  readonly run: Run;
}

export interface Transformer<
  Name,
  From extends readonly unknown[],
  To,
  Args extends unknown[],
  Keeps,
  Cost,
  Samples extends readonly unknown[] = [],
> extends Observer<Name, From, (...args: Args) => ValueOf<To>> {
  readonly to: To;
  /** The symbols of the inputs on which it is tested. Default: some of a, b and c. */
  readonly alphabet?: Word;
  /** Sample arguments to test it with. One comes straight after the operands, in `run` and in the functions below. */
  readonly parameters?: Samples;
  /** The theorem: whether the result should accept `word`. */
  readonly law?: (word: Word, ...inputs: Inputs<From, Samples>) => boolean;
  /** The theorem's hypothesis: operands for which this is false are not tested. */
  readonly assumes?: (...inputs: Inputs<From, Samples>) => boolean;
  /** What the theorem promises of the result besides its language: `true`, or a sentence that says what is amiss. */
  readonly ensures?: (result: ValueOf<To>, ...inputs: Inputs<From, Samples>) => boolean | string;
  /** The result has its operand's language, so the registry may use this to convert between their kinds. */
  readonly keepsLanguage?: Keeps;
  /** The length of that edge in the conversion graph: 1, or more for a conversion that is best avoided. */
  readonly cost?: Cost;
}

export interface Simulator<K = string, X = never, Run = Trace> {
  readonly kind: K;
  readonly apply: (x: X, word: Word, options: RunOptions) => Verdict;
  readonly trace?: (x: X, word: Word, options: RunOptions) => Run;
  /** Used in place of `apply` for a word given as text, by a kind that can run without splitting it first. */
  readonly applyToText?: (x: X, text: string, options: RunOptions) => Verdict;
}

/** An operation that must not be done, and the theorem that says so. */
export interface Refusal extends Signature {
  readonly reason: string;
}

export interface AnyObserver extends Signature {
  readonly run: (...args: never) => unknown;
}

export interface AnyTransformer extends AnyObserver {
  readonly to: string;
  readonly law?: (...args: never) => boolean;
  readonly assumes?: (...args: never) => boolean;
  readonly ensures?: (...args: never) => boolean | string;
  readonly alphabet?: Word;
  readonly parameters?: readonly unknown[];
  readonly keepsLanguage?: boolean;
  readonly cost?: number;
}

/** What a plugin provides for an extension point. `Extension.of` makes one. */
export interface Contribution {
  readonly extension: string;
  readonly value: unknown;
}

interface Constructor {
  (description: never): Value;
  /** For a kind whose values hold those of other kinds: the constructor that a registry uses in place of this one. */
  readonly within?: (registry: Core) => (description: never) => Value;
}

export interface Plugin {
  readonly name: string;
  /** The names of the plugins that must be in the same registry. */
  readonly requires?: readonly string[];
  /** By kind: validates a description, and returns the value. It must accept that value's own fields. */
  readonly constructors?: Readonly<Record<string, Constructor>>;
  readonly simulators?: readonly Simulator[];
  readonly transformers?: readonly AnyTransformer[];
  readonly observers?: readonly AnyObserver[];
  /** By name: operations on every kind. Each is given the registry, and returns the method. */
  readonly tools?: Readonly<Record<string, (registry: Core) => (...args: never) => unknown>>;
  readonly refusals?: readonly Refusal[];
  /** Descriptions of its kinds, file formats, sorts of exercise, and whatever else a package asks for. */
  readonly provides?: readonly Contribution[];
  /** Values of the plugin's own kinds, on which constructions that take those kinds are tested. */
  readonly examples?: readonly Value[];
  /** By package: kinds and operations found there, so that an error can say what to install. */
  readonly elsewhere?: Readonly<Record<string, readonly string[]>>;
}

export interface Entry extends Signature {
  readonly role: 'constructor' | 'simulator' | 'transformer' | 'observer' | 'tool' | 'refusal';
  readonly plugin: string;
  readonly to?: string;
  /** Why a refusal refuses. */
  readonly reason?: string;
}

/** What every registry can do, whatever its plugins. */
export interface Core {
  readonly plugins: readonly Plugin[];
  readonly apply: (x: Value, word: WordInput, options?: RunOptions) => Verdict;
  /** Throws an `UndecidedError` where `apply` would say `unknown`. */
  readonly accepts: (x: Value, word: WordInput, options?: RunOptions) => boolean;
  /** The same language as another kind, by the shortest path of conversions. */
  readonly convert: <K extends Kind>(x: Value, kind: K, context?: Context) => ValueOf<K>;
  readonly toJSON: (x: Value) => Json;
  /** Validates JSON, parsed or as text. */
  readonly fromJSON: (data: unknown) => ValueOf<Kind>;
  /** Calls a transformer or an observer whose name is known only at run time. */
  readonly call: (name: string, ...args: readonly unknown[]) => unknown;
  readonly supports: (name: string, ...operands: readonly Value[]) => 'directly' | 'by conversion' | false;
  /** Who supplies what, in the order of the plugins. */
  readonly list: () => Entry[];
}
