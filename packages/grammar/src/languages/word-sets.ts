import { LimitError } from '@stateproof/kernel';
import { Budget } from '@stateproof/kernel/internal';

export const NO_WORDS = 0;
/** The set that holds just ε. */
export const EMPTY_WORD = 1;

/** The operations recurse once for each symbol of a word, and once for each choice that they pass. */
const DEEPEST = 3000;
const WORK_PER_STATE = 4;
const UNION = 0;
const CONCAT = 1;
const MINUS = 2;

/**
 * Sets of words of one length, each a number, as a shared decision diagram.
 *
 * The set (a, tail, rest) is a · tail ∪ rest, where the words of `rest` begin with later symbols than a. Each set is
 * stored once, so equal sets are equal numbers, and a set of millions of words may take a few dozen nodes.
 */
export class WordSets {
  private readonly symbols = [Infinity, Infinity];
  private readonly tails = [NO_WORDS, NO_WORDS];
  private readonly rests = [NO_WORDS, NO_WORDS];
  private slots = new Int32Array(256);
  /** Recent results, as (operation, a, b, result). A clash only costs working one out again. */
  private memo = new Int32Array(4 * 256);
  private readonly budget: Budget;
  private readonly tooLarge: () => LimitError;

  constructor(task: string, maxStates: number) {
    this.tooLarge = () => new LimitError(task, 'maxStates', maxStates);
    this.budget = new Budget(WORK_PER_STATE * maxStates, this.tooLarge);
  }

  /** Counts work towards the limit. */
  charge(work: number, depth = 0): void {
    this.budget.spend(work);
    if (depth > DEEPEST) throw this.tooLarge();
  }

  symbol(a: number): number {
    return this.node(a, EMPTY_WORD, NO_WORDS);
  }

  union(a: number, b: number, depth = 0): number {
    if (a === b || a === NO_WORDS || b === NO_WORDS) return Math.max(a, b);
    const { symbols, tails, rests } = this;
    if (symbols[a] > symbols[b]) [a, b] = [b, a];
    const known = this.recall(UNION, a, b, ++depth);
    if (known >= 0) return known;
    const shared = symbols[a] === symbols[b];
    const tail = shared ? this.union(tails[a], tails[b], depth) : tails[a];
    return this.remember(UNION, a, b, this.node(symbols[a], tail, this.union(rests[a], shared ? rests[b] : b, depth)));
  }

  concat(a: number, b: number, depth = 0): number {
    if (a === NO_WORDS || b === NO_WORDS) return NO_WORDS;
    if (a === EMPTY_WORD) return b;
    const known = this.recall(CONCAT, a, b, ++depth);
    if (known >= 0) return known;
    const tail = this.concat(this.tails[a], b, depth);
    return this.remember(CONCAT, a, b, this.node(this.symbols[a], tail, this.concat(this.rests[a], b, depth)));
  }

  minus(a: number, b: number, depth = 0): number {
    if (a === b || a === NO_WORDS || b === NO_WORDS) return a === b ? NO_WORDS : a;
    const { symbols, tails, rests } = this;
    if (symbols[b] < symbols[a]) return this.minus(a, rests[b], depth + 1);
    const known = this.recall(MINUS, a, b, ++depth);
    if (known >= 0) return known;
    const tail = symbols[a] === symbols[b] ? this.minus(tails[a], tails[b], depth) : tails[a];
    return this.remember(MINUS, a, b, this.node(symbols[a], tail, this.minus(rests[a], b, depth)));
  }

  /** The words of `set`, in the order of the symbols. */
  *words(set: number): Generator<number[], void, undefined> {
    for (const path: number[] = []; set !== NO_WORDS || path.length > 0;) {
      if (set === EMPTY_WORD) yield path.map((node) => this.symbols[node]);
      if (set > EMPTY_WORD) path.push(set);
      set = set > EMPTY_WORD ? this.tails[set] : this.rests[path.pop() ?? NO_WORDS];
    }
  }

  count(set: number): bigint {
    const counts = [0n, 1n];
    for (let node = 2; node <= set; node++) counts[node] = counts[this.tails[node]] + counts[this.rests[node]];
    return counts[set];
  }

  private node(symbol: number, tail: number, rest: number): number {
    if (tail === NO_WORDS) return rest;
    const slot = this.slotOf(symbol, tail, rest);
    if (this.slots[slot] !== 0) return this.slots[slot];
    const node = this.symbols.length;
    this.slots[slot] = node;
    this.symbols.push(symbol);
    this.tails.push(tail);
    this.rests.push(rest);
    if (2 * node > this.slots.length) {
      this.slots = new Int32Array(4 * this.slots.length);
      this.memo = new Int32Array(4 * this.slots.length);
      for (let old = 2; old <= node; old++)
        this.slots[this.slotOf(this.symbols[old], this.tails[old], this.rests[old])] = old;
    }
    return node;
  }

  private slotOf(symbol: number, tail: number, rest: number): number {
    const mask = this.slots.length - 1;
    for (let slot = hashOf(symbol, tail, rest, mask); ; slot = (slot + 1) & mask) {
      const node = this.slots[slot];
      if (node === 0 || (this.tails[node] === tail && this.rests[node] === rest && this.symbols[node] === symbol))
        return slot;
    }
  }

  private recall(operation: number, a: number, b: number, depth: number): number {
    const { memo } = this;
    const at = 4 * hashOf(operation, a, b, this.slots.length - 1);
    if (memo[at] === operation && memo[at + 1] === a && memo[at + 2] === b) return memo[at + 3];
    this.charge(1, depth);
    return -1;
  }

  private remember(operation: number, a: number, b: number, result: number): number {
    const { memo } = this;
    const at = 4 * hashOf(operation, a, b, this.slots.length - 1);
    memo[at] = operation;
    memo[at + 1] = a;
    memo[at + 2] = b;
    memo[at + 3] = result;
    return result;
  }
}

const hashOf = (x: number, y: number, z: number, mask: number): number =>
  Math.imul(Math.imul(y, 0x9e3779b1) ^ Math.imul(z + (x << 24) + x, 0x85ebca6b), 0xc2b2ae35) >>> Math.clz32(mask);
