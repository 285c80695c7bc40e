/** The mark that ends a line, as it would end a sentence or a statement. */
import type { Draft } from './draft.js';
import type { Habit } from './habit.js';

/** `means` says whether a notation has a use of its own for the mark, which comes after the character `before`. */
export const closingPunctuation = (means: (mark: string, before: string, draft: Draft) => boolean): Habit => ({
  name: 'closing punctuation',
  example: ['ab;', 'ab'],
  note: (found) => `Left out as punctuation: ${found}.`,
  isTranslation: true,
  advice: 'Leave out punctuation that only closes a line.',
  rewrite(draft) {
    const isIdle = (mark: string, before: string): boolean => draft.isNotation(mark) && !means(mark, before, draft);
    return draft.replace(/(?<=(.?))(?<!\\)[;,.](?= ?(?:$|\/\/))/, (mark, before) => (isIdle(mark, before) ? '' : mark));
  },
});
