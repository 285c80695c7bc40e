/**
 * The means of testing a proof that arithmetic cannot decide. `every-case.ts` and `large-cases.ts` say in which order they
 * are used, for the two things that a proof may claim.
 *
 * The first cases are played in full. Larger ones get the adversary's likeliest moves: those around each constant, a
 * stretch of neighbours beyond all the constants together, and then cases that double for as long as the budget lasts.
 * The likeliest moves may miss a split that reaches across a block of fixed length, so a few cases get a closer look.
 *
 * A failure that is found is certain. Finding none proves nothing, so the search keeps a record of what it played to the
 * end, and has a shortfall if that is too little. Each stage has a budget of its own, which is a multiple of `WORK`.
 */
import { LimitError, UndecidedError } from '@stateproof/kernel';
import { LONGEST, WORK, type Adversary, type Refutation } from './adversary.js';
import { neighbours, type Announcing, type Cases, type Depth } from './cases.js';
import { closeSizeFor, type Constants } from './constants.js';
import { FEWEST, WIDE, type Scale } from './scale.js';

export interface Findings {
  readonly found?: Refutation;
  /** For a claim about all large cases: a failure that comes later than `found`, beyond the constants. */
  readonly again?: Refutation;
  /** No failure was found from here on. */
  readonly from: number;
  /** The cases from there up to this one were played in full. */
  readonly upTo: number;
  /** The larger cases that were played in part, in increasing order. */
  readonly larger: readonly number[];
  /** Why that is not enough: too few cases were played in full, or too few splits closely, or too few cases beyond this number. */
  readonly shortfall?: 'few' | 'splits' | { readonly beyond: number };
}

/** How a row of cases ended: with a failure, or with none among those that there was room for. */
export interface Row {
  readonly found?: Refutation;
  readonly passes: number;
}

/** A case is unfinished if the budget ran out, or if some word has no verdict. */
type Outcome = Refutation | 'passed' | 'unfinished';

const isFailure = (outcome: Outcome): outcome is Refutation => typeof outcome === 'object';

/** The p or the i of a failure. It refutes any claim from there or below. */
export const placeOf = ({ failure }: Refutation): number => failure.p ?? failure.i ?? 0;
/** The p or the j of a failure. */
export const caseOf = ({ failure }: Refutation): number => failure.p ?? failure.j ?? 0;

export class Search {
  /** The cases from the first up to this one have been played in full. */
  upTo: number;
  /** How the larger cases are played. */
  depth: Depth = 'quick';
  /** The larger cases that were played to their end, with no failure. */
  private readonly passed = new Set<number>();
  /** Whether a close look could not be finished, where the likeliest splits are known not to be enough. */
  private lacksCloseLook = false;

  constructor(
    readonly cases: Cases,
    readonly adversary: Adversary,
    readonly constants: Constants,
    /** Where the claim starts. */
    public from: number,
  ) {
    this.upTo = this.first - 1;
  }

  get first(): number {
    return this.from + this.cases.offset;
  }

  /** The last of the cases that are usually played in full. */
  get lastUsual(): number {
    return this.first + this.cases.usual - 1;
  }

  /** Gives up the claim for the cases up to a failure. */
  startAfter(found: Refutation): void {
    this.from = Math.max(this.from, placeOf(found) + 1);
    this.upTo = this.first - 1;
  }

  /** Goes on from `upTo`, until a case fails or the work is spent. */
  *playInFull(last: number, work = WORK): Announcing<Refutation | undefined> {
    this.adversary.allow(work);
    try {
      while (this.upTo < last && Number.isSafeInteger(this.upTo + 1)) {
        const found = yield* this.cases.play(this.upTo + 1, this.from, 'full');
        if (found) return found;
        this.upTo++;
      }
    } catch (error) {
      if (!(error instanceof LimitError)) throw error;
    }
    return undefined;
  }

  /** Plays one case with some of the adversary's moves, within the present budget. */
  *playInPart(n: number, from: number): Announcing<Refutation | undefined> {
    const outcome = yield* this.attempt(n, from, this.depth);
    if (outcome === 'passed') this.passed.add(n);
    return isFailure(outcome) ? outcome : undefined;
  }

  /** Plays the cases in part, until one fails or is unfinished. */
  *playRow(row: Iterable<number>, from: number, work: number): Announcing<Row> {
    this.adversary.allow(this.depth === 'close' ? 3 * WORK : work);
    let passes = 0;
    for (const n of row) {
      this.passed.delete(n);
      const found = yield* this.playInPart(n, from);
      if (found) return { found, passes };
      if (!this.passed.has(n)) break;
      passes++;
    }
    return { passes };
  }

  /** Neighbours from `start` on, and then cases that double. Only the neighbours count as passes. */
  *playStretch(scale: Scale, start: number, from: number, width = 0): Announcing<Row> {
    const { needed } = scale;
    const head = yield* this.playRow(neighbours(start, needed), from, WORK);
    if (head.found || head.passes < needed) return head;

    const wanted = Math.max(width, scale.width);
    const tail = yield* this.playRow(neighbours(start + needed, wanted - needed), from, WORK / 3);
    const passes = head.passes + tail.passes;
    const found = tail.found ?? (yield* this.playDoubling(2 * (start + passes) - 1, from));
    return { found, passes };
  }

