/** Nullable nonterminals, FIRST and FOLLOW. In both kinds of set, EPSILON stands for "nothing more". */
import { EPSILON, type Word } from '@stateproof/kernel';
import { erasures } from '../cheapest.js';
import { contextFree } from '../constructors.js';
import type { Draft } from '../draft.js';
import { addTo, reachedFrom } from '../graph.js';
import type { ContextFree } from '../kinds.js';
import { reachableSymbols } from '../transformers/remove-useless.js';

export type SymbolSets = Readonly<Record<string, readonly string[]>>;

export function nullable(g: ContextFree): string[] {
  const erasable = erasures(contextFree(g));
  return g.nonterminals.filter((name) => erasable.has(name));
}

/** For each nonterminal A, the terminals a with A ⇒* a…, and EPSILON if A ⇒* ε. */
export function first(g: ContextFree): SymbolSets {
  const lookahead = new Lookahead(contextFree(g));
  return setsOf(g, (a) => (a === EPSILON ? lookahead.nullable : lookahead.beginningWith(a)));
}

/** For each nonterminal A, the terminals a with S ⇒* …Aa…, and EPSILON if S ⇒* …A. */
export function follow(g: ContextFree): SymbolSets {
  const reachable = reachableSymbols(contextFree(g));
  const lookahead = new Lookahead({ ...g, rules: g.rules.filter(([left]) => reachable.has(left)) });
  return setsOf(g, (a) => lookahead.followedBy(a));
}

function setsOf(g: Draft, having: (a: string) => ReadonlySet<string>): SymbolSets {
  const sets = [...g.alphabet, EPSILON].map((a) => [a, having(a)] as const);
  return Object.fromEntries(g.nonterminals.map((name) => [name, sets.flatMap(([a, set]) => (set.has(name) ? a : []))]));
}

/** FIRST and FOLLOW turned inside out: for one terminal, the symbols whose sets hold it. Each answer is O(|G|). */
export class Lookahead {
  readonly nullable: ReadonlySet<string>;
  private readonly begins = new Map<string, string[]>();
  private readonly endsIn = new Map<string, string[]>();

  constructor(
    private readonly g: Draft,
    erasable: ReadonlyMap<string, unknown> = erasures(g),
  ) {
    this.nullable = new Set(erasable.keys());
    for (const [left, right] of g.rules) {
      for (const x of this.corner(right)) addTo(this.begins, x, left);
      for (const x of this.corner([...right].reverse())) addTo(this.endsIn, left, x);
    }
  }

  /** The symbols of `body` that can come first: those up to one that cannot vanish. */
  corner(body: Word): Word {
    return body.slice(0, 1 + body.findIndex((symbol) => !this.nullable.has(symbol)) || body.length);
  }

  beginningWith(a: string): Set<string> {
    return reachedFrom([a], (symbol) => this.begins.get(symbol) ?? []);
  }

  followedBy(a: string): Set<string> {
    const beginners = this.beginningWith(a);
    const directly = a === EPSILON ? [this.g.start] : [];
    for (const [, right] of this.g.rules) {
      for (let i = right.length - 1, next = false; i >= 0; i--) {
        if (next) directly.push(right[i]);
        next = beginners.has(right[i]) || (next && this.nullable.has(right[i]));
      }
    }
    return reachedFrom(directly, (symbol) => this.endsIn.get(symbol) ?? []);
  }
}
