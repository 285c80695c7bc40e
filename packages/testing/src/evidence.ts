/**
 * Whether a comparison that found no difference has shown anything. Two languages agree on every word that was tried
 * if both are sparse and the test never met a word of either. The same goes for two that are dense.
 */
import { contractsOf, isValue, unlessTooLarge, type Core, type Value, type Word } from '@stateproof/kernel';
import type { DifferenceSearch } from './difference-search.js';
import type { Language } from './judge.js';
import { MODEST, shortestMembers } from './words/members.js';
import { shortWords } from './words/short-words.js';

/** @internal Why a side may not be the language that its writer meant. */
export function misreadingOf(registry: Core, x: Language): string | undefined {
  return isValue(x) && contractsOf(registry).has('misreading', x) ? contractsOf(registry).misreading(x) : undefined;
}

/** The shortest words over `alphabet` that `x` rejects. Nothing, if its kind cannot list them. */
export function shortestOutsiders(registry: Core, x: Value, alphabet: Word, count: number): Word[] | undefined {
  if (!contractsOf(registry).can('words', x) || !contractsOf(registry).can('complement', x)) return undefined;
  const complement = unlessTooLarge(() => contractsOf(registry).complement(x, { ...MODEST, alphabet }));
  return complement && shortestMembers(registry, complement, count);
}

/**
 * Looks for a word of each sort, if the search has not met one. Returns the verdict that it still has not met, unless
 * one of the `models` of the right language is known to have no such word.
 */
export function missingVerdict(
  registry: Core,
  search: DifferenceSearch,
  models: readonly Value[],
  alphabet: Word,
  affordable: number,
): 'accept' | 'reject' | undefined {
  const hasBoth = (): boolean => search.members.length > 0 && search.rejected > 0;
  for (const word of shortWords(alphabet, affordable)) {
    if (hasBoth()) return undefined;
    search.try(word);
  }
  if (search.members.length === 0) {
    search.tryAll(models.flatMap((x) => shortestMembers(registry, x, 1)));
    const isEmpty = (x: Value): boolean =>
      contractsOf(registry).can('isEmpty', x) &&
      unlessTooLarge(() => contractsOf(registry).isEmpty(x, MODEST)) === true;
    if (search.members.length === 0 && !models.some(isEmpty)) return 'accept';
  }
  if (search.rejected === 0) {
    const outsiders = models.map((x) => shortestOutsiders(registry, x, alphabet, 1));
    search.tryAll(outsiders.flatMap((words) => words ?? []));
    if (search.rejected === 0 && !outsiders.some((words) => words?.length === 0)) return 'reject';
  }
  return undefined;
}
