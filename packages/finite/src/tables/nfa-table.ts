import { newCells, placesIn, type Frame, type RuleVisitor } from './frame.js';
import { IntList } from './int-list.js';
import type { StateNames } from './state-names.js';
import { StateSet } from './state-set.js';

/** What an ε-rule reads. */
export const NO_SYMBOL = -1;

export class RuleList {
  private readonly triples = new IntList();

  get size(): number {
    return this.triples.length / 3;
  }

  add(from: number, symbol: number, to: number): void {
    this.triples.push(from);
    this.triples.push(symbol);
    this.triples.push(to);
  }

  eachRule(visit: RuleVisitor): void {
    const { items, length } = this.triples;
    for (let i = 0; i < length; i += 3) visit(items[i], items[i + 1], items[i + 2]);
  }
}

/** An NFA on integers: δ(q, a) is `targets` from `begin(q, a)` up to `end(q, a)`. */
export class NfaTable implements Frame {
  readonly alphabet: readonly string[];
  readonly start: number;
  readonly isFinal: Uint8Array;
  readonly names: StateNames;
  readonly size: number;
  readonly targets: Int32Array;
  readonly hasEpsilon: boolean;
  private readonly width: number;
  private readonly bounds: Int32Array;

  constructor(frame: Frame, rules: RuleList) {
    ({ alphabet: this.alphabet, start: this.start, isFinal: this.isFinal, names: this.names } = frame);
    this.size = frame.isFinal.length;
    const width = frame.alphabet.length + 1;
    this.width = width;

    // A counting sort by state and symbol, with ε first.
    const bounds = newCells(this.size, width, 2);
    this.bounds = bounds;
    const targets = new Int32Array(rules.size);
    this.targets = targets;
    let hasEpsilon = false;
    rules.eachRule((from, symbol) => {
      bounds[from * width + symbol + 3]++;
      hasEpsilon ||= symbol === NO_SYMBOL;
    });
    for (let cell = 1; cell < bounds.length; cell++) bounds[cell] += bounds[cell - 1];
    rules.eachRule((from, symbol, to) => {
      const cell = from * width + symbol + 2;
      targets[bounds[cell]] = to;
      bounds[cell]++;
    });
    this.hasEpsilon = hasEpsilon;
  }

  begin(state: number, symbol: number): number {
    return this.bounds[state * this.width + symbol + 1];
  }

  end(state: number, symbol: number): number {
    return this.bounds[state * this.width + symbol + 2];
  }

  /** δ(state, symbol). */
  on(state: number, symbol: number): Int32Array {
    return this.targets.subarray(this.begin(state, symbol), this.end(state, symbol));
  }

  /** Visits each state of δ(state, symbol). Unlike `on`, this makes no array. */
  each(state: number, symbol: number, visit: (to: number) => void): void {
    for (let i = this.begin(state, symbol), end = this.end(state, symbol); i < end; i++) visit(this.targets[i]);
  }

  /** The targets of all the rules that leave `state`. */
  successors(state: number): Int32Array {
    return this.targets.subarray(this.begin(state, NO_SYMBOL), this.begin(state + 1, NO_SYMBOL));
  }

  finals(): number[] {
    const finals: number[] = [];
    this.isFinal.forEach((final, state) => final && finals.push(state));
    return finals;
  }

  eachRule(visit: RuleVisitor): void {
    for (let from = 0; from < this.size; from++) {
      for (let symbol = NO_SYMBOL; symbol < this.alphabet.length; symbol++) {
        for (let i = this.begin(from, symbol); i < this.end(from, symbol); i++) visit(from, symbol, this.targets[i]);
      }
    }
  }

  /** Adds to `set` all that its members reach by ε-rules. */
  close(set: StateSet): void {
    if (!this.hasEpsilon) return;
    const { bounds, targets, width } = this;
    for (let member = 0; member < set.size; member++) {
      const cell = set.items[member] * width;
      for (let i = bounds[cell], end = bounds[cell + 1]; i < end; i++) set.add(targets[i]);
    }
  }

  /** Makes `into` the ε-closure of `state`. */
  closure(state: number, into: StateSet): StateSet {
    into.clear();
    into.add(state);
    this.close(into);
    return into;
  }

  /** The ε-closure of the start state. */
  startSet(): StateSet {
    return this.closure(this.start, new StateSet(this.size));
  }

  /** Makes `into` the ε-closure of where `states[begin … end - 1]` go on `symbol`. */
  advance(states: Int32Array, begin: number, end: number, symbol: number, into: StateSet): void {
    const { bounds, targets, width } = this;
    into.clear();
    for (let member = begin; member < end; member++) {
      const cell = states[member] * width + symbol + 1;
      for (let i = bounds[cell], last = bounds[cell + 1]; i < last; i++) into.add(targets[i]);
    }
    this.close(into);
  }

  /** The same states, with every rule turned round. */
  turned(): NfaTable {
    const rules = new RuleList();
    this.eachRule((from, symbol, to) => rules.add(to, symbol, from));
    return new NfaTable(this, rules);
  }

  /** The same machine over a wider alphabet. */
  over(alphabet: readonly string[]): NfaTable {
    const place = placesIn(alphabet, this.alphabet);
    if (!place) return this;
    const rules = new RuleList();
    this.eachRule((from, symbol, to) => rules.add(from, symbol === NO_SYMBOL ? symbol : place[symbol], to));
    return new NfaTable({ ...this, alphabet }, rules);
  }

  asNfa(): NfaTable {
    return this;
  }
}
