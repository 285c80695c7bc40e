/** A binary heap. Of two items with one priority, the one that came first leaves first. */
export class Heap<T> {
  private readonly entries: { item: T; priority: number; arrival: number }[] = [];
  private arrivals = 0;

  push(item: T, priority: number): void {
    let i = this.entries.push({ item, priority, arrival: this.arrivals++ }) - 1;
    while (i > 0 && this.swapIfBefore(i, (i - 1) >> 1)) i = (i - 1) >> 1;
  }

  pop(): { item: T; priority: number } | undefined {
    const least = this.entries[0];
    const last = this.entries.pop();
    if (!last || last === least) return last;
    this.entries[0] = last;
    let i = 0;
    while (2 * i + 1 < this.entries.length) {
      let child = 2 * i + 1;
      if (child + 1 < this.entries.length && this.isBefore(child + 1, child)) child++;
      if (!this.swapIfBefore(child, i)) break;
      i = child;
    }
    return least;
  }

  private isBefore(i: number, j: number): boolean {
    const a = this.entries[i];
    const b = this.entries[j];
    return (a.priority - b.priority || a.arrival - b.arrival) < 0;
  }

  private swapIfBefore(i: number, j: number): boolean {
    if (!this.isBefore(i, j)) return false;
    [this.entries[i], this.entries[j]] = [this.entries[j], this.entries[i]];
    return true;
  }
}
