import { EPSILON } from '@stateproof/kernel';
import { erasures, type Cheapest } from '../cheapest.js';
import type { ContextFree } from '../kinds.js';
import { Lookahead } from '../observers/first-follow.js';
import { usefulPart } from '../transformers/remove-useless.js';

/** Stands for the symbol after a dot at the end of its rule. */
export const DONE = -1;

/** What the next symbol of the input allows. */
export interface Filter {
  /** Flags the dots from which a parse can go on. */
  readonly viable: Uint8Array;
  /** For each nonterminal, the first dots of its rules that can begin with the symbol. */
  readonly predictions: readonly Int32Array[];
}

/**
 * A grammar on integers. Nonterminals are numbered first, then terminals. The places for a dot in all the rules are
 * numbered in a row, so that moving a dot adds 1. Useless rules are left out: every item can then be completed.
 */
export class DottedRules {
  readonly symbols: readonly string[];
  readonly nonterminalCount: number;
  readonly start: number;
  /** The codes for the end of the input, and for a next symbol that is not known. */
  readonly end: number;
  readonly any: number;
  /** By dot: the symbol after it, its rule's left side, and how many symbols lie before it. */
  readonly after: Int32Array;
  readonly left: Int32Array;
  readonly offset: Int32Array;
  readonly isNullable: Uint8Array;
  readonly erasures: ReadonlyMap<string, Cheapest>;
  private readonly numbers: ReadonlyMap<string, number>;
  /** `numbers` for the ASCII symbols, which is quicker to look in. */
  private readonly byCharacter: Int32Array;
  private readonly lookahead: Lookahead;
  private readonly filters: (Filter | undefined)[] = [];

  constructor(given: ContextFree) {
    const g = usefulPart(given);
    this.symbols = [...g.nonterminals, ...g.alphabet];
    this.numbers = new Map(this.symbols.map((symbol, i) => [symbol, i]));
    const number = (symbol: string): number => this.numbers.get(symbol) as number;
    this.byCharacter = new Int32Array(128).fill(-1);
    for (const a of g.alphabet)
      if (a.length === 1 && a.charCodeAt(0) < 128) this.byCharacter[a.charCodeAt(0)] = number(a);
    this.nonterminalCount = g.nonterminals.length;
    this.start = number(g.start);
    this.end = this.symbols.length;
    this.any = this.symbols.length + 1;
    const dots = g.rules.reduce((sum, [, right]) => sum + right.length + 1, 0);
    this.after = new Int32Array(dots);
    this.left = new Int32Array(dots);
    this.offset = new Int32Array(dots);
    let dot = 0;
    for (const [left, right] of g.rules) {
      for (let i = 0; i <= right.length; i++) {
        this.after[dot] = i < right.length ? number(right[i]) : DONE;
        this.left[dot] = number(left);
        this.offset[dot] = i;
        dot++;
      }
    }
    this.erasures = erasures(g);
    this.isNullable = new Uint8Array(this.symbols.map((symbol) => Number(this.erasures.has(symbol))));
    this.lookahead = new Lookahead(g, this.erasures);
  }

  /** The code of a terminal, or -1 for any other string. */
  terminal(symbol: string): number {
    const code = (symbol.length === 1 && this.byCharacter[symbol.charCodeAt(0)]) || (this.numbers.get(symbol) ?? -1);
    return code < this.nonterminalCount ? -1 : code;
  }

  filterFor(code: number): Filter {
    this.filters[code] ??= this.makeFilter(code);
    return this.filters[code];
  }

  private makeFilter(code: number): Filter {
    const { symbols, after, left } = this;
    const a = symbols[code] ?? EPSILON;
    const all = code === this.any ? new Set(symbols) : undefined;
    const beginners = all ?? this.lookahead.beginningWith(a);
    const followed = all ?? this.lookahead.followedBy(a);
    const viable = new Uint8Array(after.length);
    const predictions = Array.from({ length: this.nonterminalCount }, (): number[] => []);
    for (let dot = after.length - 1, begins = false, ends = false; dot >= 0; dot--) {
      const vanishes: boolean = after[dot] !== DONE && this.isNullable[after[dot]] === 1;
      begins = beginners.has(symbols[after[dot]]) || (vanishes && begins);
      ends = after[dot] === DONE ? followed.has(symbols[left[dot]]) : vanishes && ends;
      viable[dot] = Number(begins || ends);
      if (begins && this.offset[dot] === 0) predictions[left[dot]].push(dot);
    }
    return { viable, predictions: predictions.map((dots) => Int32Array.from(dots.reverse())) };
  }
}
