/**
 * Tests a proof that arithmetic cannot decide.
 *
 * The first cases are played in full. Larger ones get the adversary's likeliest moves: those around each constant, a
 * stretch of neighbours beyond all the constants together, and then cases that double for as long as the budget lasts.
 * The likeliest moves may miss a split that reaches across a block of fixed length, so a few cases get a closer look.
 *
 * A claim about all large cases survives a failure, unless failures keep coming back beyond the constants.
 */
import { LimitError, UndecidedError } from '@stateproof/kernel';
import { LONGEST, type Adversary, type Refutation } from './adversary.js';
import { closeSizeFor, type Announcing, type Cases, type Depth } from './cases.js';
import { sumOf, type Constants } from './constants.js';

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
interface Row {
  readonly found?: Refutation;
  readonly passes: number;
}

export const WORK = 3_000_000;
/** The work for passing over a failure, since a case with no word costs none. */
const EXCUSE = 2000;
const FEWEST = 3;
/** How many neighbours are wanted where a function may hide a modulus, and at most for a constant that is seen. */
const WIDE = 64;
/** A predicate or a function may hide a bound, so its failures are followed up to here. */
const HIDDEN_IN_LANGUAGE = 4000;
const HIDDEN_IN_PROOF = 250;

/** A claim from here or below is refuted by the failure. */
const placeOf = ({ failure }: Refutation): number => failure.p ?? failure.i ?? 0;
const caseOf = ({ failure }: Refutation): number => failure.p ?? failure.j ?? 0;

function* neighbours(first: number, count: number): Generator<number> {
  for (let k = 0; k < count && Number.isSafeInteger(first + k); k++) yield first + k;
}

export class Search {
  private readonly passed = new Set<number>();
  private readonly largest: number;
  /** All the constants together. */
  private reach: number;
  /** The stretch of neighbours comes after this: the reach, or as near to it as the words can be run. */
  private threshold: number;
  /** Words such as a^(p!) are too long to run after a few cases. */
  private isSteep = false;
  private upTo: number;
  /** Whether the close look could not be finished, where the likeliest splits are known not to be enough. */
  private lacksCloseLook = false;
  /** How the larger cases are played. */
  private depth: Depth = 'quick';

  constructor(
    private readonly cases: Cases,
    private readonly adversary: Adversary,
    private readonly constants: Constants,
    private from: number,
  ) {
    this.largest = constants.numbers.at(-1) ?? 0;
    this.reach = sumOf(constants.numbers);
    this.threshold = this.reach;
    this.upTo = this.first - 1;
  }

  private get first(): number {
    return this.from + this.cases.offset;
  }

  /** The claim is about every case from `from` on, and the least failure is sought. */
  *everyCase(): Announcing<Findings> {
    const early = yield* this.inFull(this.first + this.cases.usual - 1);
    if (early ?? this.cases.outgrown) return this.findings({ found: early ?? this.cases.outgrown });

    yield* this.measure();
    const start = Math.max(this.threshold + 1 + this.cases.offset, this.upTo + 1);
    const between = yield* this.row(this.landmarks(this.upTo + 1, start), this.from, WORK / 3);
    const late = between.found ? between : yield* this.stretch(start, this.from, 0);
    const failure = late.found ?? (yield* this.lookClosely()).at(0);
    if (!failure) return this.findings({ shortfall: this.shortfall(late) });
    const found = yield* this.earliest(failure, this.upTo, (n) => this.quickly(n, this.from));
    return this.findings({ found: (yield* this.inFull(caseOf(found))) ?? found });
  }

  /** The claim is about all large cases, and the least from which it holds is sought. */
  *largeCases(): Announcing<Findings> {
    yield* this.measure();
    const overlooked = yield* this.lookClosely();
    const start = Math.max(this.threshold + 1, ...overlooked.map(placeOf));
    const { failures, last, isRecurring } = yield* this.followFailures(start);
    if (isRecurring) return yield* this.refutedBy(failures);

    // A failure that the likeliest moves do not explain could come back unseen. It must stay away in full play.
    const unexplained: Refutation[] = [];
    this.depth = 'quick';
    for (const found of [...overlooked, ...failures]) yield* this.excuse(found, unexplained);
    this.adversary.work = WORK / 3;
    for (const n of this.landmarks(this.first, this.threshold + 1 + this.cases.offset)) {
      const found = n >= this.first ? yield* this.quickly(n, this.from) : undefined;
      if (found) yield* this.excuse(found, unexplained);
    }
    const awayUntil = (): number => 2 * Math.max(0, ...unexplained.map(caseOf));
    const recurrences = (): Refutation[] => unexplained.filter((found) => placeOf(found) > this.reach);
    let work = WORK;
    while (
      work > 0 &&
      !recurrences()
        .slice(1)
        .some((found) => placeOf(found) > this.ceiling)
    ) {
      const found = yield* this.inFull(Math.max(this.first + this.cases.usual - 1, awayUntil()), work);
      if (!found) break;
      yield* this.excuse(found, unexplained);
      work = this.adversary.work - EXCUSE;
    }
    const isAway = this.upTo >= awayUntil();
    if (!isAway && recurrences().length > 1)
      return this.findings({ found: recurrences()[0], again: unexplained.at(-1) });
    return this.findings({ shortfall: isAway ? this.shortfall(last) : 'few' });
  }

