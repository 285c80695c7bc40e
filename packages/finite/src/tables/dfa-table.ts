import { newCells, placesIn, type Frame, type RuleVisitor } from './frame.js';
import { NfaTable, RuleList } from './nfa-table.js';
import type { StateNames } from './state-names.js';

/** Where a missing rule leads: a trap that is not listed among the states. */
export const NOWHERE = -1;

/** A DFA that can be walked. Its states need not exist before they are reached. */
export interface Deterministic {
  readonly start: number;
  step(state: number, symbol: number): number;
  accepts(state: number): boolean;
}

/** A DFA on integers: δ(q, a) is `next[q · |Σ| + a]`. */
export class DfaTable implements Frame, Deterministic {
  readonly alphabet: readonly string[];
  readonly start: number;
  readonly isFinal: Uint8Array;
  readonly names: StateNames;
  readonly size: number;
  private nfa?: NfaTable;
  private rows?: Int32Array;

  constructor(
    frame: Frame,
    readonly next: Int32Array,
  ) {
    ({ alphabet: this.alphabet, start: this.start, isFinal: this.isFinal, names: this.names } = frame);
    this.size = frame.isFinal.length;
  }

  /** The table of rules that are known to be deterministic. */
  static of(frame: Frame, rules: { eachRule(visit: RuleVisitor): void }): DfaTable {
    const width = frame.alphabet.length;
    const next = newCells(frame.isFinal.length, width).fill(NOWHERE);
    rules.eachRule((from, symbol, to) => {
      next[from * width + symbol] = to;
    });
    return new DfaTable(frame, next);
  }

  step(state: number, symbol: number): number {
    return state === NOWHERE ? NOWHERE : this.next[state * this.alphabet.length + symbol];
  }

  /** `next`, with each state q given as q · |Σ|, where its row begins. A run then needs no multiplication. */
  nextRow(): Int32Array {
    this.rows ??= this.next.map((state) => state * this.alphabet.length);
    return this.rows;
  }

  accepts(state: number): boolean {
    return state !== NOWHERE && this.isFinal[state] === 1;
  }

  eachRule(visit: RuleVisitor): void {
    for (let from = 0, cell = 0; from < this.size; from++) {
      for (let symbol = 0; symbol < this.alphabet.length; symbol++) {
        if (this.next[cell] !== NOWHERE) visit(from, symbol, this.next[cell]);
        cell++;
      }
    }
  }

  /** The same machine over a wider alphabet. */
  over(alphabet: readonly string[]): DfaTable {
    const place = placesIn(alphabet, this.alphabet);
    if (!place) return this;
    const eachRule = (visit: RuleVisitor): void => this.eachRule((from, symbol, to) => visit(from, place[symbol], to));
    return DfaTable.of({ ...this, alphabet }, { eachRule });
  }

  asNfa(): NfaTable {
    if (this.nfa) return this.nfa;
    const rules = new RuleList();
    this.eachRule((from, symbol, to) => rules.add(from, symbol, to));
    this.nfa = new NfaTable(this, rules);
    return this.nfa;
  }
}
