/**
 * Proves that a deterministic machine never halts, by comparing it with a snapshot of itself (Lin's recurrence).
 *
 * Suppose it is in the snapshot's state again, and on each tape all that it has looked at since is there again, in
 * the same place relative to the head. Then it will do the same again, for ever. If a head has drifted, everything
 * ahead of it must match as well, which in the end means blanks.
 */
import type { Ending, MachineState } from './machine-state.js';
import { BLANK_CODE } from './table.js';
import type { Tape } from './tape.js';

/** Comparing may cost this many cells a step, on average. */
const CELLS_PER_STEP = 16;

interface Snapshot {
  readonly cells: Uint16Array;
  readonly first: number;
  readonly last: number;
  readonly head: number;
  /** The range in which the head has moved since. */
  leftmost: number;
  rightmost: number;
}

export class LoopWatch {
  private readonly state: number;
  private readonly bumps: number;
  private readonly snapshots: readonly Snapshot[];
  private allowance = 0;

  constructor(private readonly machine: MachineState) {
    ({ state: this.state, bumps: this.bumps } = machine);
    this.snapshots = machine.tapes.map((tape) => {
      const { first, last, head } = tape;
      return { cells: tape.contents(), first, last, head, leftmost: head, rightmost: head };
    });
  }

  /** To be called after every step. */
  check(): Ending | undefined {
    const { machine, snapshots } = this;
    for (let i = 0; i < snapshots.length; i++) {
      snapshots[i].leftmost = Math.min(snapshots[i].leftmost, machine.tapes[i].head);
      snapshots[i].rightmost = Math.max(snapshots[i].rightmost, machine.tapes[i].head);
    }
    this.allowance += CELLS_PER_STEP;
    if (machine.state !== this.state || this.allowance < 0) return undefined;
    for (let i = 0; i < snapshots.length; i++) if (!this.recurs(snapshots[i], machine.tapes[i])) return undefined;
    return snapshots.every(({ head }, i) => head === machine.tapes[i].head) ? 'repeats' : 'runs off';
  }

  private recurs(then: Snapshot, now: Tape): boolean {
    const drift = now.head - then.head;
    // The left end of a one-way tape does not drift along.
    if (drift < 0 && this.machine.table.leftEnd !== 'extend') return false;
    if (drift > 0 && then.leftmost === 0 && this.machine.bumps > this.bumps) return false;
    if ((drift > 0 && now.last - then.last !== drift) || (drift < 0 && now.first - then.first !== drift)) return false;

    const from = drift < 0 ? then.first : then.leftmost;
    const to = drift > 0 ? then.last : then.rightmost;
    for (let position = from; position <= to; position++) {
      const before = position < then.first || position > then.last ? BLANK_CODE : then.cells[position - then.first];
      if (before !== now.at(position + drift)) return false;
      this.allowance--;
    }
    return true;
  }
}