  /**
   * The failures that the likeliest splits overlook, in the first cases beyond each constant and in one beyond them all.
   * If the last has one, then all the larger cases are played closely from now on.
   */
  private *lookClosely(): Announcing<Refutation[]> {
    if (!this.cases.reachesAcross || this.isSteep) return [];
    const overlooked: Refutation[] = [];
    const beyond = new Set([...this.constants.numbers, this.reach].flatMap((n) => [...neighbours(n + 1, FEWEST)]));
    this.adversary.work = WORK / 8;
    for (const p of beyond) {
      const found = p >= this.first + this.cases.usual ? yield* this.attempt(p, p, 'full') : undefined;
      if (found && typeof found === 'object') overlooked.push(found);
    }
    // There, v and y have room beside any block of fixed length.
    const far = Math.max(this.threshold, this.first) + Math.min(closeSizeFor(this.constants), LONGEST);
    const isOwed = this.constants.ratio > 1 && (yield* this.cases.reachesAcross(far));
    this.adversary.work = isOwed ? 2 * WORK : WORK / 4;
    const found = yield* this.attempt(far, far, 'close');
    this.lacksCloseLook = isOwed && found === 'unfinished';
    if (typeof found === 'object') overlooked.push(found);

    const unseen: Refutation[] = [];
    for (const failure of overlooked) {
      this.adversary.work = WORK / 8;
      const quick = yield* this.attempt(caseOf(failure), caseOf(failure), 'quick');
      if (typeof quick !== 'object') unseen.push(failure);
    }
    if (unseen.some((failure) => caseOf(failure) === far)) this.depth = 'close';
    return unseen;
  }

  /** After each failure beyond the constants, looks for another that is twice as far out. */
  private *followFailures(start: number): Announcing<{ failures: Refutation[]; last: Row; isRecurring: boolean }> {
    const { offset } = this.cases;
    const failures: Refutation[] = [];
    let longestLull = 0;
    let last = yield* this.stretch(start + offset, start, 0);
    while (last.found) {
      const place = placeOf(last.found);
      failures.push(last.found);
      if (failures.length > 1 && place > this.ceiling) return { failures, last, isRecurring: true };
      longestLull = Math.max(longestLull, last.passes);
      // A gap between i and j grows with i.
      const width = Math.max(placeOf(failures[0]), 4 * (caseOf(last.found) - place));
      last = yield* this.stretch(2 * place + offset, 2 * place, width);
      // Twice as far out, the words may be too long.
      const isOutOfReach = !last.found && last.passes === 0;
      if (isOutOfReach && (place < WIDE || failures.length === 1))
        last = yield* this.stretch(place + 1 + offset, place + 1, width);
    }
    const isCutShort = last.passes < this.width && last.passes <= longestLull;
    return {
      failures,
      last,
      isRecurring: isCutShort && failures.filter((found) => placeOf(found) > this.reach).length > 1,
    };
  }

  /** Shows the failure with which the trouble begins, and not a small case that is excused. */
  private *refutedBy(failures: readonly Refutation[]): Announcing<Findings> {
    const [late] = failures;
    const play = (n: number): Announcing<Refutation | undefined> => this.quickly(n, n - this.cases.offset);
    const isAlike = (other: Refutation): boolean => !other.failure.parts === !late.failure.parts;
    return this.findings({ found: yield* this.earliest(late, this.first - 1, play, isAlike), again: failures.at(-1) });
  }

  /** Moves the start of the claim past a failure. */
  private *excuse(found: Refutation, unexplained: Refutation[]): Announcing<void> {
    const place = placeOf(found);
    const { work } = this.adversary;
    this.adversary.work = WORK;
    if (!(yield* this.quickly(place + this.cases.offset, place))) unexplained.push(found);
    this.adversary.work = work;
    this.from = Math.max(this.from, place + 1);
    this.upTo = this.first - 1;
  }

  /** A failure beyond this is no small case, even if two constants multiply. */
  private get ceiling(): number {
    const { numbers, isLanguageHidden, isProofHidden } = this.constants;
    const seen = 2 * this.reach + this.largest * (numbers.at(-2) ?? 0) + 2 * this.cases.usual;
    return seen + (isLanguageHidden ? HIDDEN_IN_LANGUAGE : 0) + (isProofHidden ? HIDDEN_IN_PROOF : 0);
  }

  /** How many neighbours are wanted beyond the constants. */
  private get width(): number {
    const { period, isLanguageHidden, isProofHidden } = this.constants;
    const wide = isLanguageHidden || isProofHidden ? WIDE : Math.min(WIDE, this.largest);
    return Math.max(this.cases.usual, period, wide);
  }

