/** What a plugin may contribute. The built-in families use exactly this. */
import type { Limits, RunOptions } from './budget.js';
import { Definition } from './definition.js';
import type { Core } from './registry.js';
import type { Kind, Value, ValueOf } from './value.js';
import type { Trace, Verdict } from './verdict.js';
import type { Word } from './word.js';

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
type Takes<From extends readonly unknown[], Result = unknown> = (...args: [...Operands<From>, ...never[]]) => Result;

/** The operands, and then a parameter if there are samples of one. */
type Inputs<From extends readonly unknown[], Samples extends readonly unknown[]> = [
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

export interface Plugin {
  readonly name: string;
  /** The names of the plugins that must be in the same registry. */
  readonly requires?: readonly string[];
  /** By kind: validates a description, and returns the value. It must accept that value's own fields. */
  readonly constructors?: Readonly<Record<string, (description: never) => Value>>;
  readonly simulators?: readonly Simulator[];
  readonly transformers?: readonly AnyTransformer[];
  readonly observers?: readonly AnyObserver[];
  /** By name: operations on every kind. Each is given the registry, and returns the method. */
  readonly tools?: Readonly<Record<string, (registry: Core) => (...args: never) => unknown>>;
  readonly refusals?: readonly Refusal[];
  /** Values of the plugin's own kinds, on which constructions that take those kinds are tested. */
  readonly examples?: readonly Value[];
  /** By package: kinds and operations found there, so that an error can say what to install. */
  readonly elsewhere?: Readonly<Record<string, readonly string[]>>;
}

export function defineTransformer<
  const Name extends string,
  const From extends readonly Operand[],
  const To extends Kind,
  Samples extends readonly unknown[] = [],
  Args extends unknown[] = [...Inputs<From, Samples>, context?: Context],
  const Keeps extends boolean = false,
  const Cost extends number = 1,
>(
  transformer: Transformer<Name, From, To, Args, Keeps, Cost, Samples> & { readonly run: NoInfer<Takes<From>> },
): NoInfer<Transformer<Name, From, To, Args, Keeps, Cost, Samples>> {
  const required = { name: 'string', from: 'list', to: 'string', run: 'function' };
  const optional = {
    law: 'function',
    assumes: 'function',
    ensures: 'function',
    alphabet: 'list',
    parameters: 'list',
    keepsLanguage: 'boolean',
    cost: 'number',
    summary: 'string',
  };
  return checked('transformer', transformer, required, optional);
}

export function defineObserver<
  const Name extends string,
  const From extends readonly Operand[],
  Run extends Takes<From>,
>(observer: Observer<Name, From, Run>): NoInfer<Observer<Name, From, Run>> {
  return checked('observer', observer, { name: 'string', from: 'list', run: 'function' }, { summary: 'string' });
}

export function defineSimulator<const K extends Kind, Run extends Trace = never>(
  simulator: Simulator<K, ValueOf<K>, Run>,
): Simulator<K, ValueOf<K>, Run> {
  return checked(
    'simulator',
    simulator,
    { kind: 'string', apply: 'function' },
    { trace: 'function', applyToText: 'function' },
  );
}

export function definePlugin<const P extends Plugin>(plugin: P): P {
  const lists = {
    requires: 'list',
    simulators: 'list',
    transformers: 'list',
    observers: 'list',
    refusals: 'list',
    examples: 'list',
  };
  const records = { constructors: 'object', tools: 'object', elsewhere: 'object' };
  for (const part of Array.isArray(plugin?.transformers) ? plugin.transformers : []) defineTransformer(part as never);
  for (const part of Array.isArray(plugin?.observers) ? plugin.observers : []) defineObserver(part as never);
  for (const part of Array.isArray(plugin?.simulators) ? plugin.simulators : []) defineSimulator(part as never);
  return checked('plugin', plugin, { name: 'string' }, { ...lists, ...records });
}

/** Modules run without a type check, so the shapes above are checked here as well. */
function checked<T>(what: string, part: T, required: Record<string, string>, optional: Record<string, string>): T {
  const types = { ...required, ...optional };
  const definition = new Definition(what, part, Object.keys(types));
  for (const [field, type] of Object.entries(types)) {
    const given = definition.get(field);
    if (given === undefined && field in optional) continue;
    if ((Array.isArray(given) ? 'list' : typeof given) === type) continue;
    definition.expected(field, `${type === 'object' ? 'an' : 'a'} ${type}`, given);
  }
  if (Number(definition.get('cost')) < 1) definition.expected('cost', '1 or more', definition.get('cost'));
  if (Array.isArray(definition.get('alphabet'))) definition.names('alphabet', 'symbol');
  for (const field of ['alphabet', 'parameters']) {
    const list = definition.get(field);
    if (Array.isArray(list) && list.length === 0)
      definition.fault(field, 'the list is empty, which would test nothing.');
  }
  definition.finish();
  return Object.freeze(part);
}
