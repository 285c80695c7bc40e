/** Values are frozen data: a `kind`, and the fields of the textbook's tuple. */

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

export interface Json {
  readonly format: number;
  readonly kind: string;
  readonly [field: string]: unknown;
}
