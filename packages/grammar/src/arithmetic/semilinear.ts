/**
 * Semilinear sets of vectors. They have the operations of regular expressions, for words whose order is forgotten:
 * union, sum (for concatenation) and star. Each result is tidied, which changes no set but keeps it small.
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

export const add = (u: Vector, v: Vector, times = 1): Vector => u.map((a, i) => a + times * v[i]);
const isZero = (v: Vector): boolean => v.every((a) => a === 0);

export class SemilinearSets {
  constructor(private readonly arithmetic: Arithmetic) {}

  union(...sets: readonly Semilinear[]): Semilinear {
    let parts: LinearSet[] = [];
    for (const pending = sets.flat().reverse(); pending.length > 0;) {
      const part = pending.pop() as LinearSet;
      if (this.includes(parts, [part])) continue;
      parts = parts.filter((other) => !this.includes([part], [other]));
      const joins = parts.map((other) => this.joined(other, part) ?? this.joined(part, other));
      const at = joins.findIndex((join) => join);
      if (at < 0) parts.push(part);
      else [parts, pending[pending.length]] = [parts.toSpliced(at, 1), joins[at] as LinearSet];
    }
    return parts;
  }

  sum(a: Semilinear, b: Semilinear): Semilinear {
    return this.union(a.flatMap((x) => b.map((y) => this.linear(add(x.base, y.base), [...x.periods, ...y.periods]))));
  }

  /** A sum of any number of vectors takes from each part none, or one and then its base as a further period. */
  star(a: Semilinear, zero: Vector): Semilinear {
    const none = [{ base: zero, periods: [] }];
    const some = ({ base, periods }: LinearSet): Semilinear => [this.linear(base, [...periods, base])];
    return a.reduce<Semilinear>((sum, part) => this.sum(sum, this.union(none, some(part))), none);
  }

  /** True only if `b` is within `a`. It may miss that it is. */
  includes(a: Semilinear, b: Semilinear): boolean {
    return b.every((y) =>
      a.some((x) => [add(y.base, x.base, -1), ...y.periods].every((v) => this.isSumOf(x.periods, v))),
    );
  }

  /** The tuple `point` is in the set. */
  has(set: Semilinear, point: readonly Linear[]): Relation {
    const { arithmetic } = this;
    const inPart = ({ base, periods }: LinearSet): Relation => {
      const copies = periods.map(() => arithmetic.variable());
      let zeros = point.map((x, i) =>
        Linear.sum(copies.map((n, j) => n.times(periods[j][i])))
          .plus(base[i])
          .minus(x),
      );
      // An equation that has a count of copies just once says what that is, and saves a variable.
      let naturals: Linear[] = [];
      for (const [id] of copies.map((n) => n.variables)) {
        const zero = zeros.find((sum) => Math.abs(sum.coefficients.get(id) ?? 0) === 1);
        if (!zero) continue;
        const value = Linear.variable(id).minus(zero.times(zero.coefficients.get(id) as number));
        [zeros, naturals] = [zeros, [...naturals, value]].map((sums) => sums.map((sum) => sum.with(id, value)));
      }
      const facts = [...zeros.map((sum) => arithmetic.equal(sum, 0)), ...naturals.map((n) => arithmetic.atLeast(n, 0))];
      return arithmetic.exists(copies, ...facts);
    };
    return arithmetic.or(...set.map(inPart));
  }

  private linear(base: Vector, given: readonly Vector[]): LinearSet {
    const periods = [...given];
    for (let i = periods.length - 1; i >= 0; i--)
      if (this.isSumOf(periods.toSpliced(i, 1), periods[i])) periods.splice(i, 1);
    return { base, periods };
  }

  /** If `y` is just what `x` gains from one or more copies of a further period, the two are one linear set. */
  private joined(x: LinearSet, y: LinearSet): LinearSet | undefined {
    const step = add(y.base, x.base, -1);
    if (step.some((a) => a < 0)) return undefined;
    const periods = [...x.periods, step];
    const isSame = periods.every((v) => this.isSumOf(y.periods, v)) && y.periods.every((v) => this.isSumOf(periods, v));
    return isSame ? { base: x.base, periods: y.periods } : undefined;
  }

  private isSumOf(periods: readonly Vector[], v: Vector, from = 0): boolean {
    this.arithmetic.spend(0.1);
    if (isZero(v)) return true;
    if (v.some((a, i) => a < 0 || (a > 0 && !periods.some((period, j) => j >= from && period[i] > 0)))) return false;
    const period = periods[from];
    const most = isZero(period) ? 0 : Math.min(...period.map((a, i) => (a > 0 ? Math.floor(v[i] / a) : Infinity)));
    for (let n = most; n >= 0; n--) if (this.isSumOf(periods, add(v, period, -n), from + 1)) return true;
    return false;
  }
}
