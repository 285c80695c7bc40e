/** A list of integers that grows. `items` is only valid up to `length`, and only until the next push. */
export class IntList {
  items: Int32Array = new Int32Array(16);
  length = 0;

  push(x: number): void {
    if (this.length === this.items.length) this.reserve(1);
    this.items[this.length++] = x;
  }

  /** Pushes the first `count` of `source`. */
  append(source: Int32Array, count: number): void {
    if (this.length + count > this.items.length) this.reserve(count);
    const { items, length } = this;
    for (let i = 0; i < count; i++) items[length + i] = source[i];
    this.length += count;
  }

  toArray(): Int32Array {
    return this.items.subarray(0, this.length);
  }

  private reserve(more: number): void {
    const larger = new Int32Array(2 * (this.length + more));
    larger.set(this.items);
    this.items = larger;
  }
}
