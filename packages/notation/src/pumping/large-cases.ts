/**
 * Tests a proof that claims all large cases, and seeks the least from which it holds.
 *
 * One failure does not refute such a claim: for { a^n b^n | n ≥ 100 }, the word a^p b^p fails up to p = 99. So:
 *
 *   1. Look beyond the constants. If failures keep coming back there, the proof is refuted.
 *   2. Otherwise excuse each failure, by starting the claim after it.
 *   3. Play the first cases of what is left in full.
 *
 * A failure that the likeliest moves do not find is unexplained: it could come back unseen in the cases that are played in
 * part. So it is excused only if it stays away in full play, up to twice as far out.
 */
import { WORK, type Refutation } from './adversary.js';
import type { Announcing } from './cases.js';
import { scaleOf, WIDE, type Scale } from './scale.js';
import { caseOf, placeOf, type Findings, type Row, type Search } from './search.js';

/** The work for passing over a failure, since a case with no word costs none. */
const EXCUSE = 2000;

/** What was seen beyond the constants. */
interface Trail {
  readonly failures: readonly Refutation[];
  readonly lastStretch: Row;
  readonly isRecurring: boolean;
}

export function* testLargeCases(search: Search): Announcing<Findings> {
  const scale = yield* scaleOf(search.cases, search.constants, search.first);
  const overlooked = yield* search.lookClosely(scale);
  const start = Math.max(scale.threshold + 1, ...overlooked.map(placeOf));
  const { failures, lastStretch, isRecurring } = yield* followFailures(search, scale, start);
  if (isRecurring) return yield* refutedBy(search, failures);

  search.depth = 'quick';
  const excuses = new Excuses(search, scale);
  for (const found of [...overlooked, ...failures]) yield* excuses.excuse(found);
  yield* excuses.playLandmarks();
  yield* excuses.playInFull();
  return excuses.findings(lastStretch);
}

/** After each failure from `start` on, looks for another that is twice as far out. */
function* followFailures(search: Search, scale: Scale, start: number): Announcing<Trail> {
  const stretchFrom = (from: number, width?: number): Announcing<Row> =>
    search.playStretch(scale, from + search.cases.offset, from, width);
  const failures: Refutation[] = [];
  /** The most cases in a row that passed, before a failure came after all. */
  let longestLull = 0;
  let stretch = yield* stretchFrom(start);
  while (stretch.found) {
    const { found, passes } = stretch;
    const place = placeOf(found);
    failures.push(found);
    if (failures.length > 1 && place > scale.ceiling) return { failures, lastStretch: stretch, isRecurring: true };
    longestLull = Math.max(longestLull, passes);

    // A gap between i and j grows with i.
    const width = Math.max(placeOf(failures[0]), 4 * (caseOf(found) - place));
    stretch = yield* stretchFrom(2 * place, width);
    // Twice as far out, the words may be too long.
    const isOutOfReach = !stretch.found && stretch.passes === 0;
    if (isOutOfReach && (place < WIDE || failures.length === 1)) stretch = yield* stretchFrom(place + 1, width);
  }
  // If the budget ended the last stretch, its passes may be just one more lull.
  const mayBeLull = stretch.passes < scale.width && stretch.passes <= longestLull;
  const beyondConstants = failures.filter((found) => placeOf(found) > scale.reach);
  return { failures, lastStretch: stretch, isRecurring: mayBeLull && beyondConstants.length > 1 };
}

/** Shows the failure with which the trouble begins, and not a small case that is excused. */
function* refutedBy(search: Search, failures: readonly Refutation[]): Announcing<Findings> {
  const [late] = failures;
  const blamesSplit = ({ failure }: Refutation): boolean => failure.parts !== undefined;
  function* likeFailureAt(n: number): Announcing<Refutation | undefined> {
    const found = yield* search.playInPart(n, n - search.cases.offset);
    return found && blamesSplit(found) === blamesSplit(late) ? found : undefined;
  }
  const found = yield* search.earliest(late, search.first - 1, likeFailureAt);
  return search.findings({ found, again: failures.at(-1) });
}

/** Moves the start of the claim past each failure, and remembers those that are unexplained. */
class Excuses {
  private readonly unexplained: Refutation[] = [];

  constructor(
    private readonly search: Search,
    private readonly scale: Scale,
  ) {}

  *excuse(found: Refutation): Announcing<void> {
    const { search } = this;
    const { adversary } = search;
    const place = placeOf(found);
    const interrupted = adversary.budget;
    adversary.allow(WORK);
    const explanation = yield* search.playInPart(place + search.cases.offset, place);
    adversary.budget = interrupted;
    if (!explanation) this.unexplained.push(found);
    search.startAfter(found);
  }

  *playLandmarks(): Announcing<void> {
    const { search, scale } = this;
    search.adversary.allow(WORK / 3);
    for (const n of search.landmarks(search.first, scale.threshold + 1 + search.cases.offset)) {
      if (n < search.first) continue;
      const found = yield* search.playInPart(n, search.from);
      if (found) yield* this.excuse(found);
    }
  }

  /** Each failure moves the claim, and full play begins again there with the work that is left. */
  *playInFull(): Announcing<void> {
    const { search } = this;
    let work = WORK;
    while (work > 0 && !this.recursBeyondCeiling()) {
      const found = yield* search.playInFull(Math.max(search.lastUsual, this.mustStayAwayUntil()), work);
      if (!found) return;
      yield* this.excuse(found);
      work = search.adversary.budget.left - EXCUSE;
    }
  }

  findings(lastStretch: Row): Findings {
    const { search, scale } = this;
    const hasStayedAway = search.upTo >= this.mustStayAwayUntil();
    if (hasStayedAway) return search.findings({ shortfall: search.shortfall(scale, lastStretch) });
    const recurrences = this.beyondConstants();
    if (recurrences.length > 1) return search.findings({ found: recurrences[0], again: this.unexplained.at(-1) });
    return search.findings({ shortfall: 'few' });
  }

  private mustStayAwayUntil(): number {
    return 2 * Math.max(0, ...this.unexplained.map(caseOf));
  }

  private beyondConstants(): Refutation[] {
    return this.unexplained.filter((found) => placeOf(found) > this.scale.reach);
  }

  private recursBeyondCeiling(): boolean {
    const repeats = this.beyondConstants().slice(1);
    return repeats.some((found) => placeOf(found) > this.scale.ceiling);
  }
}
