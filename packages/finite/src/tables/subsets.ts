import { DfaTable } from './dfa-table.js';
import { IntList } from './int-list.js';
import type { NfaTable } from './nfa-table.js';
import type { StateLimit } from './state-limit.js';
import { StateNames } from './state-names.js';
import type { StateSet } from './state-set.js';
import { SubsetIndex } from './subset-index.js';

/** Numbers the ε-closed sets of an NFA's states as they are reached. Number 0 is the closure of the start state. */
export class Subsets {
  readonly index: SubsetIndex;
  /** For each set, whether it has a final state. */
  readonly isFinal = new IntList();
  private readonly reached: StateSet;

  constructor(
    readonly nfa: NfaTable,
    private readonly limit: StateLimit,
    /** Whether the sets become a DFA that is handed back, and are not only searched. */
    private readonly isResult = false,
  ) {
    this.index = new SubsetIndex(nfa.size);
    this.reached = nfa.startSet();
    this.numberOf(this.reached);
  }

  get size(): number {
    return this.isFinal.length;
  }

  /** The ε-closure of all the states to which the members of `subset` go on `symbol`. */
  after(subset: number, symbol: number): number {
    const { index, reached } = this;
    this.nfa.advance(index.pool.items, index.begin(subset), index.end(subset), symbol, reached);
    return this.numberOf(reached);
  }

  /** The DFA that has the sets so far for its states, each named after its members. */
  withRules(next: Int32Array): DfaTable {
    const { nfa, index, size } = this;
    const names = StateNames.ofSets(nfa.names, size, (subset) => index.members(subset));
    return new DfaTable(
      { alphabet: nfa.alphabet, start: 0, isFinal: new Uint8Array(this.isFinal.toArray()), names },
      next,
    );
  }

  private numberOf(set: StateSet): number {
    const subset = this.index.intern(set);
    if (subset < this.size) return subset;
    const rules = subset * this.nfa.alphabet.length;
    this.limit.check(subset + 1, this.index.pool.length + rules, this.isResult ? rules : 0);
    this.isFinal.push(set.meets(this.nfa.isFinal) ? 1 : 0);
    return subset;
  }
}
