import { DfaTable, type Deterministic } from './dfa-table.js';
import { IntList } from './int-list.js';
import type { NfaTable } from './nfa-table.js';
import type { StateLimit } from './state-limit.js';
import type { StateSet } from './state-set.js';
import { SubsetIndex } from './subset-index.js';
import type { Table } from './values.js';

const UNEXPLORED = -2;

/** The DFA whose states are ε-closed sets of an NFA's states, built only as far as it is walked. */
export class SubsetAutomaton implements Deterministic {
  readonly start: number;
  readonly subsets: SubsetIndex;
  readonly next = new IntList();
  readonly isFinal = new IntList();
  private readonly reached: StateSet;
  private readonly width: number;

  constructor(
    readonly nfa: NfaTable,
    private readonly limit: StateLimit,
  ) {
    this.width = nfa.alphabet.length;
    this.subsets = new SubsetIndex(nfa.size);
    this.reached = nfa.startSet();
    this.start = this.stateOf(this.reached);
  }

  get size(): number {
    return this.isFinal.length;
  }

  step(state: number, symbol: number): number {
    const cell = state * this.width + symbol;
    if (this.next.items[cell] !== UNEXPLORED) return this.next.items[cell];
    const { subsets, reached } = this;
    this.nfa.advance(subsets.pool.items, subsets.begin(state), subsets.end(state), symbol, reached);
    const target = this.stateOf(reached);
    return (this.next.items[cell] = target);
  }

  accepts(state: number): boolean {
    return this.isFinal.items[state] === 1;
  }

  private stateOf(set: StateSet): number {
    const state = this.subsets.intern(set);
    if (state < this.isFinal.length) return state;
    this.limit.check(state + 1, this.subsets.pool.length + this.next.length);
    this.isFinal.push(set.meets(this.nfa.isFinal) ? 1 : 0);
    for (let symbol = 0; symbol < this.width; symbol++) this.next.push(UNEXPLORED);
    return state;
  }
}

export function deterministic(table: Table, limit: StateLimit): Deterministic {
  return table instanceof DfaTable ? table : new SubsetAutomaton(table, limit);
}
