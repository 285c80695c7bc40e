/**
 * How close a wrong answer is, from 0 to 1.
 *
 * On a sample of words, take the Jaccard similarity |A ∩ R| / |A ∪ R| of the accepted words at each length, and average
 * it over the lengths at which either has any. Do the same for the rejected words. The closeness is the lower of the
 * two, so accepting nothing scores 0 on the first, and accepting everything scores 0 on the second.
 */
import type { Verdict, Word } from '@stateproof/kernel';

export interface Sampled {
  readonly word: Word;
  readonly expected: Verdict;
  readonly actual: Verdict;
}

export function closeness(sample: readonly Sampled[]): number {
  const similarity = (verdict: Verdict): number => {
    const byLength = new Map<number, { both: number; either: number }>();
    for (const { word, expected, actual } of sample) {
      if (expected === 'unknown' || (expected !== verdict && actual !== verdict)) continue;
      const { both = 0, either = 0 } = byLength.get(word.length) ?? {};
      byLength.set(word.length, { both: both + Number(expected === actual), either: either + 1 });
    }
    return [...byLength.values()].reduce((sum, { both, either }) => sum + both / either / byLength.size, 0);
  };
  return Math.min(similarity('accept'), similarity('reject'));
}
