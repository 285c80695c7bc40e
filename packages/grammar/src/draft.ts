/** A context-free grammar in the middle of a construction: plain data, which `finished` turns into a value. */
import { freshName, limitOf, type Grammar, type Limits, type Word } from '@stateproof/kernel';
import { Budget } from '@stateproof/kernel/internal';
import { cfg } from './constructors.js';
import type { Cfg, CfgRule } from './kinds.js';

export type Draft = Omit<Grammar<CfgRule>, 'kind'>;

export const finished = ({ nonterminals, alphabet, start, rules }: Draft): Cfg =>
  cfg({ nonterminals, alphabet, start, rules });

/** The right sides of each nonterminal. */
export function bodiesOf(g: Draft): Map<string, Word[]> {
  const bodies = new Map(g.nonterminals.map((name): [string, Word[]] => [name, []]));
  for (const [left, right] of g.rules) bodies.get(left)?.push(right);
  return bodies;
}

/** The symbols on the right sides of each nonterminal. */
export function symbolsUnder(g: Draft): Map<string, string[]> {
  const symbols = new Map(g.nonterminals.map((name): [string, string[]] => [name, []]));
  for (const [left, right] of g.rules) for (const symbol of right) symbols.get(left)?.push(symbol);
  return symbols;
}

/** Collects the rules of a grammar that is made from `source`, within the limit on its size. */
export class DraftBuilder {
  readonly rules: CfgRule[] = [];
  private readonly nonterminals: string[];
  private readonly taken: Set<string>;
  private readonly counts = new Map<string, number>();
  private readonly named = new Map<string, string>();
  private readonly budget: Budget;

  constructor(
    private readonly source: Omit<Draft, 'rules'>,
    task: string,
    limits?: Limits,
  ) {
    this.nonterminals = [...source.nonterminals];
    this.taken = new Set([...source.nonterminals, ...source.alphabet]);
    this.budget = Budget.of(task, 'maxSize', limitOf('maxSize', limits));
  }

  /** A new nonterminal, called `base` if that is free. */
  fresh(base: string): string {
    const copies = this.counts.get(base) ?? 0;
    const name = freshName(copies === 0 ? base : `${base}${copies}`, this.taken);
    this.counts.set(base, copies + 1);
    this.taken.add(name);
    this.nonterminals.push(name);
    return name;
  }

  /** The one nonterminal that stands for `key`. When it is new, `define` is called to give it rules. */
  nonterminalFor(key: readonly unknown[], base: string, define?: (name: string) => void): string {
    const id = JSON.stringify(key);
    let name = this.named.get(id);
    if (name !== undefined) return name;
    name = this.fresh(base);
    this.named.set(id, name);
    define?.(name);
    return name;
  }

  add(left: string, right: Word): void {
    this.charge(1 + right.length);
    this.rules.push([left, right]);
  }

  /** Counts work towards the limit. */
  charge(size: number): void {
    this.budget.spend(size);
  }

  build(start = this.source.start): Draft {
    return { nonterminals: this.nonterminals, alphabet: this.source.alphabet, start, rules: this.rules };
  }
}
