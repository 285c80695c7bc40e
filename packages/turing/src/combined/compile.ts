/**
 * A combined machine as an ordinary one that leaves the same tape and head.
 *
 * A state is a point of the flowchart, with the values of its variables and the state of the machine that runs there.
 * Gotos, branches and captures only look at the symbol under the head, so they are followed here and cost no step.
 * A machine hands over in any final state; if it is the last, that is the state in which the whole halts.
 */
import { BLANK, type Limits, type Word } from '@stateproof/kernel';
import { MachineBuilder, stay, type Behaviour } from '../builder.js';
import type { Tm } from '../kinds.js';
import { rulesByState } from '../transformers/operand.js';
import { sharedTapeOf, validCtm, type Ctm } from './ctm.js';
import { flowchartOf, pastJumps, type Point } from './flowchart.js';

export interface Compiled {
  readonly machine: Tm;
  /** The path of the branch that leaves `state` with no rule for `symbol`, if it is a branch that does. */
  readonly branchWithoutArm: (state: string, symbol: string) => string | undefined;
}

const made = new WeakMap<Ctm, Compiled>();

export function compile(given: Ctm, limits?: Limits): Compiled {
  const m = validCtm(given);
  const compiled = made.get(m) ?? build(m, limits);
  made.set(m, compiled);
  return compiled;
}

function build(m: Ctm, limits?: Limits): Compiled {
  const { symbols, conventions: { blank, leftEnd } = { blank: BLANK, leftEnd: 'extend' } } = sharedTapeOf(m);
  const result = new MachineBuilder('The combined machine, written out,', m.alphabet, blank, limits);
  for (const symbol of symbols) if (symbol !== blank && !m.alphabet.includes(symbol)) result.symbol(symbol);
  const gaps = new Map<string, string>();
  const keyOf = (point: Point, values: Word, ...rest: string[]): (string | number)[] => [
    point.id,
    point.path.slice('steps'.length, 60),
    ...values,
    ...rest,
  ];

  /** The state for going on at `from`. `halt` is the state for when nothing is left to do. */
  function at(from: Point, given: Word, halt = (): string => result.final('h', true)): string {
    const point = pastJumps(from);
    if (point.instruction.type === 'end') return halt();
    const values = given.slice(0, point.variables.length);
    const self: string = result.state(keyOf(point, values), (symbol) => react(self, point, values, symbol));
    return self;
  }

  function react(self: string, point: Point, values: Word, symbol: string): ReturnType<Behaviour> {
    for (const seen = new Set<string>(); ;) {
      values = values.slice(0, point.variables.length);
      // Going round without ever reaching a machine is a loop on the spot.
      if (seen.size === seen.add(JSON.stringify([point.id, values])).size) return stay(self);
      const { instruction } = point;
      if (instruction.type === 'end') return stay(at(point, values));
      if (instruction.type === 'write')
        return stay(
          at(instruction.next, values),
          values[point.variables.lastIndexOf(instruction.name)] ?? instruction.name,
        );
      if (instruction.type === 'run') {
        const { start, finals } = instruction.machine;
        return finals.includes(start) ? stay(within(point, values, start)) : behaviourOf(point, values, start)(symbol);
      }
      if (instruction.type === 'capture') values = [...values, symbol];
      const next = instruction.type === 'branch' ? instruction.arms.get(symbol) : instruction.next;
      if (!next) return void gaps.set(JSON.stringify([self, symbol]), point.path);
      point = next;
    }
  }

  const runAt = (point: Point): { machine: Tm; next: Point } => point.instruction as { machine: Tm; next: Point };

  function within(point: Point, values: Word, state: string): string {
    const { machine, next } = runAt(point);
    if (machine.finals.includes(state))
      return at(next, values, () => result.final(state, machine.accept?.includes(state) ?? true));
    return state === machine.start
      ? at(point, values)
      : result.state(keyOf(point, values, state), behaviourOf(point, values, state));
  }

  function behaviourOf(point: Point, values: Word, state: string): Behaviour {
    return (symbol) =>
      rulesByState(runAt(point).machine)(state, symbol).map(([, , to, write, move]) => ({
        to: within(point, values, to),
        write,
        move,
      }));
  }

  const machine = result.build(at(flowchartOf(m, limits), []), leftEnd);
  return { machine, branchWithoutArm: (state, symbol) => gaps.get(JSON.stringify([state, symbol])) };
}
