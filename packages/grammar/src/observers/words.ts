/** Listing and counting the words of a context-free language. A word with many derivations still counts once. */
import type { WordsOptions } from '@stateproof/finite';
import { limitOf, wholeNumber, type Limits, type Word } from '@stateproof/kernel';
import { contextFree } from '../constructors.js';
import type { ContextFree } from '../kinds.js';
import { chomskyTableOf } from '../languages/chomsky-table.js';
import { Slices } from '../languages/slices.js';
import { WordSets } from '../languages/word-sets.js';

/** Lazily: shortest first, and then in the order of the alphabet. It ends if the language does. */
export function* words(g: ContextFree, options?: WordsOptions): Generator<Word, void, undefined> {
  const maxLength = wholeNumber('maxLength', options?.maxLength ?? Number.MAX_SAFE_INTEGER);
  const sets = new WordSets('Listing words', limitOf('maxStates', options));
  const slices = new Slices(chomskyTableOf(contextFree(g), options), sets, g.alphabet);
  for (let length = 0; length <= maxLength && !slices.endsBefore(length); length++) {
    for (const codes of sets.words(slices.ofLength(length))) yield codes.map((code) => g.alphabet[code]);
  }
}

export function countWords(g: ContextFree, length: number, limits?: Limits): bigint {
  const sets = new WordSets('Counting words', limitOf('maxStates', limits));
  return sets.count(
    new Slices(chomskyTableOf(contextFree(g), limits), sets, g.alphabet).ofLength(wholeNumber('length', length)),
  );
}
