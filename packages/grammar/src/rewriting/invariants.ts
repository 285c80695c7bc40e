/** Counting arguments that rule forms out, whatever the order of their symbols. */
import type { Rewrite } from './forms.js';

/** Symbols whose total number no rule lowers. A form with more of them than the word has is a dead end. */
export type Tally = ReadonlySet<string>;

export function count(tally: Tally, form: string): number {
  let n = 0;
  for (let i = 0; i < form.length; i++) if (tally.has(form[i])) n++;
  return n;
}

/** Strikes symbols off `candidates` until no rule lowers their number. Where a rule leaves no choice, that goes first. */
export function tallyWithin(candidates: Iterable<string>, rules: readonly Rewrite[]): Tally {
  const tally = new Set(candidates);
  const culprits = ([from, to]: Rewrite): string[] =>
    count(tally, from) <= count(tally, to)
      ? []
      : [...new Set(from)].filter((x) => tally.has(x) && from.split(x).length > to.split(x).length);
  for (;;) {
    const choices = rules.map(culprits).filter((symbols) => symbols.length > 0);
    if (choices.length === 0) return tally;
    const forced = choices.filter((symbols) => symbols.length === 1);
    for (const [symbol] of forced.length > 0 ? forced : choices) tally.delete(symbol);
  }
}

const PRIME = 32749;

type Vector = Map<string, number>;

/**
 * Each rule changes the symbol counts by a fixed vector, so a derivation changes them by a sum of those. What is not
 * such a sum, even modulo a prime, cannot be derived: aⁿbⁿcⁿ⁺¹ is rejected with no search.
 */
export class Balance {
  /** Gaussian elimination: each row is 1 at its own symbol, and 0 at those of the rows before it. */
  private readonly rows = new Map<string, Vector>();

  constructor(rules: readonly Rewrite[]) {
    for (const rule of rules) {
      const rest = this.remainder(rule);
      const [pivot] = rest;
      if (!pivot) continue;
      let inverse = 1;
      while ((inverse * pivot[1]) % PRIME !== 1) inverse++;
      this.rows.set(pivot[0], new Map(Array.from(rest, ([symbol, n]) => [symbol, (n * inverse) % PRIME])));
    }
  }

  allows(from: string, to: string): boolean {
    return this.remainder([from, to]).size === 0;
  }

  private remainder([from, to]: Rewrite): Vector {
    const vector: Vector = new Map();
    const add = (symbol: string, n: number): void => {
      const sum = ((vector.get(symbol) ?? 0) + n) % PRIME;
      if (sum === 0) vector.delete(symbol);
      else vector.set(symbol, sum);
    };
    for (const symbol of to) add(symbol, 1);
    for (const symbol of from) add(symbol, PRIME - 1);
    for (const [pivot, row] of this.rows) {
      const times = vector.get(pivot);
      if (times) for (const [symbol, n] of row) add(symbol, (PRIME - times) * n);
    }
    return vector;
  }
}
