import { FREE, hashOf, HashSlots } from './hash-slots.js';
import { IntList } from './int-list.js';

/** Numbers pairs of integers 0, 1, 2, … as they are first seen, and so also serves as a breadth-first queue. */
export class PairIndex {
  private readonly slots = new HashSlots();
  private readonly pairs = new IntList();

  get size(): number {
    return this.slots.size;
  }

  left(pair: number): number {
    return this.pairs.items[2 * pair];
  }

  right(pair: number): number {
    return this.pairs.items[2 * pair + 1];
  }

  intern(left: number, right: number): number {
    const { slots } = this;
    const hash = hashOf(hashOf(left) ^ right);
    let slot = slots.first(hash);
    for (let pair = slots.numberAt(slot); pair !== FREE; pair = slots.numberAt(slot)) {
      if (slots.hashAt(slot) === hash && this.left(pair) === left && this.right(pair) === right) return pair;
      slot = slots.after(slot);
    }
    this.pairs.push(left);
    this.pairs.push(right);
    return slots.claim(slot, hash);
  }
}
