/** The flat list of what some plugins supply. */
import type { RunOptions } from '../toolkit/budget.js';
import { quote, StateproofError } from '../toolkit/errors.js';
import type { AnyObserver, AnyTransformer, Entry, Plugin, Signature, Simulator } from './plugin.js';
import type { Value } from './value.js';
import { readWord, type WordInput } from '../toolkit/word.js';

export type Operation = Entry & Partial<Pick<AnyTransformer, 'run' | 'parameters'>>;

export function operationsOf(plugin: Plugin): Operation[] {
  const as = (role: Entry['role'], parts: readonly Signature[] = []): Operation[] =>
    parts.map((part) => ({ ...part, role, plugin: plugin.name }));
  const named = (record: object = {}): Signature[] => Object.keys(record).map((name) => ({ name, from: [] }));
  return [
    ...as('constructor', named(plugin.constructors)),
    ...as('simulator', plugin.simulators?.flatMap(observersOf)),
    ...as('transformer', plugin.transformers),
    ...as('observer', plugin.observers),
    ...as('tool', named(plugin.tools)),
    ...as('refusal', plugin.refusals),
  ];
}

/** A simulator is two observers, which are spared the splitting of text into symbols. */
function observersOf(simulator: Simulator): AnyObserver[] {
  const { kind, apply, trace, applyToText } = simulator as Simulator<string, Value>;
  const verdict = (x: Value, word: WordInput, options: RunOptions = {}): unknown => {
    const result: unknown =
      applyToText && typeof word === 'string'
        ? applyToText(x, word, options)
        : apply(x, readWord(word, x.alphabet), options);
    if (result === 'accept' || result === 'reject' || result === 'unknown') return result;
    throw new StateproofError(`The ${kind} simulator returned ${quote(result)}, not "accept", "reject" or "unknown".`);
  };
  const path = (x: Value, word: WordInput, options: RunOptions = {}): unknown =>
    trace?.(x, readWord(word, x.alphabet), options);
  return [
    { name: 'apply', from: [kind], run: verdict },
    ...(trace ? [{ name: 'trace', from: [kind], run: path }] : []),
  ];
}
