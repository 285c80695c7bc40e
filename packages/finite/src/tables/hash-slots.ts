export const FREE = -1;

/** An open-addressing hash table of the numbers 0, 1, 2, …. Its owner stores what they stand for, and probes. */
export class HashSlots {
  /** Slot `s` holds a number at `2s` and that number's hash at `2s + 1`, so that a probe reads one cache line. */
  private cells: Int32Array = new Int32Array(32).fill(FREE);
  private mask = 15;
  size = 0;

  first(hash: number): number {
    return hash & this.mask;
  }

  after(slot: number): number {
    return (slot + 1) & this.mask;
  }

  numberAt(slot: number): number {
    return this.cells[2 * slot];
  }

  hashAt(slot: number): number {
    return this.cells[2 * slot + 1];
  }

  /** Puts the next number into a free slot. */
  claim(slot: number, hash: number): number {
    this.cells[2 * slot] = this.size;
    this.cells[2 * slot + 1] = hash;
    if (2 * ++this.size > this.mask) this.grow();
    return this.size - 1;
  }

  private grow(): void {
    const old = this.cells;
    const factor = old.length < 2 ** 20 ? 4 : 2;
    const cells = new Int32Array(factor * old.length).fill(FREE);
    this.cells = cells;
    const mask = cells.length / 2 - 1;
    this.mask = mask;
    for (let i = 0; i < old.length; i += 2) {
      if (old[i] === FREE) continue;
      let slot = old[i + 1] & mask;
      while (cells[2 * slot] !== FREE) slot = (slot + 1) & mask;
      cells[2 * slot] = old[i];
      cells[2 * slot + 1] = old[i + 1];
    }
  }
}

export function hashOf(x: number): number {
  x = Math.imul(x ^ (x >>> 16) ^ 0x2545f491, 0x85ebca6b);
  x = Math.imul(x ^ (x >>> 13), 0xc2b2ae35);
  return x ^ (x >>> 16);
}
