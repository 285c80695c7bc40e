/** The number or letter of a question, a rule or an item, at the start of a line. */
import { ANY_ARROW, DOUBLE_ARROW, pattern, SINGLE_ARROW, TURNSTILE } from '@stateproof/kernel/internal';
import type { Habit } from './habit.js';
import { isSpelt } from './splitting.js';

const NUMBERING = { name: 'numbering', note: (found: string) => `Left out as numbering: ${found}.` };

const ITEM = /(?:[QqRrPp(]?\d{1,3}[a-z]?|\(?[a-z]|\(?[ivx]{2,4})/;

export const numbering: Habit = {
  ...NUMBERING,
  example: ['(c) ab', 'ab'],
  isUnmistakable: true,
  rewrite(draft) {
    const startsRule = pattern`^\S{1,80} ?(?:${ANY_ARROW}|[>=]|:=|: )`;
    const inRow = /^ ?\(1\) /m.test(draft.text)
      ? draft.replace(pattern` \(\d+\) (?=\S+ ?${SINGLE_ARROW})`, '\n')
      : draft;
    return inRow.replace(pattern`^ ?(${ITEM})(\)[.:]? ?|[.:] |\.(?=\p{Lu}))(?=(\S.*))`, (whole, item, mark, rest) => {
      // (a) is an expression, and "a: " may begin a rule.
      const couldBeSymbols = item.startsWith('(') && mark.trim() === ')' && draft.alphabet.includes(item.slice(1));
      const couldBeRule = mark === ': ' && /^\p{L}/u.test(item) && draft.text.split(item).length > 2;
      const isNumber = mark.startsWith('.') ? draft.isNotation('.') : !couldBeSymbols && !couldBeRule;
      return isNumber || startsRule.test(rest) ? '' : whole;
    });
  },
};

const NUMBER = new RegExp(
  pattern`^ *(?:step ?\d+[.:)]? *|\(?\d{1,3}(?:\)[.:]? +|[.:] +|[.:)](?=[\p{L}(]|${DOUBLE_ARROW}|${TURNSTILE}))|\(?(?:[a-z]|[ivx]{2,4})[).] +)(?=\S)`,
  'iu',
);

export const itemNumbers: Habit = {
  ...NUMBERING,
  example: ['1. ab', 'ab'],
  isTranslation: true,
  rewrite(draft) {
    const lines = draft.text.split('\n').filter((line) => line.trim() !== '');
    const isList = lines.length > 1 && lines.every((line, i) => line.startsWith(`${i + 1}. `));
    return draft.replace(NUMBER, (number) => (isSpelt(number, draft) && !isList ? number : ''));
  },
};
