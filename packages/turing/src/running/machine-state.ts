import type { Action, Table } from './table.js';
import { Tape } from './tape.js';

/** Why a run ended. */
export type Ending = 'final' | 'stuck' | 'fell off' | 'repeats' | 'runs off' | 'budget';

/** A configuration that changes in place. */
export class MachineState {
  state: number;
  steps = 0;
  readonly tapes: readonly Tape[];
  /** How often a head has met the left end of a one-way tape. */
  bumps = 0;
  private readonly read: number[] = [];

  constructor(
    readonly table: Table,
    input: readonly number[],
    head: number,
  ) {
    this.state = table.start;
    this.tapes = Array.from(
      { length: table.tapes },
      (_, i) => new Tape(i === 0 ? input : [], i === 0 ? head : 0, table.unvisited),
    );
  }

  choices(): readonly Action[] {
    for (let i = 0; i < this.tapes.length; i++) this.read[i] = this.tapes[i].at(this.tapes[i].head);
    return this.table.actionsFor(this.state, this.read);
  }

  /** Whether `action` would take a head off a tape whose left end rejects. Such a step is not made. */
  fallsOff(action: Action): boolean {
    return this.table.leftEnd === 'reject' && this.tapes.some((tape, i) => tape.head + action.shift[i] < 0);
  }

  take(action: Action): void {
    for (let i = 0; i < this.tapes.length; i++) {
      const tape = this.tapes[i];
      tape.cells[tape.zero + tape.head] = action.write[i];
      if (tape.head + action.shift[i] < 0 && this.table.leftEnd === 'stay') this.bumps++;
      else tape.head += action.shift[i];
      tape.visit();
    }
    this.state = action.to;
    this.steps++;
  }

  /** A copy that has taken `action`. */
  after(action: Action): MachineState {
    const copy = new MachineState(this.table, [], 0);
    copy.tapes.forEach((tape, i) => Object.assign(tape, this.tapes[i], { cells: this.tapes[i].cells.slice() }));
    copy.take(action);
    return copy;
  }

  /** Why the first choice cannot be taken, if it cannot. */
  haltsWith([action]: readonly (Action | undefined)[]): Ending | undefined {
    if (this.table.isFinal[this.state]) return 'final';
    return !action ? 'stuck' : this.fallsOff(action) ? 'fell off' : undefined;
  }
}
