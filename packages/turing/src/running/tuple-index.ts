/** Numbers tuples of integers 0, 1, 2, … as they are first seen. All have one width. */
export class TupleIndex {
  size = 0;
  private cells: Int32Array;
  private slots = new Int32Array(64).fill(-1);

  constructor(private readonly width: number) {
    this.cells = new Int32Array(32 * width);
  }

  get(tuple: number, i: number): number {
    return this.cells[tuple * this.width + i];
  }

  intern(tuple: Int32Array): number {
    const slot = this.slotOf(tuple, 0);
    if (this.slots[slot] >= 0) return this.slots[slot];
    for (let i = 0; i < this.width; i++) this.cells[this.size * this.width + i] = tuple[i];
    this.slots[slot] = this.size++;
    if (2 * this.size === this.slots.length) this.grow();
    return this.size - 1;
  }

  private slotOf(source: Int32Array, offset: number): number {
    const { cells, slots, width } = this;
    let hash = 0;
    for (let i = 0; i < width; i++) hash = Math.imul(hash ^ (hash >>> 15) ^ source[offset + i], 0x9e3779b1);
    for (let slot = hash >>> Math.clz32(slots.length - 1); ; slot = (slot + 1) & (slots.length - 1)) {
      let i = 0;
      if (slots[slot] < 0) return slot;
      while (i < width && cells[slots[slot] * width + i] === source[offset + i]) i++;
      if (i === width) return slot;
    }
  }

  private grow(): void {
    const old = this.cells;
    this.cells = new Int32Array(2 * old.length);
    this.cells.set(old);
    this.slots = new Int32Array(2 * this.slots.length).fill(-1);
    for (let tuple = 0; tuple < this.size; tuple++) this.slots[this.slotOf(old, tuple * this.width)] = tuple;
  }
}
