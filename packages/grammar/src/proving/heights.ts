/**
 * Give each symbol a weight, such as 1 for a and -1 for b. A word is then a walk, and its height is the sum so far.
 * This works out what holds of all the walks that a nonterminal derives.
 */
import type { Draft } from '../draft.js';

export type Weights = ReadonlyMap<string, number>;

/** The words, other than ε, that end at one of the `totals`, and stay between the bounds after the start and before the end. */
export interface Walks {
  /** ±Infinity stands for every height beyond ±`EXACT`. */
  readonly totals: ReadonlySet<number>;
  readonly lowest: number;
  readonly highest: number;
}

export const EXACT = 4;

export const clipped = (height: number, exact: number): number =>
  Math.abs(height) > exact ? height * Infinity : height;

/** All that x + y can be, clipped. */
export function sumsOf(x: number, y: number, exact: number): number[] {
  if (Number.isFinite(x + y)) return [clipped(x + y, exact)];
  const least = (z: number): number => (z === Infinity ? exact + 1 : z);
  const most = (z: number): number => (z === -Infinity ? -exact - 1 : z);
  const from = least(x) + least(y);
  const to = most(x) + most(y);
  const inner = Array.from({ length: 2 * exact + 1 }, (_, i) => i - exact).filter((z) => from <= z && z <= to);
  return [...(from < -exact ? [-Infinity] : []), ...inner, ...(to > exact ? [Infinity] : [])];
}

/** The least solution of the rules, which holds all of each nonterminal's words. The grammar is in proper form. */
export function walksOf(g: Draft, weights: Weights): Map<string, Walks> {
  const walks = new Map<string, Walks>(
    g.nonterminals.map((name) => [name, { totals: new Set(), lowest: Infinity, highest: -Infinity }]),
  );
  const of = (symbol: string): Walks =>
    walks.get(symbol) ?? { totals: new Set([weights.get(symbol) ?? 0]), lowest: Infinity, highest: -Infinity };
  for (let changed = true; changed;) {
    changed = false;
    for (const [left, right] of g.rules) {
      if (right.some((symbol) => of(symbol).totals.size === 0)) continue;
      const old = of(left);
      const whole = right.map(of).reduce(inTurn);
      const totals = new Set([...old.totals, ...whole.totals]);
      const lowest = Math.min(old.lowest, whole.lowest);
      const highest = Math.max(old.highest, whole.highest);
      changed ||= totals.size > old.totals.size || lowest < old.lowest || highest > old.highest;
      walks.set(left, { totals, lowest, highest });
    }
  }
  return walks;
}

/** A walk of the first, and then one of the second. */
function inTurn(first: Walks, second: Walks): Walks {
  const ends = [...first.totals];
  const low = Math.min(EXACT + 1, ...ends);
  const high = Math.max(-EXACT - 1, ...ends);
  // A single symbol has no height inside it, and so its bounds are the wrong way round.
  const lowest = Math.min(first.lowest, low, second.lowest === Infinity ? Infinity : low + second.lowest);
  const highest = Math.max(first.highest, high, second.highest === -Infinity ? -Infinity : high + second.highest);
  return {
    totals: new Set(ends.flatMap((x) => [...second.totals].flatMap((y) => sumsOf(x, y, EXACT)))),
    lowest: lowest < -EXACT ? -Infinity : Math.min(lowest, EXACT),
    highest: highest > EXACT ? Infinity : Math.max(highest, -EXACT),
  };
}
