import {
  isAccept,
  quote,
  readWord,
  StateproofError,
  type RunOptions,
  type Trace,
  type Verdict,
  type Word,
  type WordInput,
} from '@stateproof/kernel';
import { compile } from './combined/compile.js';
import type { Ctm } from './combined/ctm.js';
import { acceptingStates, valid } from './constructors.js';
import { symbolsOf, type TuringMachine } from './kinds.js';
import { Execution, type TmConfiguration } from './running/execution.js';

export type AnyTm = TuringMachine | Ctm;

export interface TmTrace extends Trace<TmConfiguration> {
  /** Why the word is not accepted. */
  readonly reason?: string;
  /** A very long run is too large to list. This many configurations are left out of `path`, just before its last. */
  readonly omitted?: number;
}

export interface RunResult extends TmConfiguration {
  /** False if it was proved never to halt, or its steps ran out. */
  readonly halted: boolean;
  readonly steps: number;
  /** What `apply` says. For a machine that only computes, any final state counts as accepting. */
  readonly verdict: Verdict;
  readonly reason?: string;
}

/** The most cells that a path holds in all, with a few more counted for each configuration. */
const PATH_CELLS = 20_000_000;

export const machineOf = (m: AnyTm): TuringMachine => (m?.kind === 'ctm' ? compile(m).machine : valid(m));

/** With a `head`, the word is a whole tape, which may have blanks and work symbols on it. */
function readInput(m: TuringMachine, input: WordInput, isTape: boolean): { word: Word; foreign?: string } {
  const symbols = isTape ? symbolsOf(m) : m.alphabet;
  // Text made of input symbols is split as input, whatever the work symbols are called.
  const plain = readWord(input, m.alphabet);
  const word = isTape && !plain.every((symbol) => m.alphabet.includes(symbol)) ? readWord(input, symbols) : plain;
  const allowed = new Set(symbols);
  return { word, foreign: word.find((symbol) => !allowed.has(symbol)) };
}

export function apply(given: AnyTm, input: WordInput, options?: RunOptions): Verdict {
  const m = machineOf(given);
  acceptingStates(m);
  const { word, foreign } = readInput(m, input, options?.head !== undefined);
  return foreign === undefined ? new Execution(m, word, options).verdict : 'reject';
}

export function accepts(m: AnyTm, word: WordInput, options?: RunOptions): boolean {
  return isAccept(apply(m, word, options));
}

/** The run. A nondeterministic machine that rejects has no path; one that runs out of steps shows its latest branch. */
export function trace(given: AnyTm, input: WordInput, options?: RunOptions): TmTrace {
  const m = machineOf(given);
  const { word, foreign } = readInput(m, input, options?.head !== undefined);
  acceptingStates(m);
  if (foreign !== undefined)
    return { verdict: 'reject', path: [], reason: `${quote(foreign)} is not in the alphabet.` };
  const execution = new Execution(m, word, options);
  const { verdict, last } = execution;
  const reason = missingArm(given, execution) ?? execution.reason;
  if (verdict === 'reject' && !execution.table.isDeterministic) return { verdict, path: [], reason };

  const path: TmConfiguration[] = [];
  for (
    let machine = execution.restart(), cells = 0;
    machine.steps < last.steps && cells < PATH_CELLS;
    execution.advance(machine)
  ) {
    path.push(execution.describe(machine));
    cells += machine.tapes.reduce((sum, tape) => sum + 20 + tape.last - tape.first, 0);
  }
  const omitted = last.steps - path.length;
  return {
    verdict,
    path: [...path, execution.describe(last)],
    ...(reason && { reason }),
    ...(omitted > 0 && { omitted }),
  };
}

/** The last configuration. For a nondeterministic machine: of a branch that accepts or, failing that, halts. */
export function run(given: AnyTm, tape: WordInput, options?: RunOptions): RunResult {
  const execution = execute(given, tape, options);
  const fault = missingArm(given, execution);
  if (fault) throw new StateproofError(fault);
  const { halted, verdict, reason, last } = execution;
  return { halted, ...execution.describe(last), steps: last.steps, verdict, ...(reason && { reason }) };
}

export function execute(given: AnyTm, tape: WordInput, options?: RunOptions): Execution {
  const m = machineOf(given);
  const { word, foreign } = readInput(m, tape, true);
  if (foreign === undefined) return new Execution(m, word, options);
  throw new StateproofError(`The tape has ${quote(foreign)}, which is not one of the machine's symbols.`);
}

export function missingArm(given: AnyTm, { ending, last, table }: Execution): string | undefined {
  if (given.kind !== 'ctm' || ending !== 'stuck') return undefined;
  const symbol = table.symbols[last.tapes[0].at(last.tapes[0].head)];
  const branch = compile(given).branchWithoutArm(table.states[last.state], symbol);
  return (
    branch &&
    `The branch at ${branch} has no arm for ${quote(symbol)}, which is under the head after step ${last.steps}.`
  );
}
