/** @internal A sum such as 2x − y + 3, whose variables are known by number and stand for naturals. */
export class Linear {
  private constructor(
    readonly constant: number,
    readonly coefficients: ReadonlyMap<number, number>,
  ) {}

  static of(constant: number): Linear {
    return new Linear(constant, new Map());
  }

  static variable(id: number): Linear {
    return new Linear(0, new Map([[id, 1]]));
  }

  static sum(terms: readonly Linear[]): Linear {
    return terms.reduce((sum, term) => sum.plus(term), Linear.of(0));
  }

  private static withoutZeros(constant: number, coefficients: readonly (readonly [id: number, a: number])[]): Linear {
    return new Linear(constant, new Map(coefficients.filter(([, a]) => a !== 0)));
  }

  get variables(): number[] {
    return [...this.coefficients.keys()].sort((a, b) => a - b);
  }

  get isConstant(): boolean {
    return this.coefficients.size === 0;
  }

  /** It is 0 for a variable that does not occur. */
  coefficientOf(id: number): number {
    return this.coefficients.get(id) ?? 0;
  }

  plus(other: Linear | number): Linear {
    if (typeof other === 'number') return new Linear(this.constant + other, this.coefficients);
    const sum = new Map(this.coefficients);
    for (const [id, a] of other.coefficients) sum.set(id, this.coefficientOf(id) + a);
    return Linear.withoutZeros(this.constant + other.constant, [...sum]);
  }

  minus(other: Linear | number): Linear {
    return this.plus(typeof other === 'number' ? -other : other.times(-1));
  }

  times(factor: number): Linear {
    return this.map((a) => a * factor);
  }

  /** With `change` applied to the constant and to each coefficient. */
  map(change: (a: number) => number): Linear {
    const changed = [...this.coefficients].map(([id, a]) => [id, change(a)] as const);
    return Linear.withoutZeros(change(this.constant), changed);
  }

  /** With `value` in place of a variable. */
  with(id: number, value: Linear): Linear {
    const change = value.minus(Linear.variable(id));
    return this.plus(change.times(this.coefficientOf(id)));
  }
}
