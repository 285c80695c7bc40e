/**
 * Runs a deterministic machine, with no history.
 *
 * The run is cut into stretches that double in length, and each begins under a new `LoopWatch` (Brent's method).
 * Watching is slow, so it covers the whole of the early stretches but only a small part of the later ones.
 */
import { LoopWatch } from './loop-watch.js';
import type { Ending, MachineState } from './machine-state.js';

const WATCHED_IN_FULL = 2 ** 14;
const WATCHED_SHARE = 1 / 256;

export function runDeterministic(machine: MachineState, maxSteps: number): Ending {
  for (let stretch = 1; ; stretch *= 2) {
    const end = Math.min(machine.steps + stretch, maxSteps);
    const watched = machine.steps + Math.max(WATCHED_IN_FULL, stretch * WATCHED_SHARE);
    for (let watch: LoopWatch | undefined = new LoopWatch(machine); ;) {
      if (machine.steps >= watched) watch = undefined;
      if (!watch && machine.tapes.length === 1) sprint(machine, end);
      const choices = machine.choices();
      const halt = machine.haltsWith(choices);
      if (halt) return halt;
      if (machine.steps === end) break;
      machine.take(choices[0]);
      const loop = watch?.check();
      if (loop) return loop;
    }
    if (end === maxSteps) return 'budget';
  }
}

/** The tight loop. It stops where a step needs care: with no rule, or just before one onto an unvisited cell. */
function sprint(machine: MachineState, end: number): void {
  const { rows, rowLength, unvisited } = machine.table;
  const [tape] = machine.tapes;
  const { cells } = tape;
  const budget = Math.min(end - machine.steps, 2 ** 30) | 0;
  let row = machine.state * rowLength;
  let head = tape.zero + tape.head;
  let symbol = cells[head];
  let steps = 0;
  while (steps < budget) {
    const rule = row + 3 * symbol;
    const to = rows[rule];
    const written = rows[rule + 1];
    const shift = rows[rule + 2];
    if (to < 0 || cells[head + shift] === unvisited) break;
    // A rule that keeps its state applies again on each equal symbol, so a whole run of them is crossed at once.
    const length = to === row && shift !== 0 ? runLength(cells, head, shift, budget - steps) : 1;
    if (written !== symbol) for (let i = 0; i < length; i++) cells[head + i * shift] = written;
    steps += length;
    head += length * shift;
    row = to;
    symbol = cells[head];
  }
  machine.state = row / rowLength;
  machine.steps += steps;
  tape.head = head - tape.zero;
}

/** How many steps lead over symbols that equal the one at `head`. The last is left out, since it may be onto an unvisited cell. */
function runLength(cells: Uint16Array, head: number, shift: number, most: number): number {
  const symbol = cells[head];
  let end = head + shift;
  while (cells[end] === symbol) end += shift;
  return Math.max(1, Math.min((end - head) * shift - 1, most));
}
