/** A Turing machine's run as a table, with the head in brackets, and how it ends. */
import { quote, readWord, type RunOptions, type Word, type WordInput } from '@stateproof/kernel';
import { neverAccepts } from '../never/never.js';
import type { TmConfiguration } from '../running/execution.js';
import { execute, machineOf, missingArm, type AnyTm } from '../simulate.js';
import { symbolsOf } from '../kinds.js';

const SHOWN_STEPS = 100;
const SHOWN_CELLS = 30;

export function explain(m: AnyTm, input: WordInput, options?: RunOptions): string {
  const allowed = options?.head === undefined ? m.alphabet : symbolsOf(machineOf(m));
  const foreign = readWord(input, allowed).find((symbol) => !allowed.includes(symbol));
  if (foreign !== undefined) return `${quote(foreign)} is not in the alphabet.`;
  const execution = execute(m, input, options);
  const { last } = execution;
  const row = (steps: number, { state, head, tape, heads = [head], tapes = [tape] }: TmConfiguration): string[] => [
    String(steps),
    state,
    tapes.map((cells, i) => printTape(cells, heads[i])).join('  |  '),
  ];

  const rows = [['step', 'state', 'tape']];
  const shown = last.steps <= SHOWN_STEPS ? last.steps : SHOWN_STEPS / 5;
  for (const machine = execution.restart(); machine.steps < shown; execution.advance(machine))
    rows.push(row(machine.steps, execution.describe(machine)));
  if (shown < last.steps) rows.push(['…', '', '']);
  rows.push(row(last.steps, execution.describe(last)));
  const widths = [0, 1].map((column) => Math.max(...rows.map((cells) => cells[column].length)));
  const lines = rows.map((cells) =>
    cells
      .map((cell, column) => cell.padEnd(widths[column] ?? 0))
      .join('  ')
      .trimEnd(),
  );
  const isHopeless = execution.verdict === 'unknown' && neverAccepts(m, input, options);
  return [
    ...lines,
    missingArm(m, execution) ?? execution.reason ?? `It halts in ${execution.table.states[last.state]}.`,
    ...(isHopeless ? ['It is proved that it never accepts, however long it runs.'] : []),
  ].join('\n');
}

export function printTape(tape: Word, head: number): string {
  const from = Math.max(0, head - SHOWN_CELLS);
  const to = head + SHOWN_CELLS;
  const cells = tape.slice(from, to).map((symbol, i) => (from + i === head ? `[${symbol}]` : symbol));
  return `${from > 0 ? '… ' : ''}${cells.join(' ')}${to < tape.length ? ' …' : ''}`;
}
