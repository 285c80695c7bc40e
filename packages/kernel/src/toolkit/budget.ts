/** Budgets count steps and sizes, never seconds, so that a result is the same on every machine. */
import { LimitError, quote, StateproofError } from './errors.js';

/** Limits on constructions that can explode. Past one, they throw a `LimitError`. */
export interface Limits {
  /** The most states of a machine, or of a search through one. It bounds a machine's rules and the work of parsing too. */
  readonly maxStates?: number;
  /** The most symbols in an expression or a grammar. */
  readonly maxSize?: number;
}

export interface RunOptions extends Limits {
  /** Where in the word the head starts. Default 0. */
  readonly head?: number;
  /** For kinds that may not halt: the verdict is `unknown` after this many steps. */
  readonly maxSteps?: number;
}

export const DEFAULT_LIMITS: Required<Limits> = Object.freeze({ maxStates: 2_000_000, maxSize: 1_000_000 });

/** @internal A numeric option, checked: a NaN would silently switch a budget off. */
export function wholeNumber(name: string, x: unknown, max = Number.MAX_SAFE_INTEGER): number {
  if (typeof x === 'number' && Number.isInteger(x) && x >= 0 && x <= max) return x;
  const range = max < Number.MAX_SAFE_INTEGER ? `from 0 to ${max}` : '(0 or more)';
  throw new StateproofError(`${name} must be a whole number ${range}, but is ${quote(x)}.`);
}

/** @internal */
export function limitOf(name: keyof Limits, limits: Limits | undefined): number {
  return wholeNumber(name, limits?.[name] ?? DEFAULT_LIMITS[name]);
}

/** @internal The most rules of an automaton that is built: 50 for each state of `maxStates` up to 4,000,000, and then two for each. */
export function ruleLimitOf(limits: Limits | undefined): number {
  const maxStates = limitOf('maxStates', limits);
  return Math.max(20_000, Math.min(50 * maxStates, 2 * Math.max(maxStates, DEFAULT_LIMITS.maxStates)));
}

/** Counts the work of one job, so that it ends at the same point on every machine. */
export class Budget {
  spent = 0;

  /** `overspent` makes the error that `spend` throws. */
  constructor(
    readonly most: number,
    private readonly overspent: () => Error = () => new LimitError('The search', 'maxSteps', most),
  ) {}

  /** A budget that is one of the user's limits. `task` begins the error's sentence, as in "The table". */
  static of(task: string, option: string, most: number): Budget {
    return new Budget(most, () => new LimitError(task, option, most));
  }

  get left(): number {
    return this.most - this.spent;
  }

  /** Counts the work, and says whether the budget covers all the work so far. */
  covers(work = 1): boolean {
    this.spent += work;
    return this.spent <= this.most;
  }

  /** Counts the work, and throws if the budget does not cover it. */
  spend(work = 1): void {
    if (!this.covers(work)) throw this.overspent();
  }
}

/** @internal What `work` returns, or nothing if it outgrows a limit. */
export function unlessTooLarge<T>(work: () => T): T | undefined {
  try {
    return work();
  } catch (error) {
    if (error instanceof LimitError) return undefined;
    throw error;
  }
}
