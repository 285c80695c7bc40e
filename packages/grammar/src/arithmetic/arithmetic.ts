/**
 * Presburger arithmetic, decided by automata (Büchi; Boudet and Comon).
 *
 * An equation is checked as in long addition, with the carry for a state. "And" and "or" are the product construction,
 * "not" swaps the final states, and "there is an x" guesses the bits of x, which the subset construction then undoes.
 */
import { LimitError } from '@stateproof/kernel';
import { Linear } from './linear.js';
import { constant, relationOf, type Relation } from './relation.js';

const LARGEST = 2 ** 40;

/** @internal Makes relations, until they have taken `budget` states in all. Then it throws a `LimitError`. */
export class Arithmetic {
  private variables = 0;
  private spent = 0;

  constructor(private readonly budget: number) {}

  readonly spend = (work: number): void => {
    if (!((this.spent += work) <= this.budget)) throw new LimitError('The arithmetic', 'maxStates', this.budget);
  };

  variable(): Linear {
    return Linear.variable(this.variables++);
  }

  /** The state is what the bits still to come must add up to. It is NaN once an odd amount is left, which they cannot. */
  equal(a: Linear, b: Linear | number): Relation {
    return this.comparison(
      a.minus(b),
      (rest) => (rest % 2 === 0 ? rest / 2 : NaN),
      (rest) => rest === 0,
    );
  }

  /** The state is the most that the bits still to come may add up to. */
  atMost(a: Linear, b: Linear | number): Relation {
    return this.comparison(
      a.minus(b),
      (rest) => Math.floor(rest / 2),
      (rest) => rest >= 0,
    );
  }

  atLeast(a: Linear, b: Linear | number): Relation {
    return this.atMost(Linear.of(0), a.minus(b));
  }

  private comparison(sum: Linear, carry: (rest: number) => number, isFinal: (rest: number) => boolean): Relation {
    const { variables } = sum;
    const coefficients = variables.map((id) => sum.coefficients.get(id) as number);
    if (![sum.constant, ...coefficients].every((a) => Math.abs(a) <= LARGEST)) this.spend(Infinity);
    const next = (rest: number, layer: number, bit: number): number =>
      layer === variables.length - 1 ? carry(rest - bit * coefficients[layer]) : rest - bit * coefficients[layer];
    return relationOf(variables, { start: 0 - sum.constant, next, isFinal }, this.spend);
  }

  not(r: Relation): Relation {
    return { ...r, finals: r.finals.map((isFinal) => !isFinal) };
  }

  and(...relations: readonly Relation[]): Relation {
    return relations.reduce((a, b) => this.product(a, b), constant(true));
  }

  or(...relations: readonly Relation[]): Relation {
    return this.not(this.and(...relations.map((r) => this.not(r))));
  }

  private product(a: Relation, b: Relation): Relation {
    if (a.variables.length === 0) return a.finals[0] ? b : a;
    if (b.variables.length === 0) return b.finals[0] ? a : b;
    const variables = [...new Set([...a.variables, ...b.variables])].sort((x, y) => x - y);
    // Each stands still while a bit of the other's own variables is read.
    const [rowsOfA, rowsOfB] = [a, b].map((r) =>
      variables.map((id): readonly number[] | undefined => r.layers[r.variables.indexOf(id)]),
    );
    const width = Math.max(...b.layers.map((row) => row.length));
    const next = (pair: number, layer: number, bit: number): number => {
      const q = pair % width;
      const p = (pair - q) / width;
      return (rowsOfA[layer]?.[2 * p + bit] ?? p) * width + (rowsOfB[layer]?.[2 * q + bit] ?? q);
    };
    const isFinal = (pair: number): boolean => a.finals[Math.floor(pair / width)] && b.finals[pair % width];
    return relationOf(variables, { start: 0, next, isFinal }, this.spend);
  }

  /** Some values of the `hidden` variables satisfy all the `facts`. The variable in the fewest facts' company goes first. */
  exists(hidden: readonly Linear[], ...facts: readonly Relation[]): Relation {
    const left = new Set(hidden.flatMap((x) => x.variables));
    const about = (id: number): Relation[] => facts.filter((fact) => fact.variables.includes(id));
    const company = (id: number): number => new Set(about(id).flatMap((fact) => fact.variables)).size;
    while (left.size > 0 && !facts.some((fact) => this.isEmpty(fact))) {
      const id = [...left].reduce((best, other) => (company(other) < company(best) ? other : best));
      const involved = about(id);
      facts = [...facts.filter((fact) => !involved.includes(fact)), this.without(id, this.and(...involved))];
      left.delete(id);
    }
    return left.size > 0 ? constant(false) : this.and(...facts);
  }

  private without(id: number, r: Relation): Relation {
    const hidden = r.variables.indexOf(id);
    if (hidden < 0) return r;
    const step = (states: readonly number[], layer: number, bit: number): number[] => {
      const row = r.layers[layer];
      const reached = new Set<number>();
      for (const state of states)
        if (layer === hidden) reached.add(row[2 * state]).add(row[2 * state + 1]);
        else reached.add(row[2 * state + bit]);
      this.spend(states.length / 4);
      return [...reached];
    };
    // The hidden number may be longer than the others, so a state accepts if padding those leads to one that does.
    const finals = [...r.finals];
    const padded = finals.map((_, state) => r.layers.reduce((states, _row, layer) => step(states, layer, 0), [state]));
    for (let hasGrown = true; hasGrown;) {
      hasGrown = false;
      padded.forEach((states, state) => {
        if (!finals[state] && states.some((other) => finals[other])) hasGrown = finals[state] = true;
      });
    }
    const next = (states: readonly number[], layer: number, bit: number): number[] => {
      const own = layer < hidden ? layer : layer + 1;
      const reached = step(own === 1 && hidden === 0 ? step(states, 0, 0) : states, own, bit);
      return (own + 1 === hidden ? step(reached, hidden, 0) : reached).sort((a, b) => a - b);
    };
    const isFinal = (states: readonly number[]): boolean => states.some((state) => finals[state]);
    return relationOf(r.variables.toSpliced(hidden, 1), { start: [0], next, isFinal, keyOf: String }, this.spend);
  }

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
    return sums.map((sum) => {
      const isEnough = (most: number): boolean => !this.isEmpty(this.and(r, this.atMost(sum, most)));
      let low = 0;
      let high = 0;
      while (!isEnough(high)) {
        low = high + 1;
        high = 2 * high + 1;
      }
      while (low < high) {
        const middle = Math.floor((low + high) / 2);
        [low, high] = isEnough(middle) ? [low, middle] : [middle + 1, high];
      }
      r = this.and(r, this.equal(sum, low));
      return low;
    });
  }
}
