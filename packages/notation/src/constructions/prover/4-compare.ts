/**
 * Step 4: compare.
 *
 * The construction accepts only words of the theorem if each of its groups, in some layout, is included in some variant of
 * the theorem. It accepts all of them if each case of the theorem, in some variant, is included in the union of the groups'
 * layouts. So there is a claim for each group and for each case. What is shown with a short lead stays shown.
 *
 * Reversal has three claims, all on the theorem's one backward tape. The group for ε leaves that tape empty, as the
 * theorem does on ε. The other group writes each symbol as it reads it, and so does the theorem. Between them they have
 * every run of the theorem. Neither side is ever ahead, so a lead of 0 settles all three.
 *
 * Why it is sound: layouts and variants ask the operands about the same words as their originals. So whenever one side
 * accepts an input because of certain facts about the languages, the other accepts it because of the same facts.
 *
 * Cost: an inclusion for each claim, variant and layout. One inclusion may be exponential in the lead and in the states.
 */
import type { Budget } from '@stateproof/kernel/internal';
import type { Compiled } from './3-theorem.js';
import { unmatchedRun } from './inclusion.js';
import { fewestTapes, layoutsOf } from './layouts.js';
import type { Frame, Run, Transducer } from './transducer.js';

/** The transducer `x` is included in the union of the `ys`. */
interface Inclusion {
  readonly x: Transducer;
  readonly ys: readonly Transducer[];
}

/** Inclusions of which any one is enough. */
type Claim = () => Iterable<Inclusion>;

const GAPS_PER_CLAIM = 2;

export class Comparison {
  private openClaims: Claim[];
  /** By transducer, or by union of them, and then by frame. */
  private readonly layouts = new Map<Transducer | readonly Transducer[], Map<string, Transducer[]>>();

  constructor(
    private readonly groups: readonly Transducer[],
    private readonly theorem: Compiled,
    private readonly budget: Budget,
  ) {
    const acceptsNoMore = groups.map((group) => () => this.groupInTheorem(group));
    const acceptsAll = theorem.cases.map((_, number) => () => this.caseInConstruction(number));
    this.openClaims = [...acceptsNoMore, ...acceptsAll];
  }

  /** Runs of one side that the other does not match with leads up to `lead`. With none, the proof is complete. */
  gapsWithin(lead: number): Run[] {
    const gaps: Run[] = [];
    const stillOpen: Claim[] = [];
    for (const claim of this.openClaims) {
      const own = this.gapsIn(claim, lead);
      if (own.length > 0) stillOpen.push(claim);
      gaps.push(...own);
    }
    this.openClaims = stillOpen;
    return gaps;
  }

  /** There are none if one of the claim's inclusions holds. Every claim has at least one inclusion. */
  private gapsIn(claim: Claim, lead: number): Run[] {
    const gaps: Run[] = [];
    for (const { x, ys } of claim()) {
      const gap = unmatchedRun(x, ys, lead, this.budget);
      if (!gap) return [];
      gaps.push(gap);
    }
    // The attempt that held out longest is the likeliest to have met a real fault.
    gaps.sort((a, b) => b.input.length - a.input.length);
    return gaps.slice(0, GAPS_PER_CLAIM);
  }

  private *groupInTheorem(group: Transducer): Generator<Inclusion> {
    for (const variant of this.theorem.variants()) {
      const frames = new Map(variant.map(fewestTapes).map((frame) => [JSON.stringify(frame), frame]));
      for (const frame of frames.values()) {
        for (const x of this.laidOut(group, frame)) yield { x, ys: this.laidOut(variant, frame) };
      }
    }
    // A group that fits no frame has runs to suspect all the same.
    yield { x: group, ys: [] };
  }

  private *caseInConstruction(number: number): Generator<Inclusion> {
    for (const variant of this.theorem.variants()) {
      const frame = fewestTapes(variant[number]);
      const x = this.laidOut(variant[number], frame).at(0);
      if (x) yield { x, ys: this.laidOut(this.groups, frame) };
    }
    yield { x: this.theorem.cases[number], ys: [] };
  }

  /** All layouts in the frame. They are kept, since each longer lead needs them again. */
  private laidOut(some: Transducer | readonly Transducer[], frame: Frame): Transducer[] {
    const byFrame = this.layouts.get(some) ?? new Map<string, Transducer[]>();
    this.layouts.set(some, byFrame);
    const key = JSON.stringify(frame);
    const layouts = byFrame.get(key) ?? [some].flat().flatMap((t) => [...layoutsOf(t, frame, this.budget)]);
    byFrame.set(key, layouts);
    return layouts;
  }
}
