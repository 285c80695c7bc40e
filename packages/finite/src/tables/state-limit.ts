import { DEFAULT_LIMITS, LimitError, limitOf, type Limits } from '@stateproof/kernel';

/** How many rules, or members of subsets, a state may have on average. It bounds memory where states alone would not. */
const CELLS_PER_STATE = 50;

/** The `maxStates` of one task. */
export class StateLimit {
  readonly maxStates: number;
  private readonly maxCells: number;

  constructor(
    private readonly task: string,
    limits: Limits | undefined,
  ) {
    this.maxStates = limitOf('maxStates', limits);
    this.maxCells = CELLS_PER_STATE * Math.max(this.maxStates, DEFAULT_LIMITS.maxStates / 100);
  }

  check(states: number, cells = 0): void {
    if (states > this.maxStates || cells > this.maxCells) throw new LimitError(this.task, 'maxStates', this.maxStates);
  }
}
