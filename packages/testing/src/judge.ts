import {
  contractsOf,
  isValue,
  quote,
  quoteWord,
  StateproofError,
  type Core,
  type Value,
  type Verdict,
  type Word,
} from '@stateproof/kernel';

export type Predicate = (word: Word) => boolean;

/** A language: any value that can be run, or a predicate on words. */
export type Language = Value | Predicate;

/** After this many runs have used up the whole budget, the others get `QUICK_STEPS`, so that a check ends promptly. */
const PATIENCE = 3;
/** After this many searches for a proof that a run never ends have failed, no more are made. */
export const MOST_FAILED_PROOFS = 30;
export const QUICK_STEPS = 2000;

/** The budget of the next run, when `exhausted` runs have used theirs up. */
export const budgetAfter = (exhausted: number, maxSteps?: number): number | undefined =>
  exhausted < PATIENCE ? maxSteps : Math.min(maxSteps ?? Infinity, QUICK_STEPS);

/** Gives one language's verdicts. */
export class Judge {
  private exhausted = 0;
  private failedProofs = 0;
  private hasLooped = false;

  constructor(
    private readonly registry: Core,
    readonly language: Language,
    private readonly maxSteps?: number,
  ) {
    if (typeof language === 'function' || isValue(language)) return;
    throw new StateproofError(
      `Expected a machine, a grammar, an expression or a predicate, but got ${quote(language)}.`,
    );
  }

  /** With `isSpare`, the verdict is not worth a proof. */
  verdict(word: Word, isSpare = false): Verdict {
    if (typeof this.language === 'function') return verdictOf(this.language, word);
    const run = (maxSteps?: number): Verdict => this.registry.apply(this.language as Value, word, { maxSteps });
    // A machine that has been proved to loop is likely to do so again, so the proof is then tried before the long run.
    const early = this.hasLooped ? run(Math.min(this.maxSteps ?? Infinity, QUICK_STEPS)) : undefined;
    if (early && (early !== 'unknown' || isSpare)) return early;
    if (early && this.neverAccepts(word)) return 'reject';
    const verdict = run(budgetAfter(this.exhausted, this.maxSteps));
    if (verdict !== 'unknown') return verdict;
    if (!early && this.neverAccepts(word)) return 'reject';
    this.exhausted++;
    return verdict;
  }

  private neverAccepts(word: Word): boolean {
    const lab = contractsOf(this.registry);
    const x = this.language as Value;
    if (this.failedProofs >= MOST_FAILED_PROOFS || !lab.has('neverAccepts', x)) return false;
    const isProved = lab.neverAccepts(x, word);
    if (isProved) this.hasLooped = true;
    else this.failedProofs++;
    return isProved;
  }
}

function verdictOf(predicate: Predicate, word: Word): Verdict {
  // A copy, since `word.reverse()` is an easy thing to write.
  const answer: unknown = predicate([...word]);
  if (typeof answer === 'boolean') return answer ? 'accept' : 'reject';
  throw new StateproofError(
    `A predicate must return true or false, but on ${quoteWord(word)} it returned ${quote(answer)}.`,
  );
}
