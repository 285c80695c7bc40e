/** What people put round the words, forms and configurations that they write out. */
import { pattern, type Draft } from '../typed/draft.js';
import type { Habit } from '../typed/habit.js';
import { isProse } from '../typed/prose.js';
import { canSpell } from '../typed/splitting.js';

const isSpelt = (text: string, { alphabet }: Draft): boolean => canSpell(text.replace(/\s/g, ''), alphabet);

export const itemNumbers: Habit = {
  name: 'numbering',
  example: ['1. ab', 'ab'],
  note: (found) => `Left out as numbering: ${found}.`,
  rewrite: (draft) =>
    draft.replace(
      /^ *(?:step ?\d+[.:)]? *|\(?\d{1,3}(?:\)[.:]? +|[.:] +|[.:)](?=[\p{L}(⇒⊢]))|\(?(?:[a-z]|[ivx]{2,4})[).] +)(?=\S)/iu,
      (number) => (isSpelt(number, draft) ? number : ''),
    ),
};

const CAPTION =
  /(?:(?:my|the|an?|accepting|leftmost|rightmost|final) )*(?:answer|solution|word|string|derivation|run|path|trace|example|computation)s?|[wxs]_?\d?/;

export const captions: Habit = {
  name: 'captions',
  example: ['Answer: ab', 'ab'],
  note: (found) => `Left out as a caption: ${found}.`,
  rewrite: (draft) =>
    draft
      .replace(new RegExp(pattern`^ *(${CAPTION}) ?\d?(?: ?:| ?=(?![>=])| is:?| are:?) *`, 'iu'), (whole, caption) =>
        isSpelt(caption, draft) ? whole : '',
      )
      .replace(/^ *(?:it )?starts? (?:in|at|with) /i, ''),
};

const CONNECTIVE = /is|are|in|has|because|since|which|by|using|use|via|rule|apply|applying|accepted|rejected/;

/** "⇒ aSb (by S → aSb)", "ab is in the first only", "q1, and q1 is final". */
export const justifications: Habit = {
  name: 'justifications',
  example: ['ab (in the first only)', 'ab'],
  note: (found) => `Left out as a remark: ${found}.`,
  rewrite: (draft) =>
    draft
      .replace(
        /(?<=[^\s,⊢⇒→>=|-]) +(?:\(([^()\n]*)\)|\[([^[\]\n]*)\])(?=[ .,;]*(?:$|[⊢⇒,]|=>|\|-))/,
        (remark, round, square) => {
          const inner = round || square;
          const isRule = /^\S+ ?(?:->|→|::=)/.test(inner) && !isSpelt(remark, draft);
          const isNumber = /^(?:[Rr](?:ule)? ?)?\d+$/.test(inner) && !isSpelt(inner, draft);
          return isRule || isNumber || (isProse(inner, draft) && !inner.includes(',')) ? '' : remark;
        },
      )
      .replace(/, and \S+ (?:is|has) .*|, and none of .*|,? *[∈∉].*| *[✓✔✗✘]/, (remark) =>
        draft.isNotation(remark.trim()[0]) || remark.includes(' and ') ? '' : remark,
      )
      .replace(pattern`^(.+?),? +(${CONNECTIVE})(?: .*|\.)?$`, (line, before, connective) =>
        isSpelt(connective, draft) || isProse(before, draft) ? line : before,
      ),
};
