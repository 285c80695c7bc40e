import * as finite from '@stateproof/finite';
import { limitOf, type Limits, type Word } from '@stateproof/kernel';
import { shortestWord, shortestYields } from '../cheapest.js';
import type { ContextFree } from '../kinds.js';
import { product } from '../transformers/intersect.js';

/** A shortest word of L(g) − L(m). */
export function shortestOutside(g: ContextFree, m: finite.FiniteAutomaton, limits?: Limits): Word | undefined {
  const outside = product(g, finite.minimize(finite.complement(m, { ...limits, alphabet: g.alphabet })), limits);
  const yields = shortestYields(outside);
  return yields.has(outside.start) ? shortestWord([outside.start], yields, limitOf('maxSize', limits)) : undefined;
}
