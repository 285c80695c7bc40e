/** Values are frozen data: a `kind`, and the fields of the textbook's tuple. */
import { quote, StateproofError } from './errors.js';

export const EPSILON = '';
export const BLANK = '_';
export const LEFT = 'L';
export const RIGHT = 'R';
export const STAY = 'S';

export interface Value {
  readonly kind: string;
  readonly alphabet: readonly string[];
}

export interface Machine<Rule = unknown> extends Value {
  readonly states: readonly string[];
  readonly start: string;
  readonly rules: readonly Rule[];
}

export interface Grammar<Rule = unknown> extends Value {
  readonly nonterminals: readonly string[];
  readonly start: string;
  readonly rules: readonly Rule[];
}

declare global {
  /** The type of each kind. A plugin adds its own: `declare global { interface StateproofKinds { mine: Mine } }`. */
  // eslint-disable-next-line @typescript-eslint/no-empty-object-type -- plugins fill it
  interface StateproofKinds {}
}

export type Kind = keyof StateproofKinds;
export type ValueOf<K> = K extends Kind ? StateproofKinds[K] : Value;

export function isValue(x: unknown): x is Value {
  return typeof x === 'object' && x !== null && 'kind' in x && typeof x.kind === 'string';
}

/** The error of a family's function that is handed something other than what it `expects`. */
export function wrongKind(expects: string, given: unknown): StateproofError {
  const got = isValue(given) ? `a value of kind ${given.kind}` : quote(given);
  return new StateproofError(`Expected ${expects}, but got ${got}.`);
}

/** Freezes `data` and all that it holds. */
export function freeze<T>(data: T): T {
  if (typeof data !== 'object' || data === null || Object.isFrozen(data)) return data;
  for (const part of Array.isArray(data) ? data : Object.values(data)) freeze(part);
  return Object.freeze(data);
}

/** The union of the values' alphabets, in order of first appearance. */
export function alphabetOf(...values: readonly Value[]): string[] {
  return [...new Set(values.flatMap((x) => x.alphabet))];
}

/** `base` if it is free, and otherwise the first of `base1`, `base2`, … that is. */
export function freshName(base: string, taken: Iterable<string>): string {
  const used: ReadonlySet<unknown> = taken instanceof Set ? taken : new Set(taken);
  let name = base;
  for (let n = 1; name === '' || used.has(name); n++) name = `${base}${n}`;
  return name;
}

/** Makes the `wanted` names distinct and free of `avoid`. Only those that clash change: `q` becomes `q_2`. */
export function distinctNames(wanted: readonly string[], avoid: Iterable<string> = []): string[] {
  const given = new Set(typeof avoid === 'string' ? [avoid] : avoid);
  const reserved = new Set(wanted);
  const copies = new Map<string, number>();
  return wanted.map((base) => {
    let name = base;
    while (given.has(name) || (name !== base && reserved.has(name))) {
      const copy = (copies.get(base) ?? 1) + 1;
      copies.set(base, copy);
      name = `${base}_${copy}`;
    }
    given.add(name);
    return name;
  });
}
