/** Thrown when the search for a proof has gone on for long enough. */
export class GaveUp extends Error {}

/** Counts the steps of one search, so that it ends at the same point on every machine. */
export class Effort {
  constructor(private left: number) {}

  charge(work: number): void {
    if ((this.left -= work) < 0) throw new GaveUp();
  }
}
