import { LimitError } from '@stateproof/kernel';
import { Budget } from '@stateproof/kernel/internal';

export const NONE = -1;

/** An item's `child`, where its dot moved over a terminal, or over a nonterminal that derives ε. */
export const SCANNED = -2;
export const ERASED = -3;

/** The limit on a parse, in memory and in time, as multiples of `maxStates`. */
const ITEMS_PER_STATE = 16;
const WORK_PER_STATE = 250;

/**
 * The storage of an Earley parser, in columns of integers. It is kept from one short word to the next.
 *
 * A *call* is a nonterminal predicted at a position. An *item* is a dot in one of the rules of a call. It remembers
 * the first way in which it was reached: from the item `previous`, by the completed item `child`.
 */
export class Chart {
  items = 0;
  dot: Int32Array = new Int32Array(256);
  call: Int32Array = new Int32Array(256);
  previous: Int32Array = new Int32Array(256);
  child: Int32Array = new Int32Array(256);
  /** Links the items that wait for one call. */
  nextWaiter: Int32Array = new Int32Array(256);

  calls = 0;
  firstWaiter: Int32Array = new Int32Array(64);
  /** Where the call was made, and how many items wait for it. */
  origin: Int32Array = new Int32Array(64);
  waiting: Int32Array = new Int32Array(64);
  /** The last position at which the call was completed. */
  completedAt: Int32Array = new Int32Array(64);
  /** The waiter that completing the call is sure to lead to, once that has been worked out. */
  top: Int32Array = new Int32Array(64);

  /** A hash table of the current position's items. Older entries count as free, so it is never cleared. */
  private slots: Int32Array = new Int32Array(64);
  private begin = 0;
  private hashed = 0;
  private maxStates = 0;
  private budget = new Budget(0);

  private readonly tooLarge = (): LimitError => new LimitError('Parsing the word', 'maxStates', this.maxStates);

  reset(maxStates: number): void {
    this.items = 0;
    this.calls = 0;
    const work = WORK_PER_STATE * Math.max(maxStates, 1000);
    this.budget = new Budget(work, this.tooLarge);
    this.maxStates = maxStates;
    this.slots.fill(NONE);
  }

  spend(work: number): void {
    this.budget.spend(work);
  }

  startPosition(): void {
    this.begin = this.items;
    this.hashed = 0;
  }

  addCall(position: number): number {
    if (this.calls === this.top.length) {
      [this.firstWaiter, this.completedAt, this.top] = [this.firstWaiter, this.completedAt, this.top].map(larger);
      [this.origin, this.waiting] = [this.origin, this.waiting].map(larger);
    }
    this.firstWaiter[this.calls] = NONE;
    this.top[this.calls] = NONE;
    this.origin[this.calls] = position;
    // Its empty completion is never needed, because a dot moves over a nullable nonterminal by itself.
    this.completedAt[this.calls] = position;
    this.waiting[this.calls] = 0;
    return this.calls++;
  }

  addItem(dot: number, call: number, previous: number, child: number): number {
    if (this.items === this.dot.length) this.growItems();
    this.dot[this.items] = dot;
    this.call[this.items] = call;
    this.previous[this.items] = previous;
    this.child[this.items] = child;
    return this.items++;
  }

  /** Adds the item unless this position has it already. */
  addOnce(dot: number, call: number, previous: number, child: number): void {
    const slot = this.slotOf(dot, call);
    if (this.slots[slot] >= this.begin) return;
    this.slots[slot] = this.addItem(dot, call, previous, child);
    if (2 * ++this.hashed < this.slots.length) return;
    const old = this.slots;
    this.slots = new Int32Array(4 * old.length).fill(NONE);
    for (const item of old) if (item >= this.begin) this.slots[this.slotOf(this.dot[item], this.call[item])] = item;
  }

  private slotOf(dot: number, call: number): number {
    const { slots, begin } = this;
    const mask = slots.length - 1;
    let slot = (Math.imul(call, 0x9e3779b1) + Math.imul(dot, 0x85ebca6b)) >>> Math.clz32(mask);
    while (slots[slot] >= begin && (this.dot[slots[slot]] !== dot || this.call[slots[slot]] !== call))
      slot = (slot + 1) & mask;
    return slot;
  }

  private growItems(): void {
    if (this.items >= ITEMS_PER_STATE * this.maxStates) throw this.tooLarge();
    const columns = [this.dot, this.call, this.previous, this.child, this.nextWaiter].map(larger);
    [this.dot, this.call, this.previous, this.child, this.nextWaiter] = columns;
  }
}

function larger(column: Int32Array): Int32Array {
  const copy = new Int32Array((column.length < 2 ** 20 ? 8 : 2) * column.length);
  copy.set(column);
  return copy;
}
