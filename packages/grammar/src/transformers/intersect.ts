/**
 * The intersection of a context-free and a regular language (Bar-Hillel, Perles and Shamir).
 *
 * The nonterminal (p, X, q) derives the words of X that take the machine from p to q. Triples are found from the
 * bottom up, so only those that derive something are made. O(|G| · |Q|³).
 */
import { complement, removeEpsilon, trim, type FiniteAutomaton } from '@stateproof/finite';
import { alphabetOf, distinctNames, type Limits } from '@stateproof/kernel';
import { contextFree } from '../constructors.js';
import { DraftBuilder, finished, type Draft } from '../draft.js';
import { grouped } from '../graph.js';
import type { Cfg, ContextFree } from '../kinds.js';
import { usefulPart, withoutUseless } from './remove-useless.js';
import { inPairs } from './to-chomsky.js';

interface Triple {
  readonly from: number;
  readonly symbol: string;
  readonly to: number;
  /** What stands for it in the result: a terminal stands for itself. */
  readonly name: string;
}

export function intersect(g: ContextFree, m: FiniteAutomaton, limits?: Limits): Cfg {
  return finished(withoutUseless(product(contextFree(g), m, limits)));
}

export function difference(g: ContextFree, m: FiniteAutomaton, limits?: Limits): Cfg {
  return intersect(g, complement(m, { ...limits, alphabet: g.alphabet }), limits);
}

export function product(given: ContextFree, machine: FiniteAutomaton, limits?: Limits): Draft {
  const g = inPairs(usefulPart(given), limits);
  const m = trim(removeEpsilon(machine, limits));
  const alphabet = alphabetOf(given, m);
  const [start] = distinctNames([g.start], alphabet);
  const result = new DraftBuilder({ nonterminals: [start], alphabet, start }, 'The intersection', limits);
  const numbers = new Map(m.states.map((state, i) => [state, i]));
  const number = (state: string): number => numbers.get(state) as number;
  const terminals = new Set(g.alphabet);

  const triples = m.rules.flatMap(([p, a, q]): Triple[] =>
    terminals.has(a) ? [{ from: number(p), symbol: a, to: number(q), name: a }] : [],
  );
  const derive = (from: number, symbol: string, to: number, parts: readonly Triple[]): void => {
    const left = result.nonterminalFor([from, symbol, to], `${symbol}_${from}_${to}`, (name) =>
      triples.push({ from, symbol, to, name }),
    );
    result.add(
      left,
      parts.map(({ name }) => name),
    );
  };
  for (const [left, right] of g.rules) if (right.length === 0) m.states.forEach((_, q) => derive(q, left, q, []));

  const [asFirst, asSecond] = [0, 1].map((place) => grouped(g.rules.map((rule) => [rule[1][place], rule] as const)));
  const leaving = new Map<string, Triple[]>();
  const entering = new Map<string, Triple[]>();
  const at = (index: Map<string, Triple[]>, state: number, symbol: string): Triple[] => {
    if (!index.has(`${state} ${symbol}`)) index.set(`${state} ${symbol}`, []);
    return index.get(`${state} ${symbol}`) as Triple[];
  };
  const finals = new Set(m.finals.map(number));
  for (const x of triples) {
    if (x.symbol === g.start && x.from === number(m.start) && finals.has(x.to)) result.add(start, [x.name]);
    // Pair x with each triple handled before it, and with itself once.
    at(leaving, x.from, x.symbol).push(x);
    for (const [left, [, second]] of asFirst.get(x.symbol) ?? []) {
      if (second === undefined) derive(x.from, left, x.to, [x]);
      else for (const y of at(leaving, x.to, second)) derive(x.from, left, y.to, [x, y]);
    }
    for (const [left, [first]] of asSecond.get(x.symbol) ?? []) {
      for (const y of at(entering, x.from, first)) derive(y.from, left, x.to, [y, x]);
    }
    at(entering, x.to, x.symbol).push(x);
  }
  return result.build();
}
