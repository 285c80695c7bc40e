/**
 * Step 4: compare.
 *
 * The construction accepts only words of the theorem if each of its groups, in some layout, is included in some variant of
 * the theorem. It accepts all of them if each case of the theorem, in some variant, is included in the union of the groups'
 * layouts. What is shown with a short lead stays shown.
 */
import type { Compiled } from './3-theorem.js';
import type { Budget } from './give-up.js';
import { unmatchedRun } from './inclusion.js';
import { fewestTapes, layoutsOf } from './layouts.js';
import type { Frame, Run, Transducer } from './transducer.js';

/** X ⊆ Y, of which one is enough to settle a claim. */
type Attempt = readonly [x: Transducer, ys: readonly Transducer[]];

const GAPS_PER_CLAIM = 2;

export class Comparison {
  private claims: (() => Iterable<Attempt>)[];
  private readonly layouts = new Map<readonly Transducer[] | Transducer, Map<string, Transducer[]>>();

  constructor(
    groups: readonly Transducer[],
    private readonly theorem: Compiled,
    private readonly budget: Budget,
  ) {
    this.claims = [
      ...groups.map((group) => () => this.acceptsNoMore(group)),
      ...theorem.cases.map((_, i) => () => this.acceptsAll(i, groups)),
    ];
  }

  /** Runs of one side that the other does not match with leads up to `bound`. With none, the proof is complete. */
  gapsWithin(bound: number): Run[] {
    const gaps: Run[] = [];
    this.claims = this.claims.filter((attempts) => {
      const found: Run[] = [];
      for (const [x, ys] of attempts()) {
        const gap = unmatchedRun(x, ys, bound, this.budget);
        if (!gap) return false;
        found.push(gap);
      }
      // The attempt that held out longest is the likeliest to have met a real fault.
      gaps.push(...found.sort((a, b) => b.input.length - a.input.length).slice(0, GAPS_PER_CLAIM));
      return true;
    });
    return gaps;
  }

  private *acceptsNoMore(group: Transducer): Generator<Attempt> {
    for (const variant of this.theorem.variants()) {
      const frames = new Map(variant.map(fewestTapes).map((frame) => [JSON.stringify(frame), frame]));
      for (const frame of frames.values())
        for (const x of this.laidOut(group, frame)) yield [x, this.laidOut(variant, frame)];
    }
    // A group that fits no frame has runs to suspect all the same.
    yield [group, []];
  }

  private *acceptsAll(i: number, groups: readonly Transducer[]): Generator<Attempt> {
    for (const variant of this.theorem.variants()) {
      const frame = fewestTapes(variant[i]);
      for (const x of this.laidOut(variant[i], frame).slice(0, 1)) yield [x, this.laidOut(groups, frame)];
    }
    yield [this.theorem.cases[i], []];
  }

  private laidOut(some: readonly Transducer[] | Transducer, frame: Frame): Transducer[] {
    const known = this.layouts.get(some) ?? new Map<string, Transducer[]>();
    const key = JSON.stringify(frame);
    if (!known.has(key))
      known.set(
        key,
        [some].flat().flatMap((t) => [...layoutsOf(t, frame, this.budget)]),
      );
    this.layouts.set(some, known);
    return known.get(key) as Transducer[];
  }
}
