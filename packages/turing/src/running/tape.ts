import { BLANK_CODE } from './table.js';

/**
 * A tape in a typed array. Positions count from the first cell of the input, and `cells[zero + position]` holds one.
 * The cells from `first` to `last` are the input and those visited. The others hold the code `unvisited`.
 */
export class Tape {
  cells: Uint16Array;
  zero = 8;
  first = 0;
  last: number;

  constructor(
    input: readonly number[],
    public head: number,
    private readonly unvisited: number,
  ) {
    this.last = Math.max(input.length - 1, head);
    this.cells = new Uint16Array(this.last + 2 * this.zero).fill(unvisited);
    this.cells.fill(BLANK_CODE, this.zero, this.zero + this.last + 1).set(input, this.zero);
  }

  at(position: number): number {
    return position < this.first || position > this.last ? BLANK_CODE : this.cells[this.zero + position];
  }

  /** Counts the cell under the head as visited. There is always an unvisited cell beyond either end. */
  visit(): void {
    if (this.head >= this.first && this.head <= this.last) return;
    this.first = Math.min(this.first, this.head);
    this.last = Math.max(this.last, this.head);
    this.cells[this.zero + this.head] = BLANK_CODE;
    if (this.zero + this.first > 0 && this.zero + this.last < this.cells.length - 1) return;
    const old = this.cells;
    const margin = this.cells.length >> 1;
    this.cells = new Uint16Array(old.length + 2 * margin).fill(this.unvisited);
    this.cells.set(old, margin);
    this.zero += margin;
  }

  contents(): Uint16Array {
    return this.cells.slice(this.zero + this.first, this.zero + this.last + 1);
  }
}
