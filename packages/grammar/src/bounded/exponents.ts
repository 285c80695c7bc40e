/**
 * For which exponents is w₁^x₁ … wₖ^xₖ in a context-free language?
 *
 * Run the grammar against an NFA for w₁* … wₖ* that counts the copies of each word, as in the intersection with a
 * regular language. By Parikh's theorem, the counts that can result are a semilinear set.
 */
import type { Word } from '@stateproof/kernel';
import type { Arithmetic } from '../arithmetic/arithmetic.js';
import type { Linear } from '../arithmetic/linear.js';
import type { Relation } from '../arithmetic/relation.js';
import { add, SemilinearSets, type Semilinear, type Vector } from '../arithmetic/semilinear.js';
import { addTo, grouped } from '../graph.js';
import { leastSolution, type Term } from './parikh.js';

/** @internal A word that is not empty, repeated a number of times that is not negative. */
export interface Power {
  readonly word: Word;
  readonly exponent: Linear;
}

/** Terminals are text, and nonterminals are numbers, with 0 for the start. A rule may add one to a counter of its own. */
export interface CountingRule {
  readonly left: number;
  readonly right: readonly (string | number)[];
  readonly counter?: number;
}

interface Move {
  readonly symbol: string;
  readonly to: number;
  /** The word of which it begins a copy. */
  readonly begins?: number;
}

/** The NFA has a loop of states for each word. From the first state of a loop, it may enter any later one. */
export function loopsOf(bound: readonly Word[]): { moves: Move[][]; finals: number[] } {
  const firsts = bound.map((_, i) => bound.slice(0, i).flat().length);
  const move = (i: number, at: number): Move => ({
    symbol: bound[i][at],
    to: firsts[i] + ((at + 1) % bound[i].length),
  });
  const entries = bound.map((_, i) => ({ ...move(i, 0), begins: i }));
  const moves = bound.flatMap((word, i) => word.map((_, at) => (at === 0 ? entries.slice(i) : [move(i, at)])));
  return bound.length === 0 ? { moves: [[]], finals: [0] } : { moves, finals: firsts };
}

/** The vectors have a place for each word of the bound, and then for each of the rules' `counters`. */
function exponentsOf(
  rules: readonly CountingRule[],
  counters: number,
  bound: readonly Word[],
  arithmetic: Arithmetic,
): Semilinear {
  const { moves, finals } = loopsOf(bound);
  const zero: Vector = Array<number>(bound.length + counters).fill(0);
  const counted = (v: Vector, place?: number): Vector => (place === undefined ? v : add(v, zero.with(place, 1)));

  // Where a word of each nonterminal can take the NFA, from each state.
  const ends = new Map(rules.map(({ left }) => [left, moves.map(() => new Set<number>())]));
  const stepsOf = (part: string | number, from: number): { to: number; begins?: number }[] =>
    typeof part === 'string'
      ? moves[from].filter(({ symbol }) => symbol === part)
      : Array.from(ends.get(part)?.[from] ?? [], (to) => ({ to }));
  for (let hasGrown = true; hasGrown;) {
    hasGrown = false;
    for (const { left, right } of rules.toReversed()) {
      arithmetic.spend((moves.length * (1 + right.length)) / 4);
      ends.get(left)?.forEach((known, from) => {
        let states = [from];
        for (const part of right) states = [...new Set(states.flatMap((p) => stepsOf(part, p).map(({ to }) => to)))];
        for (const to of states) hasGrown ||= !known.has(to);
        for (const to of states) known.add(to);
      });
    }
  }

  // The unknown "X p q" is for the words of X that lead from p to q.
  const equations = new Map<string, Term[]>();
  const rulesOf = grouped(rules.map((rule) => [rule.left, rule] as const));
  const pending = new Set(['0 0']);
  for (const key of pending) {
    const [left, from] = key.split(' ').map(Number);
    for (const { right, counter } of rulesOf.get(left) ?? []) {
      const vector = counted(zero, counter === undefined ? undefined : bound.length + counter);
      let runs = [{ at: from, vector, unknowns: [] as string[] }];
      for (const part of right) {
        runs = runs.flatMap(({ at, vector, unknowns }) =>
          stepsOf(part, at).map(({ to, begins }) => {
            if (typeof part === 'string') return { at: to, vector: counted(vector, begins), unknowns };
            pending.add(`${part} ${at}`);
            return { at: to, vector, unknowns: [...unknowns, `${part} ${at} ${to}`] };
          }),
        );
        arithmetic.spend(runs.length);
      }
      for (const run of runs) addTo(equations, `${key} ${run.at}`, run);
    }
  }
  const sets = new SemilinearSets(arithmetic);
  const goals = finals.map((to) => `0 0 ${to}`);
  const solution = leastSolution(equations, goals, zero, sets);
  return sets.union(...goals.map((goal) => solution.get(goal) ?? []));
}

/** Says when the rules derive a row of powers, in a derivation that leaves `counts` on their counters. */
export function derivationsBy(
  rules: readonly CountingRule[],
  arithmetic: Arithmetic,
): (powers: readonly Power[], counts?: readonly Linear[]) => Relation {
  const known = new Map<string, Semilinear>();
  return (powers, counts = []) => {
    const bound = powers.map(({ word }) => word);
    const key = JSON.stringify(bound);
    if (!known.has(key)) known.set(key, exponentsOf(rules, counts.length, bound, arithmetic));
    const point = [...powers.map(({ exponent }) => exponent), ...counts];
    return new SemilinearSets(arithmetic).has(known.get(key) as Semilinear, point);
  };
}

/** @internal Says when a row of powers spells the same word as `words` do with the `exponents`. */
export function spellingsOf(
  words: readonly Word[],
  arithmetic: Arithmetic,
): (powers: readonly Power[], exponents: readonly Linear[]) => Relation {
  const rules = words.flatMap((word, i) => [
    { left: i, right: [...word, i], counter: i },
    { left: i, right: [i + 1] },
  ]);
  return derivationsBy([...rules, { left: words.length, right: [] }], arithmetic);
}
