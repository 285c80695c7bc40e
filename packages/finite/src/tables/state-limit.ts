import { DEFAULT_LIMITS, LimitError, limitOf, ruleLimitOf, type Limits } from '@stateproof/kernel';

/** How many numbers, such as members of subsets, a state may take on average. It bounds memory where states alone would not. */
const CELLS_PER_STATE = 50;

/** The `maxStates` of one task. */
export class StateLimit {
  readonly maxStates: number;
  private readonly maxCells: number;
  private readonly maxRules: number;

  constructor(
    private readonly task: string,
    limits: Limits | undefined,
  ) {
    this.maxStates = limitOf('maxStates', limits);
    this.maxCells = CELLS_PER_STATE * Math.max(this.maxStates, DEFAULT_LIMITS.maxStates / 100);
    this.maxRules = ruleLimitOf(limits);
  }

  /** `rules` are those of a result, which take far more room once they have names. */
  check(states: number, cells = 0, rules = 0): void {
    if (states > this.maxStates || cells > this.maxCells || rules > this.maxRules)
      throw new LimitError(this.task, 'maxStates', this.maxStates);
  }
}
