/** Numbers things from 0, in the order in which they are first met. A loop over `items` also visits those that it adds. */
export class Numbering<T> {
  readonly items: T[] = [];
  private readonly numbers = new Map<unknown, number>();

  /** Two things are the same if they have the same key. */
  constructor(private readonly keyOf: (item: T) => unknown = (item) => JSON.stringify(item)) {}

  numberOf(item: T): number {
    const key = this.keyOf(item);
    const known = this.numbers.get(key);
    if (known !== undefined) return known;
    const number = this.items.length;
    this.items.push(item);
    this.numbers.set(key, number);
    return number;
  }
}
