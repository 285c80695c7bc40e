import { quote, StateproofError } from './errors.js';

/** Gives the next number in [0, 1). */
export type Random = () => number;

export const DEFAULT_SEED = 1;

export interface SampleOptions {
  readonly count?: number;
  readonly seed?: number;
}

/** A seeded generator: a counter, scrambled by the finalizer of MurmurHash3. */
export function seededRandom(seed: number = DEFAULT_SEED): Random {
  if (!Number.isSafeInteger(seed)) throw new StateproofError(`seed must be a whole number, but is ${quote(seed)}.`);
  let counter = scramble(seed ^ scramble(Math.floor(seed / 2 ** 32)));
  return () => {
    counter = (counter + 0x9e3779b9) | 0;
    return scramble(counter) / 2 ** 32;
  };
}

function scramble(x: number): number {
  x = Math.imul(x ^ (x >>> 16), 0x85ebca6b);
  x = Math.imul(x ^ (x >>> 13), 0xc2b2ae35);
  return (x ^ (x >>> 16)) >>> 0;
}
