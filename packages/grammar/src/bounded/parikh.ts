/**
 * Parikh's theorem: forget the order of a grammar's symbols, and its language becomes a semilinear set.
 *
 * The rules are equations between sets of vectors. Those with one unknown in each term are solved as for regular
 * expressions, by Arden's rule. Others are solved by Newton's method: put the solution so far for all unknowns of a term
 * but one, and solve again. With n unknowns, n rounds reach the least solution (Esparza, Kiefer and Luttenberger).
 */
import type { Semilinear, SemilinearSets, Vector } from '../arithmetic/semilinear.js';
import { components, grouped } from '../graph.js';

/** A vector, plus one from each of the unknowns. */
export interface Term {
  readonly vector: Vector;
  readonly unknowns: readonly string[];
}

/** X = (the sum of `factors.get(Y)` and Y, for each Y) ∪ `rest`. */
interface LinearEquation {
  readonly factors: Map<string, Semilinear>;
  rest: Semilinear;
}

/** Each unknown is the union of its terms. Only the `goals`, and what they need, are solved. */
export function leastSolution(
  equations: ReadonlyMap<string, readonly Term[]>,
  goals: readonly string[],
  zero: Vector,
  sets: SemilinearSets,
): Map<string, Semilinear> {
  const termsOf = (name: string): readonly Term[] => equations.get(name) ?? [];
  const solution = new Map<string, Semilinear>();
  const valueOf = (vector: Vector, unknowns: readonly string[]): Semilinear =>
    unknowns.reduce<Semilinear>(
      (sum, name) => sets.sum(sum, solution.get(name) ?? []),
      [{ base: vector, periods: [] }],
    );

  // Unknowns that depend on one another are solved together, after all the others that they need.
  const component = components(goals, (name) => termsOf(name).flatMap(({ unknowns }) => unknowns));
  for (const [id, names] of grouped([...component].map(([name, id]) => [id, name] as const))) {
    const isOpen = (name: string): boolean => component.get(name) === id;
    const first = names.map((name) => sets.union(...termsOf(name).map((term) => valueOf(term.vector, term.unknowns))));
    names.forEach((name, i) => solution.set(name, first[i]));

    const linearized = (name: string): LinearEquation => {
      const factors = new Map<string, Semilinear>();
      for (const { vector, unknowns } of termsOf(name))
        unknowns.forEach((other, i) => {
          if (isOpen(other)) widen(factors, other, valueOf(vector, unknowns.toSpliced(i, 1)), sets);
        });
      return { factors, rest: solution.get(name) as Semilinear };
    };
    const degree = Math.max(0, ...names.flatMap(termsOf).map(({ unknowns }) => unknowns.filter(isOpen).length));
    for (let rounds = degree > 1 ? names.length : degree; rounds > 0; rounds--) {
      const better = solveLinear(new Map(names.map((name) => [name, linearized(name)])), zero, sets);
      if ([...better].every(([name, set]) => sets.includes(solution.get(name) as Semilinear, set))) break;
      for (const [name, set] of better) solution.set(name, set);
    }
  }
  return solution;
}

function widen(factors: Map<string, Semilinear>, name: string, more: Semilinear, sets: SemilinearSets): void {
  factors.set(name, sets.union(factors.get(name) ?? [], more));
}

/** By Arden's rule, X = AX ∪ B is X = A*B. That is put for X in the other equations, for one X after another. */
function solveLinear(system: Map<string, LinearEquation>, zero: Vector, sets: SemilinearSets): Map<string, Semilinear> {
  for (const [name, own] of system) {
    const loops = sets.star(own.factors.get(name) ?? [], zero);
    own.factors.delete(name);
    for (const [other, factor] of own.factors) own.factors.set(other, sets.sum(loops, factor));
    own.rest = sets.sum(loops, own.rest);
    for (const equation of system.values()) {
      const uses = equation.factors.get(name);
      if (!uses) continue;
      equation.factors.delete(name);
      for (const [other, factor] of own.factors) widen(equation.factors, other, sets.sum(uses, factor), sets);
      equation.rest = sets.union(equation.rest, sets.sum(uses, own.rest));
    }
  }
  return new Map([...system].map(([name, { rest }]) => [name, rest]));
}
