/** Thrown when the search for a proof has gone on for long enough. */
export class GaveUp extends Error {}

const MOST_WORK = 20_000;

/** Counts the steps of one search, so that it ends at the same point on every machine. */
export class Effort {
  private work = 0;

  charge(work: number): void {
    if ((this.work += work) > MOST_WORK) throw new GaveUp();
  }
}
