/** Ranges of symbols, such as 0-9 and 0 | 1 | ... | 9. Grammars and expressions share them. */
import { ARROWHEAD, pattern } from '@stateproof/kernel/internal';
import type { Draft } from './draft.js';
import type { Doubt, Habit } from './habit.js';

/** Even where the dot is a symbol, nobody means three of them as a choice between two others. */
export const ELLIPSIS = /(\w) ?[|∪+,] ?(?:\.{3}|…) ?[|∪+,] ?(\w)/;
const OPENING = pattern`(?<=(?:^|${ARROWHEAD}|[=|(]) ?)`;
const DOTTED = pattern`${OPENING}(\w) ?(?:\.{2,3}|…) ?(\w)(?= ?(?:$|[|)]))`;
const DASHED = pattern`${OPENING}(\w)[-–](\w)(?= ?(?:$|[|)]))`;

const between =
  ({ alphabet }: Draft) =>
  (range: string, first: string, last: string): string => {
    const length = last.charCodeAt(0) - first.charCodeAt(0) + 1;
    const symbols = Array.from({ length }, (_, i) => String.fromCharCode(first.charCodeAt(0) + i));
    const separator = /[+,]/.exec(range)?.[0] ?? '|';
    return length > 1 && symbols.every((a) => alphabet.includes(a)) ? symbols.join(` ${separator} `) : range;
  };

export const ranges: Habit = {
  name: 'ranges',
  note: (found) => `${found} was read as a range of symbols.`,
  isTranslation: true,
  rewrite: (draft) =>
    draft
      .replace(ELLIPSIS, between(draft))
      .replaceSigns('.', DOTTED, between(draft))
      .replaceSigns('-', DASHED, between(draft)),
  example: ['a-b', 'a|b'],
};

export const bracketedRanges: Habit = {
  name: 'ranges in brackets',
  example: ['S -> [a-b]', 'S -> a | b'],
  note: ranges.note,
  isTranslation: true,
  rewrite: (draft) =>
    draft.replaceSigns('[', /\[(\w)-(\w)\]/, (range, first, last) => {
      const listed = between(draft)(range, first, last);
      return listed === range ? range : `(${listed})`;
    }),
};

export const rangeDoubt: Doubt = {
  condition: 'what looks like a range of symbols were one',
  rewrite: (draft) => draft.replace(DOTTED, between(draft)).replace(DASHED, between(draft)),
};
