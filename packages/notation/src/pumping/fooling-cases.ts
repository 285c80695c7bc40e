/** The cases of a fooling set. In case j the adversary chooses a smaller i, so full play runs O(j) words. */
import type { Adversary, Refutation } from './adversary.js';
import { lengthOf, neighbours, type Announcing, type Call, type Cases, type Depth } from './cases.js';
import { guidesIn, type Constants } from './constants.js';
import { foolingFailures } from './failures.js';
import type { CheckedFoolingSet } from './proof.js';

const SMALL_GAPS = [1, 2, 3, 4, 5, 6];

export function foolingCases(proof: CheckedFoolingSet, adversary: Adversary, constants: Constants): Cases {
  const { prefix, suffix } = proof;
  const gaps = [...SMALL_GAPS, ...guidesIn(constants)];

  /** The least values of i, those near j, and those that divide it. */
  function likelyPartners(j: number, from: number): number[] {
    const partners = new Set([from, from + 1, j / 2, j / 3, ...gaps.map((gap) => j - gap)]);
    return [...partners].filter((i) => Number.isInteger(i) && i >= from && i < j).sort((a, b) => a - b);
  }

  function* play(j: number, from: number, depth: Depth): Announcing<Refutation | undefined> {
    const partners = depth === 'quick' ? likelyPartners(j, from) : [...neighbours(from, j - from)];
    const calls: Call[] = [[prefix.source, j]];
    for (const i of partners) calls.push([prefix.source, i], [suffix.source, i, j]);
    yield calls;
    for (const i of partners) {
      const found = adversary.fool(prefix, suffix, i, j);
      if (found) return found;
    }
    return undefined;
  }

  function* lengthAt(j: number): Announcing<number> {
    yield [
      [prefix.source, j],
      [suffix.source, j - 1, j],
    ];
    return lengthOf(prefix, j) + lengthOf(suffix, j - 1, j);
  }

  return {
    name: 'j',
    offset: 1,
    usual: 29,
    play,
    lengthAt,
    failures: (z, has) => foolingFailures(z, has, proof),
    replay: ([j, i]) => adversary.fool(prefix, suffix, i, j),
  };
}
