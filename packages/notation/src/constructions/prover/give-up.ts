/** Giving up is always sound: the tests then give the verdict. */
import { LimitError } from '@stateproof/kernel';

/** Its message completes "It is not proved, because…". */
export class GiveUp extends Error {
  static caught<T>(work: () => T): T | GiveUp {
    try {
      return work();
    } catch (error) {
      if (error instanceof GiveUp) return error;
      if (error instanceof LimitError) return tooLarge();
      throw error;
    }
  }
}

export const tooLarge = (): GiveUp => new GiveUp('the theorem is too large');

export function cannotFollow(part: string): never {
  throw new GiveUp(`the prover cannot follow ${part} in the theorem`);
}

/** What the construction threw, as the end of a reason for giving up. */
export function clauseFor(thrown: unknown): string {
  return thrown instanceof Error ? thrown.message.replace(/\.$/, '') : 'unknown';
}
