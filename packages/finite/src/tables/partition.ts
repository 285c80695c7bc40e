/** A partition of the states 0 … n - 1 into blocks, which can only be split. Each block is a range of `states`. */
export class Partition {
  size = 1;
  readonly states: Int32Array;
  readonly blockOf: Int32Array;
  readonly begin: Int32Array;
  readonly end: Int32Array;
  private readonly placeOf: Int32Array;
  /** A block's marked states come first, and stop here. */
  private readonly unmarked: Int32Array;
  /** The states that have a block to themselves. Marking one could split nothing. */
  private readonly isAlone: Uint8Array;
  private readonly touched: Int32Array;
  private touchedCount = 0;
  /** The blocks that have been split off, and not yet taken. */
  private readonly fresh: number[] = [];

  constructor(n: number) {
    this.states = new Int32Array(n);
    for (let state = 0; state < n; state++) this.states[state] = state;
    this.placeOf = this.states.slice();
    this.blockOf = new Int32Array(n);
    this.begin = new Int32Array(n);
    this.end = new Int32Array(n);
    this.unmarked = new Int32Array(n);
    this.isAlone = new Uint8Array(n);
    this.touched = new Int32Array(n);
    this.end[0] = n;
  }

  /** The states whose flag is set, and the others. */
  static byFlag(flags: Uint8Array): Partition {
    const blocks = new Partition(flags.length);
    for (let state = 0; state < flags.length; state++) if (flags[state]) blocks.mark(state);
    blocks.split();
    return blocks;
  }

  /** The smaller part of some split. Each is given out once. */
  takeNew(): number | undefined {
    return this.fresh.pop();
  }

  private anyMember(block: number): number {
    return this.states[this.begin[block]];
  }

  /** Copies a block's states, which marking would shuffle, and says how many they are. */
  copyMembers(block: number, into: Int32Array): number {
    const first = this.begin[block];
    const count = this.end[block] - first;
    for (let i = 0; i < count; i++) into[i] = this.states[first + i];
    return count;
  }

  /** Marks a state that is not yet marked. */
  mark(state: number): void {
    if (this.isAlone[state]) return;
    const { states, placeOf } = this;
    const block = this.blockOf[state];
    const place = this.unmarked[block]++;
    if (place === this.begin[block]) this.touched[this.touchedCount++] = block;
    const other = states[place];
    states[placeOf[state]] = other;
    placeOf[other] = placeOf[state];
    states[place] = state;
    placeOf[state] = place;
  }

  /** Splits the marked states from the unmarked in every block. The smaller part gets the next free number. */
  split(): void {
    const { begin, end, unmarked } = this;
    while (this.touchedCount > 0) {
      const block = this.touched[--this.touchedCount];
      const middle = unmarked[block];
      if (middle < end[block]) {
        const part = this.size++;
        this.fresh.push(part);
        if (middle - begin[block] <= end[block] - middle) {
          begin[part] = begin[block];
          end[part] = middle;
          begin[block] = middle;
        } else {
          end[part] = end[block];
          begin[part] = middle;
          end[block] = middle;
        }
        unmarked[part] = begin[part];
        for (let place = begin[part]; place < end[part]; place++) this.blockOf[this.states[place]] = part;
        if (end[part] - begin[part] === 1) this.isAlone[this.anyMember(part)] = 1;
        if (end[block] - begin[block] === 1) this.isAlone[this.anyMember(block)] = 1;
      }
      unmarked[block] = begin[block];
    }
  }
}
