import { StateproofError } from '@stateproof/kernel';
import type { StateNames } from './state-names.js';

/** All of a table but its rules. States are 0 … n - 1, and a symbol is its place in the alphabet. */
export interface Frame {
  readonly alphabet: readonly string[];
  readonly start: number;
  readonly isFinal: Uint8Array;
  readonly names: StateNames;
}

export type RuleVisitor = (from: number, symbol: number, to: number) => void;

const MOST_CELLS = 2 ** 28;

/** One integer for each state and symbol. */
export function newCells(states: number, symbols: number, extra = 0): Int32Array {
  if (states * symbols <= MOST_CELLS) return new Int32Array(states * symbols + extra);
  throw new StateproofError(
    `The machine is too large: states × symbols is ${states * symbols}, and the limit is ${MOST_CELLS}.`,
  );
}

/** The place in `wider` of each symbol of `alphabet`, or nothing if they are the same list. */
export function placesIn(wider: readonly string[], alphabet: readonly string[]): number[] | undefined {
  if (wider.length === alphabet.length && wider.every((symbol, i) => symbol === alphabet[i])) return undefined;
  const place = new Map(wider.map((symbol, i) => [symbol, i]));
  return alphabet.map((symbol) => place.get(symbol) as number);
}
