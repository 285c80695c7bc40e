/** Machines and grammars as plain data. Building them is left to the registry. */
import { StateproofError, type Core, type Rule, type Value } from '@stateproof/kernel';

export interface Data {
  readonly kind: string;
  readonly alphabet: readonly string[];
  readonly states?: readonly string[];
  readonly nonterminals?: readonly string[];
  readonly start?: string;
  readonly finals?: readonly string[];
  readonly rules?: readonly Rule[];
  readonly [field: string]: unknown;
}

export interface InputOptions {
  /** Also draw Turing machines that loop or have a left end, and grammars that erase. Default: only those that always give a verdict. */
  readonly mayLoop?: boolean;
  /** The alphabet of every input. Default: some of a, b and c. */
  readonly alphabet?: readonly string[];
}

/** The value, if the data is valid. */
export function built(registry: Core, data: object): Value | undefined {
  try {
    return registry.fromJSON(data);
  } catch (error) {
    if (error instanceof StateproofError) return undefined;
    throw error;
  }
}

/** Every sublist of `items` with at most `most` members, shortest first. */
export function sublists<T>(items: readonly T[], most: number): T[][] {
  const all = [{ chosen: [] as T[], next: 0 }];
  for (const { chosen, next } of all) {
    for (let i = next; i < items.length && chosen.length < most; i++)
      all.push({ chosen: [...chosen, items[i]], next: i + 1 });
  }
  return all.map(({ chosen }) => chosen);
}

/** Every way to take one item from each list. */
export function product<T>(...lists: readonly (readonly T[])[]): T[][] {
  return lists.reduce<T[][]>((rows, list) => rows.flatMap((row) => list.map((item) => [...row, item])), [[]]);
}

export const tidyStates = (count: number): string[] => Array.from({ length: count }, (_, i) => `q${i}`);

export const tidyNonterminals = (count: number): string[] =>
  Array.from({ length: count }, (_, i) => 'SABCDEFGH'[i] ?? `A${i}`);
