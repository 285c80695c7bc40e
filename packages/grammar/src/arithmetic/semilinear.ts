/**
 * Semilinear sets of vectors. They have the operations of regular expressions, for words whose order is forgotten:
 * union, sum (for concatenation) and star. If a vector counts a's and b's, then a(ab)* is (1, 0) plus any number of (1, 1).
 *
 * Each result is tidied, by dropping what is plainly redundant. That changes no set, so it does no harm that some redundancy
 * is missed. A sum multiplies the numbers of parts, and a star may double them for each part, so the work is counted
 * against the arithmetic's budget.
 */
import type { Arithmetic } from './arithmetic.js';
import { Linear } from './linear.js';
import type { Relation } from './relation.js';

export type Vector = readonly number[];

/** The base, plus any number of copies of each period. */
export interface LinearSet {
  readonly base: Vector;
  readonly periods: readonly Vector[];
}

/** The union of its parts. */
export type Semilinear = readonly LinearSet[];

/** The vector u + times × v. */
export const add = (u: Vector, v: Vector, times = 1): Vector => u.map((a, i) => a + times * v[i]);
const subtract = (u: Vector, v: Vector): Vector => add(u, v, -1);
const isZero = (v: Vector): boolean => v.every((a) => a === 0);

/** How many copies of the period fit into v. */
function mostCopies(period: Vector, v: Vector): number {
  if (isZero(period)) return 0;
  return Math.min(...period.map((a, i) => (a > 0 ? Math.floor(v[i] / a) : Infinity)));
}

export class SemilinearSets {
  constructor(private readonly arithmetic: Arithmetic) {}

  union(...sets: readonly Semilinear[]): Semilinear {
    let parts: Semilinear = [];
    for (const part of sets.flat()) parts = this.withPart(parts, part);
    return parts;
  }

  /** All u + v, with u from `a` and v from `b`. */
  sum(a: Semilinear, b: Semilinear): Semilinear {
    const sumOf = (x: LinearSet, y: LinearSet): LinearSet =>
      this.linear(add(x.base, y.base), [...x.periods, ...y.periods]);
    return this.union(a.flatMap((x) => b.map((y) => sumOf(x, y))));
  }

  /** A sum of any number of vectors takes from each part none, or one and then its base as a further period. */
  star(a: Semilinear, zero: Vector): Semilinear {
    const none: Semilinear = [{ base: zero, periods: [] }];
    let sums = none;
    for (const { base, periods } of a) {
      const oneOrMore = this.linear(base, [...periods, base]);
      sums = this.sum(sums, this.union(none, [oneOrMore]));
    }
    return sums;
  }

  /** True only if `b` is within `a`. It may miss that it is. */
  includes(a: Semilinear, b: Semilinear): boolean {
    return b.every((y) => a.some((x) => this.areSumsOf(x.periods, [subtract(y.base, x.base), ...y.periods])));
  }

  /** The tuple `point` is in the set. */
  has(set: Semilinear, point: readonly Linear[]): Relation {
    return this.arithmetic.or(...set.map((part) => this.partHas(part, point)));
  }

  /** There are numbers of copies for which base + copies × periods − point is 0, in each coordinate. */
  private partHas({ base, periods }: LinearSet, point: readonly Linear[]): Relation {
    const { arithmetic } = this;
    const copies = periods.map(() => arithmetic.variable());
    let mustBeZero = point.map((x, i) => {
      const fromPeriods = Linear.sum(copies.map((n, j) => n.times(periods[j][i])));
      return fromPeriods.plus(base[i]).minus(x);
    });

    // An equation such as n + 2m − x = 0 says what n is, which saves a variable. But x − 2m must then not be negative.
    let mustBeNatural: Linear[] = [];
    for (const n of copies) {
      const [id] = n.variables;
      const equation = mustBeZero.find((sum) => Math.abs(sum.coefficientOf(id)) === 1);
      if (!equation) continue;
      const value = n.minus(equation.times(equation.coefficientOf(id)));
      mustBeZero = mustBeZero.map((sum) => sum.with(id, value));
      mustBeNatural = [...mustBeNatural, value].map((sum) => sum.with(id, value));
    }
    const equations = mustBeZero.map((sum) => arithmetic.equal(sum, 0));
    const bounds = mustBeNatural.map((sum) => arithmetic.atLeast(sum, 0));
    return arithmetic.exists(copies, ...equations, ...bounds);
  }

  /** Adds a part, unless it is there already. It replaces those within it, and is joined to another if it can be. */
  private withPart(parts: Semilinear, part: LinearSet): Semilinear {
    if (this.includes(parts, [part])) return parts;
    const others = parts.filter((other) => !this.includes([part], [other]));
    const joins = others.map((other) => this.joined(other, part) ?? this.joined(part, other));
    for (const [i, join] of joins.entries()) {
      if (join) return this.withPart(others.toSpliced(i, 1), join);
    }
    return [...others, part];
  }

  /** A linear set, without the periods that are sums of its others. */
  private linear(base: Vector, given: readonly Vector[]): LinearSet {
    let periods = given;
    for (let i = periods.length - 1; i >= 0; i--) {
      const others = periods.toSpliced(i, 1);
      if (this.isSumOf(others, periods[i])) periods = others;
    }
    return { base, periods };
  }

  /** If `y` is just what `x` gains from one or more copies of a further period, the two are one linear set. */
  private joined(x: LinearSet, y: LinearSet): LinearSet | undefined {
    const further = subtract(y.base, x.base);
    if (further.some((a) => a < 0)) return undefined;
    const periods = [...x.periods, further];
    const haveSameSums = this.areSumsOf(y.periods, periods) && this.areSumsOf(periods, y.periods);
    return haveSameSums ? { base: x.base, periods: y.periods } : undefined;
  }

  private areSumsOf(periods: readonly Vector[], vectors: readonly Vector[]): boolean {
    return vectors.every((v) => this.isSumOf(periods, v));
  }

  /** Whether v is a sum of copies of the periods from `first` on. It tries each number of copies of the first, and backtracks. */
  private isSumOf(periods: readonly Vector[], v: Vector, first = 0): boolean {
    this.arithmetic.spend(0.1);
    if (isZero(v)) return true;
    const canGrow = (i: number): boolean => periods.some((period, j) => j >= first && period[i] > 0);
    const isHopeless = v.some((a, i) => a < 0 || (a > 0 && !canGrow(i)));
    if (isHopeless) return false;
    const period = periods[first];
    for (let copies = mostCopies(period, v); copies >= 0; copies--) {
      if (this.isSumOf(periods, add(v, period, -copies), first + 1)) return true;
    }
    return false;
  }
}
