import { FREE, hashOf, HashSlots } from './hash-slots.js';
import { IntList } from './int-list.js';
import type { StateSet } from './state-set.js';

/**
 * Numbers sets of states 0, 1, 2, … as they are first seen.
 *
 * A set's hash is the sum of its members' hashes, so nothing is ever sorted.
 */
export class SubsetIndex {
  /** The members of subset `s` lie from `begin(s)` up to `end(s)`. */
  readonly pool = new IntList();
  private readonly bounds = new IntList();
  private readonly slots = new HashSlots();
  private readonly stateHashes: Int32Array;

  constructor(states: number) {
    this.stateHashes = new Int32Array(states).map((_, state) => hashOf(state));
    this.bounds.push(0);
  }

  begin(subset: number): number {
    return this.bounds.items[subset];
  }

  end(subset: number): number {
    return this.bounds.items[subset + 1];
  }

  members(subset: number): Int32Array {
    return this.pool.items.subarray(this.begin(subset), this.end(subset));
  }

  intern(set: StateSet): number {
    const { slots, stateHashes } = this;
    const { items, size } = set;
    let hash = 0;
    for (let i = 0; i < size; i++) hash = (hash + stateHashes[items[i]]) | 0;
    let slot = slots.first(hash);
    for (let subset = slots.numberAt(slot); subset !== FREE; subset = slots.numberAt(slot)) {
      if (slots.hashAt(slot) === hash && this.end(subset) - this.begin(subset) === size && this.isWithin(subset, set))
        return subset;
      slot = slots.after(slot);
    }
    this.pool.append(items, size);
    this.bounds.push(this.pool.length);
    return slots.claim(slot, hash);
  }

  isWithin(subset: number, set: StateSet): boolean {
    const { items } = this.pool;
    for (let i = this.begin(subset), end = this.end(subset); i < end; i++) if (!set.has(items[i])) return false;
    return true;
  }
}
