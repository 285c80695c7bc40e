/**
 * In an ambiguous grammar, a call has many waiters, and completing it mostly advances items that have been advanced
 * already. So the waiters with one dot are kept as a bit set of the positions where they began, and 32 are passed over at once.
 */
import { NONE, type Chart } from './chart.js';

/** The waiters of one call that have one dot. */
interface Crowd {
  readonly dot: number;
  /** Bit i of `bits`, and `waiters[i]`, are for the position 32 × `offset` + i. */
  readonly offset: number;
  readonly bits: Int32Array;
  readonly waiters: Int32Array;
}

/** Where the waiters began that have been advanced at the position `at`. The first `full` words have every bit set. */
interface Advanced {
  at: number;
  full: number;
  readonly bits: Int32Array;
}

/** A crowd takes room for every position that it spans, so it is made only where one in this many has a waiter. */
const SPARSEST = 8;

export class Crowds {
  /** By call: its crowds, and the waiters that are in none. */
  private readonly ofCall: ({ crowds: Crowd[]; loners: number[] } | undefined)[] = [];
  /** By dot. */
  private readonly advanced: (Advanced | undefined)[] = [];

  constructor(
    private readonly chart: Chart,
    private readonly length: number,
  ) {}

  /** Visits each waiter of `call` that may not have been advanced at this position yet. Returns the work done. */
  eachWaiter(call: number, position: number, visit: (waiter: number) => void): number {
    this.ofCall[call] ??= this.gathered(call);
    const { crowds, loners } = this.ofCall[call];
    let work = loners.length;
    for (const waiter of loners) visit(waiter);
    for (const { dot, offset, bits, waiters } of crowds) {
      const advanced = this.advancedAt(dot, position);
      const done = advanced.bits;
      const first = Math.max(0, advanced.full - offset);
      for (let i = first; i < bits.length; i++) {
        let fresh = bits[i] & ~done[offset + i];
        if (fresh === 0) continue;
        done[offset + i] |= fresh;
        for (; fresh !== 0; fresh &= fresh - 1) visit(waiters[32 * i + 31 - Math.clz32(fresh & -fresh)]);
      }
      while (done[advanced.full] === -1) advanced.full++;
      work += 1 + (Math.max(0, bits.length - first) >> 2);
    }
    return work;
  }

  private advancedAt(dot: number, position: number): Advanced {
    this.advanced[dot] ??= { at: position, full: 0, bits: new Int32Array((this.length >> 5) + 2) };
    const known = this.advanced[dot];
    if (known.at === position) return known;
    known.bits.fill(0, 0, (known.at >> 5) + 1);
    known.at = position;
    known.full = 0;
    return known;
  }

  private gathered(call: number): { crowds: Crowd[]; loners: number[] } {
    const { chart } = this;
    const byDot = new Map<number, number[]>();
    for (let waiter = chart.firstWaiter[call]; waiter !== NONE; waiter = chart.nextWaiter[waiter])
      if (byDot.get(chart.dot[waiter])?.push(waiter) === undefined) byDot.set(chart.dot[waiter], [waiter]);

    const crowds: Crowd[] = [];
    const loners: number[] = [];
    const began = (waiter: number): number => chart.origin[chart.call[waiter]];
    for (const [dot, members] of byDot) {
      const offset = members.reduce((least, waiter) => Math.min(least, began(waiter)), Infinity) >> 5;
      const words = (members.reduce((most, waiter) => Math.max(most, began(waiter)), 0) >> 5) + 1 - offset;
      if (32 * words > SPARSEST * members.length) {
        for (const waiter of members) loners.push(waiter);
        continue;
      }
      const crowd = { dot, offset, bits: new Int32Array(words), waiters: new Int32Array(32 * words) };
      for (const waiter of members) {
        const i = began(waiter) - 32 * offset;
        crowd.bits[i >> 5] |= 1 << (i & 31);
        crowd.waiters[i] = waiter;
      }
      crowds.push(crowd);
    }
    return { crowds, loners };
  }
}
