/** How far out a test must go, and how widely, to get beyond the constants of a proof and of its language. */
import { LONGEST } from './adversary.js';
import { neighbours, type Announcing, type Cases } from './cases.js';
import { sumOf, type Constants } from './constants.js';

export interface Scale {
  /** The largest constant. */
  readonly largest: number;
  /** All the constants together. */
  readonly reach: number;
  /** The stretch of neighbours comes after this: the reach, or as near to it as the words can be run. */
  readonly threshold: number;
  /** A failure beyond this is no small case, even if two constants multiply. */
  readonly ceiling: number;
  /** The fewest neighbours beyond the constants that show something. */
  readonly needed: number;
  /** How many neighbours are wanted there. */
  readonly width: number;
  /** Words such as a^(p!) are too long to run after a few cases. */
  readonly isSteep: boolean;
}

export const FEWEST = 3;
/** How many neighbours are wanted where a function may hide a modulus, and at most for a constant that is seen. */
export const WIDE = 64;
/** A predicate or a function may hide a bound, so its failures are followed up to here. */
const HIDDEN_IN_LANGUAGE = 4000;
const HIDDEN_IN_PROOF = 250;

/** Case n has a word of `fixedPart` + n × `perCase` symbols. */
interface Growth {
  readonly fixedPart: number;
  readonly perCase: number;
}

export function* scaleOf(cases: Cases, constants: Constants, first: number): Announcing<Scale> {
  const { numbers, period, isLanguageHidden, isProofHidden } = constants;
  const largest = numbers.at(-1) ?? 0;
  const secondLargest = numbers.at(-2) ?? 0;
  const needed = Math.max(FEWEST, period);
  const growth = yield* linearGrowthOf(cases, first + 2);

  let reach = sumOf(numbers);
  // What does not grow in a function's word is a constant too.
  if (growth && isProofHidden) reach = Math.max(reach, growth.fixedPart);

  let threshold = reach;
  if (growth) {
    const runnable = lastRunnableCase(growth) - needed;
    const isBeyondEachConstant = runnable > Math.max(largest, growth.fixedPart);
    if (isBeyondEachConstant) threshold = Math.min(reach, runnable);
  }

  let ceiling = 2 * reach + largest * secondLargest + 2 * cases.usual;
  if (isLanguageHidden) ceiling += HIDDEN_IN_LANGUAGE;
  if (isProofHidden) ceiling += HIDDEN_IN_PROOF;

  const wide = isLanguageHidden || isProofHidden ? WIDE : Math.min(WIDE, largest);
  const width = Math.max(cases.usual, period, wide);
  return { largest, reach, threshold, ceiling, needed, width, isSteep: !growth };
}

/** Judged by three cases from n on. Nothing, if the words grow ever faster. */
function* linearGrowthOf(cases: Cases, n: number): Announcing<Growth | undefined> {
  const lengths: number[] = [];
  for (const each of neighbours(n, 3)) lengths.push(yield* cases.lengthAt(each));
  const perCase = lengths[1] - lengths[0];
  const isLinear = lengths[2] - lengths[1] <= perCase;
  return isLinear ? { fixedPart: lengths[0] - n * perCase, perCase } : undefined;
}

/** Some room is left for pumping. */
function lastRunnableCase({ fixedPart, perCase }: Growth): number {
  return perCase > 0 ? Math.floor((0.9 * LONGEST - fixedPart) / perCase) : Infinity;
}
