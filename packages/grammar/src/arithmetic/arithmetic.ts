/**
 * Presburger arithmetic, decided by automata (Büchi; Boudet and Comon). Begin here.
 *
 * A formula about naturals, with + and ≤ but no product of variables, becomes a DFA that reads its free variables in binary
 * (`relation.ts`). The DFA is built as the formula is:
 *
 *   a = b, a ≤ b     long addition, with the carry for a state    `comparisons.ts`
 *   not              swap the final states and the others
 *   and, or          the product construction                     `product.ts`
 *   there is an x    guess its bits, and then take subsets        `projection.ts`
 *
 * So "y is even" is `z.exists([x], z.equal(y, x.times(2)))`, whose DFA looks at the first bit of y and ignores the rest.
 *
 * Each step keeps the invariant that the DFA accepts just the tuples that satisfy its formula, so every answer is exact.
 * Each "there is" may make exponentially many states. All states are counted against one budget, and past it there is no answer.
 */
import { Budget } from '@stateproof/kernel/internal';
import { comparison, IS_AT_MOST_ZERO, IS_ZERO } from './comparisons.js';
import { Linear } from './linear.js';
import { product } from './product.js';
import { projection } from './projection.js';
import { constant, type Relation } from './relation.js';

/** @internal Makes relations, until they have taken `budget` states in all. Then it throws a `LimitError`. */
export class Arithmetic {
  private variables = 0;
  private readonly budget: Budget;

  constructor(budget: number) {
    this.budget = Budget.of('The arithmetic', 'maxStates', budget);
  }

  /** Counts work that is done for the arithmetic elsewhere. */
  readonly spend = (work: number): void => this.budget.spend(work);

  variable(): Linear {
    return Linear.variable(this.variables++);
  }

  equal(a: Linear, b: Linear | number): Relation {
    return comparison(a.minus(b), IS_ZERO, this.budget);
  }

  atMost(a: Linear, b: Linear | number): Relation {
    return comparison(a.minus(b), IS_AT_MOST_ZERO, this.budget);
  }

  atLeast(a: Linear, b: Linear | number): Relation {
    return this.atMost(Linear.of(0), a.minus(b));
  }

  not(r: Relation): Relation {
    return { ...r, finals: r.finals.map((isFinal) => !isFinal) };
  }

  and(...relations: readonly Relation[]): Relation {
    return relations.reduce((a, b) => product(a, b, this.budget), constant(true));
  }

  /** By De Morgan's law. */
  or(...relations: readonly Relation[]): Relation {
    return this.not(this.and(...relations.map((r) => this.not(r))));
  }

  /**
   * Some values of the `hidden` variables satisfy all the `facts`. A fact that does not mention x can stay outside "there is
   * an x", which keeps the automata small. So the variables go one by one, each with only the facts about it.
   */
  exists(hidden: readonly Linear[], ...facts: readonly Relation[]): Relation {
    const waiting = new Set(hidden.flatMap((x) => x.variables));
    let remaining = facts;
    while (waiting.size > 0) {
      if (remaining.some((fact) => this.isEmpty(fact))) return constant(false);
      const id = leastEntangled(waiting, remaining);
      const aboutIt = remaining.filter((fact) => fact.variables.includes(id));
      const others = remaining.filter((fact) => !fact.variables.includes(id));
      remaining = [...others, projection(this.and(...aboutIt), id, this.budget)];
      waiting.delete(id);
    }
    return this.and(...remaining);
  }

  /** Every state can be reached, so any final state shows a member. */
  isEmpty(r: Relation): boolean {
    return !r.finals.includes(true);
  }

  /** For a relation on `x` alone: the least number above all its values. There is none if they are infinitely many. */
  bound(r: Relation, x: Linear): number | undefined {
    const limit = this.variable();
    const isReached = this.exists([x], r, this.atLeast(x, limit));
    return this.least(this.not(isReached), [limit])?.[0];
  }

  /** The least value of the first sum, then the least of the second that goes with it, and so on. None may be negative. */
  least(r: Relation, sums: readonly Linear[]): number[] | undefined {
    if (this.isEmpty(r)) return undefined;
    const values: number[] = [];
    let narrowed = r;
    for (const sum of sums) {
      const value = leastWith((most) => !this.isEmpty(this.and(narrowed, this.atMost(sum, most))));
      values.push(value);
      narrowed = this.and(narrowed, this.equal(sum, value));
    }
    return values;
  }
}

/** The variable whose facts mention the fewest variables between them. */
function leastEntangled(ids: ReadonlySet<number>, facts: readonly Relation[]): number {
  function companyOf(id: number): number {
    const aboutIt = facts.filter((fact) => fact.variables.includes(id));
    return new Set(aboutIt.flatMap((fact) => fact.variables)).size;
  }
  return [...ids].reduce((best, other) => (companyOf(other) < companyOf(best) ? other : best));
}

/** The least natural that is enough, where some is, and so are all beyond it. It doubles, and then bisects. */
function leastWith(isEnough: (n: number) => boolean): number {
  let low = 0;
  let high = 0;
  while (!isEnough(high)) {
    low = high + 1;
    high = 2 * high + 1;
  }
  while (low < high) {
    const middle = Math.floor((low + high) / 2);
    if (isEnough(middle)) high = middle;
    else low = middle + 1;
  }
  return low;
}
