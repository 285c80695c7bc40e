/**
 * The budget of the search for a hint. Every run and every comparison is paid for, whoever asks for it.
 *
 * A run of a Turing machine may take ten steps or a million, and does not say how many it took. So it is given a few,
 * then four times as many, and so on until it ends, and each allowance is paid for. A comparison of automata is treated
 * likewise. A unit of the budget buys two or three microseconds.
 */
import { aboutKind, contractsOf, LimitError, type Core, type Limits, type Value } from '@stateproof/kernel';
import { Budget } from '@stateproof/kernel/internal';

/** A test that has begun may overdraw the budget by this much, which is enough to test a right answer of any kind. */
const OVERDRAFT = 2_000_000;
/** No one run may cost more. */
const DEAREST_RUN = 40_000;
const PRICES = {
  deterministicStep: 0.01,
  searchedStep: 0.1,
  comparedState: 0.5,
  comparingGrammars: 10_000,
  proofOfLoop: 300,
  failedProofOfLoop: 20_000,
};
const FIRST_STEPS = 32;
const FIRST_STATES = 200;
const GROWTH = 4;
/** The length of the words on which the search tries its candidates. */
const SHORT = 8;

/** The overdraft is spent too. */
export class Overdrawn extends Error {}

/** What a run on a short word costs: those of an automaton are the cheapest, and those of a PDA the dearest. */
export function priceOfRun(registry: Core, x: Value): number {
  const { isRegular, isSearched } = aboutKind(registry, x.kind);
  if ('nonterminals' in x || isSearched) return 3;
  return isRegular ? 1 : 8;
}

export class Meter {
  /** Use this in place of the plain one. Its operations may throw `Overdrawn`. */
  readonly registry: Core;
  private readonly budget: Budget;
  private readonly stepPrices = new WeakMap<Value, number>();

  constructor(
    private readonly plain: Core,
    units: number,
  ) {
    this.budget = new Budget(units);
    this.registry = { ...plain, apply: this.apply, call: this.call };
  }

  /** Counts work. False once the budget is spent. */
  readonly spend = (units: number): boolean => this.budget.covers(units);

  private pay(units: number): void {
    this.spend(units);
    if (this.budget.left < -OVERDRAFT) throw new Overdrawn();
  }

  private readonly apply: Core['apply'] = (x, word, options) => {
    const { isRegular, isSearched } = aboutKind(this.plain, x.kind);
    // An automaton takes linear time, and a parser about quadratic.
    const length = Math.max(1, word.length / SHORT);
    this.pay(priceOfRun(this.plain, x) * (isRegular || isSearched ? length : length ** 2));
    if (!isSearched) return this.plain.apply(x, word, options);

    const price = this.priceOfStep(x);
    const most = Math.min(options?.maxSteps ?? Infinity, Math.round(DEAREST_RUN / price));
    for (let steps = FIRST_STEPS; ; steps *= GROWTH) {
      const maxSteps = Math.min(steps, most);
      const verdict = this.plain.apply(x, word, { ...options, maxSteps });
      if (verdict !== 'unknown') return verdict;
      this.pay(price * maxSteps);
      if (maxSteps === most) return verdict;
    }
  };

  private readonly call: Core['call'] = (name, ...args) => {
    if (name === 'compare') return this.compare(args[0] as Value, args[1] as Value, args[2] as Limits | undefined);
    const result = this.plain.call(name, ...args);
    if (name === 'neverAccepts') this.pay(result ? PRICES.proofOfLoop : PRICES.failedProofOfLoop);
    return result;
  };

  private compare(a: Value, b: Value, limits: Limits | undefined): unknown {
    if (![a, b].every(({ kind }) => aboutKind(this.plain, kind).isRegular)) {
      this.pay(PRICES.comparingGrammars);
      return contractsOf(this.plain).compare(a, b, limits);
    }
    const most = limits?.maxStates ?? Infinity;
    for (let states = FIRST_STATES; ; states *= GROWTH) {
      const maxStates = Math.min(states, most);
      this.pay(PRICES.comparedState * maxStates);
      try {
        return contractsOf(this.plain).compare(a, b, { ...limits, maxStates });
      } catch (error) {
        if (!(error instanceof LimitError) || maxStates === most) throw error;
      }
    }
  }

  private priceOfStep(x: Value): number {
    let price = this.stepPrices.get(x);
    if (price === undefined) {
      const lab = contractsOf(this.plain);
      const isDeterministic = lab.has('isDeterministic', x) && lab.isDeterministic(x);
      price = isDeterministic ? PRICES.deterministicStep : PRICES.searchedStep;
      this.stepPrices.set(x, price);
    }
    return price;
  }
}
