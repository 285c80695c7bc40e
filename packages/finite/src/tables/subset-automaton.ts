import { DfaTable, type Deterministic } from './dfa-table.js';
import { IntList } from './int-list.js';
import type { NfaTable } from './nfa-table.js';
import type { StateLimit } from './state-limit.js';
import type { SubsetIndex } from './subset-index.js';
import { Subsets } from './subsets.js';
import type { Table } from './values.js';

const UNEXPLORED = -2;

/** The DFA whose states are ε-closed sets of an NFA's states, built only as far as it is walked. */
export class SubsetAutomaton implements Deterministic {
  readonly start = 0;
  readonly subsets: SubsetIndex;
  private readonly sets: Subsets;
  private readonly next = new IntList();
  private readonly width: number;

  constructor(
    readonly nfa: NfaTable,
    limit: StateLimit,
  ) {
    this.width = nfa.alphabet.length;
    this.sets = new Subsets(nfa, limit);
    this.subsets = this.sets.index;
  }

  get size(): number {
    return this.sets.size;
  }

  step(state: number, symbol: number): number {
    const { next } = this;
    const cell = state * this.width + symbol;
    while (next.length <= cell) next.push(UNEXPLORED);
    if (next.items[cell] === UNEXPLORED) next.items[cell] = this.sets.after(state, symbol);
    return next.items[cell];
  }

  accepts(state: number): boolean {
    return this.sets.isFinal.items[state] === 1;
  }
}

export function deterministic(table: Table, limit: StateLimit): Deterministic {
  return table instanceof DfaTable ? table : new SubsetAutomaton(table, limit);
}
