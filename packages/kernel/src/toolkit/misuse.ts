/** The errors for a call that nothing fits. */
import type { Entry } from '../registry/plugin.js';
import { isValue } from '../registry/value.js';
import { didYouMean, plural, quote, StateproofError, UnsupportedError } from './errors.js';

/** What a registry has. */
interface Stock {
  readonly operations: readonly (Entry & { readonly run?: unknown })[];
  readonly constructors: ReadonlyMap<string, unknown>;
  readonly elsewhere: ReadonlyMap<string, string>;
}

export function notKnown(stock: Stock, what: 'kind' | 'operation', name: string): UnsupportedError {
  const where = stock.elsewhere.get(name);
  const known = [...(what === 'kind' ? stock.constructors.keys() : stock.operations.map((o) => o.name))];
  const all = what === 'kind' ? ` Its kinds are ${known.join(', ')}. A new kind needs its plugin.` : '';
  const hint = where ? ` Install ${where}, and add its plugin to the registry.` : didYouMean(name, known) || all;
  return new UnsupportedError(`This registry has no ${what} ${quote(name)}.${hint}`);
}

export function whyNot(
  stock: Stock,
  name: string,
  kinds: readonly string[],
  args: readonly unknown[],
): StateproofError {
  const candidates = stock.operations.filter((o) => o.name === name && o.run).reverse();
  const stranger = kinds.find((kind) => !stock.constructors.has(kind));
  if (stranger !== undefined) return notKnown(stock, 'kind', stranger);
  if (candidates.length === 0) return notKnown(stock, 'operation', name);
  if (candidates.every(({ from }) => from.length !== kinds.length)) {
    const arity = candidates[0].from.length;
    const next = args[kinds.length];
    const isOptions = kinds.length > 0 && (next === undefined || next?.constructor === Object);
    if (kinds.length < arity && !isOptions) return notAValue(name, next);
    return new StateproofError(`${name} takes ${plural(arity, 'operand')}, but got ${kinds.length}.`);
  }
  const offered = candidates.map(({ from }) => `(${from.map((kinds) => [kinds].flat().join(' or ')).join(', ')})`);
  return new UnsupportedError(`There is no ${name}(${kinds.join(', ')}). It works on ${offered.join(', ')}.`);
}

export function notAValue(operation: string, x: unknown): StateproofError {
  return new StateproofError(`${operation} needs a machine, a grammar or an expression, but got ${quote(x)}.`);
}

/** @internal The error of a family's function that is handed something other than what it `expects`. */
export function wrongKind(expects: string, given: unknown): StateproofError {
  const got = isValue(given) ? `a value of kind ${given.kind}` : quote(given);
  return new StateproofError(`Expected ${expects}, but got ${got}.`);
}