  /** A word that is too short fails at no cost, so this goes on when the work is spent. */
  private *playDoubling(start: number, from: number): Announcing<Refutation | undefined> {
    this.adversary.allow(WORK / 4);
    for (let n = start; n <= 2 * LONGEST; n = 2 * n + 1) {
      const length = yield* this.cases.lengthAt(n);
      if (length > LONGEST) break;
      const found = yield* this.playInPart(n, from);
      if (found) return found;
    }
    return undefined;
  }

  /** The first few cases from `first`, and those at each constant, as far as they come before `end`. */
  landmarks(first: number, end: number): number[] {
    const atConstants = this.constants.numbers.flatMap((n) => [...neighbours(n - 1, 3)]);
    const all = new Set([...neighbours(first, WIDE), ...atConstants]);
    return [...all].filter((n) => n >= first && n < end).sort((a, b) => a - b);
  }

  /**
   * The failures that the likeliest splits overlook, in the first cases beyond each constant and in one beyond them all.
   * If that one has such a failure, then the larger cases are played closely from now on.
   */
  *lookClosely(scale: Scale): Announcing<Refutation[]> {
    const { reachesAcross } = this.cases;
    if (!reachesAcross || scale.isSteep) return [];
    const failures = yield* this.playBeyondEachConstant(scale);

    // In this case, v and y have room beside any block of fixed length.
    const far = Math.max(scale.threshold, this.first) + Math.min(closeSizeFor(this.constants), LONGEST);
    // The likeliest splits pump too few symbols to keep three counts in a ratio such as 6 : 3 : 2.
    const isOwed = this.constants.ratio > 1 && (yield* reachesAcross(far));
    this.adversary.allow(isOwed ? 2 * WORK : WORK / 4);
    const outcome = yield* this.attempt(far, far, 'close');
    this.lacksCloseLook = isOwed && outcome === 'unfinished';
    if (isFailure(outcome)) failures.push(outcome);

    const overlooked: Refutation[] = [];
    for (const found of failures) {
      this.adversary.allow(WORK / 8);
      const quick = yield* this.attempt(caseOf(found), caseOf(found), 'quick');
      if (!isFailure(quick)) overlooked.push(found);
    }
    if (overlooked.some((found) => caseOf(found) === far)) this.depth = 'close';
    return overlooked;
  }

  /** In full, as far as the budget goes. */
  private *playBeyondEachConstant({ reach }: Scale): Announcing<Refutation[]> {
    const beyond = [...this.constants.numbers, reach].flatMap((n) => [...neighbours(n + 1, FEWEST)]);
    const failures: Refutation[] = [];
    this.adversary.allow(WORK / 8);
    for (const p of new Set(beyond)) {
      if (p <= this.lastUsual) continue;
      const outcome = yield* this.attempt(p, p, 'full');
      if (isFailure(outcome)) failures.push(outcome);
    }
    return failures;
  }

  /** Bisects between a case that passes and one that fails. `failureAt` plays a case. */
  *earliest(
    late: Refutation,
    passing: number,
    failureAt: (n: number) => Announcing<Refutation | undefined>,
  ): Announcing<Refutation> {
    this.adversary.allow(WORK);
    let found = late;
    let low = passing;
    while (low + 1 < caseOf(found)) {
      const middle = Math.floor((low + caseOf(found)) / 2);
      const earlier = yield* failureAt(middle);
      if (earlier) found = earlier;
      else low = middle;
    }
    return found;
  }

  /** What is missing, if no failure was found and this was the last stretch. */
  shortfall(scale: Scale, stretch: Row): Findings['shortfall'] {
    const inFull = this.upTo - Math.max(this.first, 1) + 1;
    if (inFull < FEWEST) return 'few';
    if (scale.isSteep) {
      const furthest = Math.max(this.upTo, ...this.passed);
      return furthest > scale.largest ? undefined : { beyond: scale.largest };
    }
    if (this.lacksCloseLook) return 'splits';
    const inFullBeyondConstants = this.upTo - Math.max(scale.threshold, this.first - 1);
    return Math.max(inFullBeyondConstants, stretch.passes) >= scale.needed ? undefined : { beyond: scale.reach };
  }

  findings(outcome: Pick<Findings, 'found' | 'again' | 'shortfall'>): Findings {
    const { from, upTo } = this;
    const larger = [...this.passed].filter((n) => n > upTo).sort((a, b) => a - b);
    return { ...outcome, from, upTo, larger };
  }

  private *attempt(n: number, from: number, depth: Depth): Announcing<Outcome> {
    try {
      const found = yield* this.cases.play(n, from, depth);
      return found ?? 'passed';
    } catch (error) {
      if (error instanceof LimitError || error instanceof UndecidedError) return 'unfinished';
      throw error;
    }
  }
}
