/**
 * Builds a machine from its start state outwards, so that only the reachable states are made.
 *
 * A construction numbers its states 0, 1, 2, … as it first names them, the start first. So the states that have been
 * found are their own queue: we take them in turn, and each may add more, until none is left.
 */
import { IntList } from './int-list.js';
import { RuleList } from './nfa-table.js';

interface Found {
  /** How many states have been named so far. */
  readonly size: number;
}

/** The transition table of a DFA. `onState` is told of each state as its row is complete, with the table so far. */
export function exploreDfa(
  states: Found,
  symbols: number,
  next: (state: number, symbol: number) => number,
  onState?: (state: number, rows: Int32Array) => void,
): Int32Array {
  const rows = new IntList();
  for (let state = 0; state < states.size; state++) {
    for (let symbol = 0; symbol < symbols; symbol++) rows.push(next(state, symbol));
    onState?.(state, rows.toArray());
  }
  return rows.toArray();
}

/** The rules of an NFA. `leave` calls `go` for each rule from its state, and `check` is told how many there are by now. */
export function exploreNfa(
  states: Found,
  leave: (state: number, go: (symbol: number, to: number) => void) => void,
  check: (rules: number) => void,
): RuleList {
  const rules = new RuleList();
  let state = 0;
  const go = (symbol: number, to: number): void => {
    rules.add(state, symbol, to);
    check(rules.size);
  };
  for (; state < states.size; state++) {
    leave(state, go);
    check(rules.size);
  }
  return rules;
}

/** Gives new numbers 0, 1, 2, … to some of the numbers below `limit`, as they are first asked for. */
export class Renumbering implements Found {
  size = 0;
  /** By new number. */
  readonly old: Int32Array;
  private readonly numbers: Int32Array;

  constructor(limit: number) {
    this.old = new Int32Array(limit);
    this.numbers = new Int32Array(limit).fill(-1);
  }

  of(old: number): number {
    if (this.numbers[old] < 0) {
      this.numbers[old] = this.size;
      this.old[this.size++] = old;
    }
    return this.numbers[old];
  }
}
