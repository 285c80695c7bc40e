import {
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
export const QUICK_STEPS = 2000;

/** The budget of the next run, when `exhausted` runs have used theirs up. */
export const budgetAfter = (exhausted: number, maxSteps?: number): number | undefined =>
  exhausted < PATIENCE ? maxSteps : Math.min(maxSteps ?? Infinity, QUICK_STEPS);

/** Gives one language's verdicts. */
export class Judge {
  private exhausted = 0;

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

  verdict(word: Word): Verdict {
    if (typeof this.language === 'function') return verdictOf(this.language, word);
    const maxSteps = budgetAfter(this.exhausted, this.maxSteps);
    const verdict = this.registry.apply(this.language, word, { maxSteps });
    if (verdict === 'unknown') this.exhausted++;
    return verdict;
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