  /** Sees how the words grow. What does not grow in a function's word is a constant too. */
  private *measure(): Announcing<void> {
    const n = this.first + 2;
    const lengths: number[] = [];
    for (const each of neighbours(n, 3)) lengths.push(yield* this.cases.lengthAt(each));
    const growth = lengths[1] - lengths[0];
    this.isSteep = !(lengths[2] - lengths[1] <= growth);
    if (this.isSteep) return;
    const fixedPart = lengths[0] - n * growth;
    if (this.constants.isProofHidden) this.reach = Math.max(this.reach, fixedPart);
    // Some room is left for pumping.
    const runnable = growth > 0 ? Math.floor((0.9 * LONGEST - fixedPart) / growth) - this.needed : Infinity;
    const isBeyondEach = runnable > Math.max(this.largest, fixedPart);
    this.threshold = isBeyondEach ? Math.min(this.reach, runnable) : this.reach;
  }

  /** The first few cases from `first`, and those at each constant, as far as they come before `end`. */
  private landmarks(first: number, end: number): number[] {
    const near = this.constants.numbers.flatMap((n) => [...neighbours(n - 1, 3)]);
    const all = new Set([...neighbours(first, WIDE), ...near]);
    return [...all].filter((n) => n >= first && n < end).sort((a, b) => a - b);
  }

  private shortfall({ passes }: Row): Findings['shortfall'] {
    if (this.upTo - Math.max(this.first, 1) + 1 < FEWEST) return 'few';
    if (this.isSteep) return Math.max(this.upTo, ...this.passed) > this.largest ? undefined : { beyond: this.largest };
    if (this.lacksCloseLook) return 'splits';
    const inFull = Math.max(0, this.upTo - Math.max(this.threshold, this.first - 1));
    return Math.max(inFull, passes) >= this.needed ? undefined : { beyond: this.reach };
  }

  /** The fewest neighbours beyond the constants that show something. */
  private get needed(): number {
    return Math.max(FEWEST, this.constants.period);
  }

  private findings(outcome: Pick<Findings, 'found' | 'again' | 'shortfall'>): Findings {
    const { from, upTo } = this;
    const larger = [...this.passed].filter((n) => n > upTo).sort((a, b) => a - b);
    return { ...outcome, from, upTo, larger };
  }

  /** Goes on from `upTo`, until a case fails or the work is spent. */
  private *inFull(last: number, work = WORK): Announcing<Refutation | undefined> {
    this.adversary.work = work;
    try {
      for (; this.upTo < last && Number.isSafeInteger(this.upTo + 1); this.upTo++) {
        const found = yield* this.cases.play(this.upTo + 1, this.from, 'full');
        if (found) return found;
      }
    } catch (error) {
      if (!(error instanceof LimitError)) throw error;
    }
    return undefined;
  }

  /** Neighbours from `start` on, and then cases that double. Only the neighbours count as passes. */
  private *stretch(start: number, from: number, width: number): Announcing<Row> {
    const head = yield* this.row(neighbours(start, this.needed), from, WORK);
    if (head.found || head.passes < this.needed) return head;
    const count = Math.max(width, this.width) - this.needed;
    const tail = yield* this.row(neighbours(start + this.needed, count), from, WORK / 3);
    const passes = head.passes + tail.passes;
    if (tail.found) return { found: tail.found, passes };

    // A word that is too short fails at no cost, so this goes on when the work is spent.
    this.adversary.work = WORK / 4;
    for (let n = 2 * (start + passes) - 1; n <= 2 * LONGEST; n = 2 * n + 1) {
      if ((yield* this.cases.lengthAt(n)) > LONGEST) break;
      const found = yield* this.quickly(n, from);
      if (found) return { found, passes };
    }
    return { passes };
  }

  private *row(row: Iterable<number>, from: number, work: number): Announcing<Row> {
    this.adversary.work = this.depth === 'close' ? 3 * WORK : work;
    let passes = 0;
    for (const n of row) {
      this.passed.delete(n);
      const found = yield* this.quickly(n, from);
      if (found) return { found, passes };
      if (!this.passed.has(n)) break;
      passes++;
    }
    return { passes };
  }

  /** A case that is played to its end with no failure is noted as passed. */
  private *quickly(n: number, from: number): Announcing<Refutation | undefined> {
    const outcome = yield* this.attempt(n, from, this.depth);
    if (outcome === 'passed') this.passed.add(n);
    return typeof outcome === 'object' ? outcome : undefined;
  }

  private *attempt(n: number, from: number, depth: Depth): Announcing<Refutation | 'passed' | 'unfinished'> {
    try {
      return (yield* this.cases.play(n, from, depth)) ?? 'passed';
    } catch (error) {
      if (error instanceof LimitError || error instanceof UndecidedError) return 'unfinished';
      throw error;
    }
  }

  /** Bisects between a case that passes and one that fails. */
  private *earliest(
    late: Refutation,
    passing: number,
    play: (n: number) => Announcing<Refutation | undefined>,
    isAlike: (other: Refutation) => boolean = () => true,
  ): Announcing<Refutation> {
    this.adversary.work = WORK;
    let found = late;
    let low = passing;
    while (low + 1 < caseOf(found)) {
      const middle = Math.floor((low + caseOf(found)) / 2);
      const earlier = yield* play(middle);
      if (earlier && isAlike(earlier)) found = earlier;
      else low = middle;
    }
    return found;
  }
}
