/** Giving up is always sound: the tests then give the verdict. */
import { LimitError } from '@stateproof/kernel';

/** Its message completes "It is not proved, because…". */
export class GiveUp extends Error {
  static caught<T>(work: () => T): T | GiveUp {
    try {
      return work();
    } catch (error) {
      if (error instanceof GiveUp) return error;
      if (error instanceof LimitError) return new GiveUp('the theorem is too large');
      throw error;
    }
  }
}

/** One budget for all the steps of a proof. */
export class Budget {
  constructor(private left: number) {}

  spend(steps = 1): void {
    if ((this.left -= steps) < 0) throw new GiveUp('the search for a proof ran out of steps');
  }
}
