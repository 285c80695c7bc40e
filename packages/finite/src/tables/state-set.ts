/** A set of states that is emptied in constant time. The members are `items[0 … size - 1]`, in order of arrival. */
export class StateSet {
  readonly items: Int32Array;
  size = 0;
  /** A state is a member while its stamp is the current one. */
  private readonly stamps: Int32Array;
  private stamp = 1;

  constructor(states: number) {
    this.items = new Int32Array(states);
    this.stamps = new Int32Array(states);
  }

  has(state: number): boolean {
    return this.stamps[state] === this.stamp;
  }

  add(state: number): void {
    if (this.stamps[state] === this.stamp) return;
    this.stamps[state] = this.stamp;
    this.items[this.size++] = state;
  }

  clear(): void {
    this.size = 0;
    if (++this.stamp < 2 ** 30) return;
    this.stamps.fill(0);
    this.stamp = 1;
  }

  /** Whether some member has its flag set. */
  meets(flags: Uint8Array): boolean {
    for (let i = 0; i < this.size; i++) if (flags[this.items[i]]) return true;
    return false;
  }

  toArray(): Int32Array {
    return this.items.subarray(0, this.size);
  }
}
