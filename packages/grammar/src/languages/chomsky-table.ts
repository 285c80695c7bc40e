import type { Limits } from '@stateproof/kernel';
import type { Draft } from '../draft.js';
import { chomskyForm } from '../transformers/to-chomsky.js';

/** A grammar in Chomsky form, with its nonterminals numbered. */
export interface ChomskyTable {
  readonly draft: Draft;
  readonly start: number;
  readonly hasEmptyWord: boolean;
  /** By nonterminal A: each a with A → a, and each (B, C) with A → BC. */
  readonly terminals: readonly (readonly string[])[];
  readonly pairs: readonly (readonly (readonly [number, number])[])[];
}

const made = new WeakMap<Draft, ChomskyTable>();

export function chomskyTableOf(g: Draft, limits?: Limits): ChomskyTable {
  const table = made.get(g) ?? tabulate(chomskyForm(g, { maxSize: limits?.maxSize }));
  made.set(g, table);
  return table;
}

function tabulate(draft: Draft): ChomskyTable {
  const numbers = new Map(draft.nonterminals.map((name, i) => [name, i]));
  const number = (name: string): number => numbers.get(name) as number;
  const terminals = draft.nonterminals.map((): string[] => []);
  const pairs = draft.nonterminals.map((): [number, number][] => []);
  for (const [left, right] of draft.rules) {
    if (right.length === 1) terminals[number(left)].push(right[0]);
    if (right.length === 2) pairs[number(left)].push([number(right[0]), number(right[1])]);
  }
  return {
    draft,
    start: number(draft.start),
    hasEmptyWord: draft.rules.some(([, right]) => right.length === 0),
    terminals,
    pairs,
  };
}
