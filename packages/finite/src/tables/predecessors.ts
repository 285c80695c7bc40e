import type { DfaTable } from './dfa-table.js';
import { newCells } from './frame.js';
import type { Partition } from './partition.js';

/** The inverse of a complete DFA's δ. */
export class Predecessors {
  private readonly width: number;
  private readonly bounds: Int32Array;
  private readonly sources: Int32Array;

  constructor({ next, size, alphabet }: DfaTable) {
    const width = alphabet.length;
    this.width = width;
    const bounds = newCells(size, width, 1);
    this.bounds = bounds;
    const sources = newCells(size, width);
    this.sources = sources;
    for (let from = 0, cell = 0; from < size; from++) {
      for (let symbol = 0; symbol < width; symbol++) bounds[next[cell++] * width + symbol]++;
    }
    for (let cell = 1; cell < bounds.length; cell++) bounds[cell] += bounds[cell - 1];
    for (let from = 0, cell = 0; from < size; from++) {
      for (let symbol = 0; symbol < width; symbol++) sources[--bounds[next[cell++] * width + symbol]] = from;
    }
  }

  /** Marks each state that goes to `to` on `symbol`. */
  markIn(blocks: Partition, to: number, symbol: number): void {
    const cell = to * this.width + symbol;
    for (let i = this.bounds[cell], end = this.bounds[cell + 1]; i < end; i++) blocks.mark(this.sources[i]);
  }
}
