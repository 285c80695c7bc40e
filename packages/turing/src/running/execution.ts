/** One run of a machine, of which `apply`, `trace` and `run` are three views. That is why they agree. */
import { quote, wholeNumber, type RunOptions, type Verdict, type Word } from '@stateproof/kernel';
import type { TuringMachine } from '../kinds.js';
import { runDeterministic } from './deterministic.js';
import { MachineState, type Ending } from './machine-state.js';
import { search } from './search.js';
import { Table, type Action } from './table.js';

export interface TmConfiguration {
  readonly state: string;
  /** An index into `tape`. */
  readonly head: number;
  /** The input, and the cells visited. */
  readonly tape: Word;
  /** Of a multitape machine: all the heads and tapes. `head` and `tape` are the first. */
  readonly heads?: readonly number[];
  readonly tapes?: readonly Word[];
}

/** A step of a search costs time and memory, and a deterministic step next to none. */
export const DEFAULT_MAX_STEPS = { deterministic: 10_000_000, nondeterministic: 1_000_000 };
const FURTHEST_HEAD = 1_000_000;

export class Execution {
  readonly ending: Ending;
  readonly table: Table;
  /** Where the run, or the branch of it that is shown, ends. */
  readonly last: MachineState;
  readonly input: readonly number[];
  readonly head: number;
  private readonly actions?: readonly Action[];

  /** Every symbol of `tape` must be one of the machine's. */
  constructor(
    private readonly m: TuringMachine,
    tape: Word,
    options?: RunOptions,
  ) {
    const table = Table.of(m);
    this.table = table;
    const maxSteps = wholeNumber(
      'maxSteps',
      options?.maxSteps ?? DEFAULT_MAX_STEPS[table.isDeterministic ? 'deterministic' : 'nondeterministic'],
    );
    this.input = tape.map((symbol) => table.codes.get(symbol) as number);
    this.head = wholeNumber('head', options?.head ?? 0, tape.length + FURTHEST_HEAD);
    this.last = this.restart();
    if (table.isDeterministic) {
      this.ending = runDeterministic(this.last, maxSteps);
    } else {
      ({ ending: this.ending, actions: this.actions } = search(table, this.input, this.head, maxSteps));
      for (const action of this.actions) this.last.take(action);
    }
  }

  get verdict(): Verdict {
    return this.ending === 'budget' ? 'unknown' : this.table.isAccepting[this.last.state] ? 'accept' : 'reject';
  }

  get halted(): boolean {
    return ['final', 'stuck', 'fell off'].includes(this.ending);
  }

  /** Why it does not accept. */
  get reason(): string | undefined {
    const { table, last, ending, verdict } = this;
    if (verdict === 'accept') return undefined;
    const state = table.states[last.state];
    if (ending === 'budget') return `It is still running, in state ${state}, when its steps are used up.`;
    const reasons = {
      final: `halts in ${state}, which does not accept`,
      stuck: `stops in ${state}, which has no rule for ${last.tapes.map((tape) => quote(table.symbols[tape.at(tape.head)])).join(', ')}`,
      'fell off': `moves off the left end of the tape, from state ${state}`,
      repeats: 'repeats a configuration, so it never halts',
      'runs off': 'runs off into the blanks for ever, so it never halts',
    };
    return table.isDeterministic ? `It ${reasons[ending]}.` : `No branch accepts. One of them ${reasons[ending]}.`;
  }

  restart(): MachineState {
    return new MachineState(this.table, this.input, this.head);
  }

  /** Takes a machine from `restart` one step further along the run. */
  advance(machine: MachineState): void {
    machine.take(this.actions?.[machine.steps] ?? machine.choices()[0]);
  }

  describe(machine: MachineState): TmConfiguration {
    const { states, symbols } = this.table;
    const heads = machine.tapes.map(({ head, first }) => head - first);
    const tapes = machine.tapes.map((tape) => Array.from(tape.contents(), (code) => symbols[code]));
    return {
      state: states[machine.state],
      head: heads[0],
      tape: tapes[0],
      ...(this.m.kind === 'mttm' && { heads, tapes }),
    };
  }
}
