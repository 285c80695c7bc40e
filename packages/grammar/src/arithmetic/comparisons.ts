/**
 * The DFAs for "the sum is 0" and "the sum is at most 0". They work as long addition does, with the carry for a state.
 *
 * The state is what the bits still to come must add up to. Take x + y = 5. If the lowest bits are 1 and 0, the rest must
 * add up to 4. Every later bit is worth twice as much, so the next column starts with 2. At the end only zeros are left.
 *
 * Halving pulls the state towards 0, so there are O(log |constant|) runs of states, each as long as the sum of the
 * coefficients' sizes, in each layer.
 */
import type { Budget } from '@stateproof/kernel/internal';
import { relationOf } from './blueprint.js';
import type { Linear } from './linear.js';
import type { Relation } from './relation.js';

interface Comparison {
  /** The state for the next column, from what is left after this one. */
  readonly carry: (rest: number) => number;
  /** Whether zeros will do for the bits to come. */
  readonly isFinal: (rest: number) => boolean;
}

/** The later bits cannot add up to an odd amount. NaN serves as the dead state, since all arithmetic keeps it. */
export const IS_ZERO: Comparison = {
  carry: (rest) => (rest % 2 === 0 ? rest / 2 : NaN),
  isFinal: (rest) => rest === 0,
};

/** Here the state is the most that the bits to come may add up to. */
export const IS_AT_MOST_ZERO: Comparison = {
  carry: (rest) => Math.floor(rest / 2),
  isFinal: (rest) => rest >= 0,
};

/** With larger numbers than this, a state might be rounded. */
const LARGEST = 2 ** 40;

export function comparison(sum: Linear, { carry, isFinal }: Comparison, budget: Budget): Relation {
  const { variables } = sum;
  const coefficients = variables.map((id) => sum.coefficientOf(id));
  const isExact = [sum.constant, ...coefficients].every((a) => Math.abs(a) <= LARGEST);
  if (!isExact) budget.spend(Infinity);

  function next(rest: number, layer: number, bit: number): number {
    const left = rest - bit * coefficients[layer];
    const endsColumn = layer === variables.length - 1;
    return endsColumn ? carry(left) : left;
  }
  return relationOf(variables, { start: 0 - sum.constant, next, isFinal }, budget);
}
