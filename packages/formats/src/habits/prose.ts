/** Habits that put words for people beside the answer. What they leave out is always quoted in a note. */
import { ANY_ARROW, ARROWHEAD, EPSILON_WORDS, pattern } from '@stateproof/kernel/internal';
import { doubtOfComment, doubtOfRemark, doubtOfSentence } from './amending.js';
import { namesDefinedBy, namesDefinedIn } from './defined-names.js';
import type { Draft } from './draft.js';
import type { Habit } from './habit.js';
import { canSpell } from './splitting.js';

/** What an alternative comes after. */
const OPENS = pattern`[|=]|${ANY_ARROW}`;
const AFTER_SYMBOLS = pattern`(?<=[^\s:])(?<!${OPENS})`;

const CONDITION = /(?<!\p{L})[i-n] ?(?:[=≠≥≤]|[<>!]=?) ?(?:\d|[i-n]\b)|\^\{?[i-n]\b|[ⁿᵐⁱʲᵏ]/u;

/** Whether `text` has a condition on a number, or `least` words that the answer's symbols and names cannot spell. */
export function isProse(text: string, draft: Draft, least = 1): boolean {
  const isSpelt = spellerBeside(text, draft);
  const isForeign = (word: string): boolean => {
    const strange = new Set([...word].filter((c) => !draft.alphabet.includes(c)));
    return strange.size > 1 && word !== 'or' && !isSpelt(word) && !pattern`^${EPSILON_WORDS}$`.test(word.toLowerCase());
  };
  const words = text.match(/(?<![\p{L}\\])\p{L}\p{Ll}+(?!\p{L})/gu) ?? [];
  return (CONDITION.test(text) && !draft.alphabet.includes('n')) || words.filter(isForeign).length >= least;
}

const LONGEST_NAME = 40;

/** Tells whether a word is a row of symbols, and of names that the rest of the draft defines. */
function spellerBeside(text: string, draft: Draft): (word: string) => boolean {
  const all = namesDefinedBy(draft);
  const own = namesDefinedIn(text);
  return (word) => {
    const pieces = [...draft.alphabet];
    for (let from = 0; from < word.length; from++) {
      for (let to = from + 1; to <= Math.min(word.length, from + LONGEST_NAME); to++) {
        const piece = word.slice(from, to);
        if ((all.get(piece) ?? 0) > (own.get(piece) ?? 0)) pieces.push(piece);
      }
    }
    return canSpell(word, pieces);
  };
}

/** Prose that only describes. "(or ba)" and "where a > b" would change the language, so they are never left out. */
function isRemark(text: string, draft: Draft, least: number): boolean {
  if (!isProse(text, draft, least)) return false;
  const amends = /^\W*(?:or|but|not|plus|minus)\b|\b(?:also|except|too)\b|\bwhere\b.*[<>≤≥≠=]/i.test(text);
  const words = (text.match(/[\p{L}\p{N}]+['’]?/gu) ?? []).filter((word) => !/['’]$/.test(word));
  return !amends || !words.some(spellerBeside(text, draft));
}

export const comments: Habit = {
  name: 'comments',
  example: ['ab /* two symbols */', 'ab'],
  note: (found) => `Left out as a comment: ${found}.`,
  // A dash or an arrow does not say that what follows is no part of the answer, as // does.
  doubt: (piece, draft) => (/^[-—<←]/.test(piece) ? doubtOfRemark(piece, draft) : doubtOfComment(piece)),
  isUnmistakable: true,
  rewrite(draft) {
    const unlessSymbols =
      (signs: string) =>
      (comment: string): string =>
        [...signs].some((sign) => draft.isNotation(sign)) || isProse(comment, draft) ? blank(comment) : comment;
    const ifProse = (comment: string): string => (isProse(comment, draft) ? '' : comment);
    return (
      draft
        .replace(/\/\*[^]{0,2000}?\*\//, unlessSymbols('/*'))
        .replace(/\(\* [^]{0,2000}?\*\)/, (comment) => (isProse(comment, draft) ? blank(comment) : comment))
        .replace(/(?<=^|[ ;])\/\/.*/, unlessSymbols('/'))
        .replace(/^ ?#.*/, unlessSymbols('#'))
        .replace(/^ ?%(?![%\w]).*/, unlessSymbols('%'))
        .replace(
          pattern`(?<!(?:${OPENS}|[:/∪+,({]|\b(?:or|U)) ?) (?:#|%(?!empty)|--(?![->])|—(?!>)|<-|←)(?!.* #).*`,
          ifProse,
        )
        // As a whole alternative, # is a symbol or stands for ε, whatever remark follows it.
        .replace(pattern`(?<=${OPENS} ?#) \p{L}(?!r )[^|/\n]*$`, ifProse)
    );
  },
};

/** Later faults keep their line numbers. */
const blank = (text: string): string => text.replace(/.+/g, ' ');

export const remarks: Habit = {
  name: 'remarks',
  example: ['ab (the only word)', 'ab'],
  note: (found) => `Left out as a remark: ${found}.`,
  doubt: doubtOfRemark,
  advice: 'Put a remark after //, or leave it out.',
  rewrite: (draft) =>
    draft
      .replace(pattern`${AFTER_SYMBOLS} (?:\([^()|\n]*\)|\[[^[\]|\n]*\])(?=[ .;,]*(?:$|\|))`, (remark) => {
        const bracket = remark[1];
        // Where the bracket may be a symbol, one strange word in it may be a misspelt name.
        const isWordy = draft.alphabet.length > 0 && draft.isNotation(bracket);
        return isRemark(remark, draft, isWordy ? 1 : 2) ? '' : remark;
      })
      .replace(pattern`${AFTER_SYMBOLS},? (?:where|for|since|because|which) (?!\p{Lu}\w* ?=)[^|\n]*$`, (remark) =>
        draft.alphabet.length > 0 && isRemark(remark, draft, 1) && !draft.alphabet.includes(remark.split(' ')[1])
          ? ''
          : remark,
      ),
};

const TITLE = /derivation|example|question|problem|exercise|part|answer|solution|grammar|cfg|regex|regexp|expression/;
const HEADING = new RegExp(
  pattern`^ ?(?:${TITLE} ?[\d.]*\(?\w?\)?:?|q\d[\d.]*\(?\w?\)?|(?:name|(?:student )?(?:id|number)|student|date|course) ?:.{3,}|(?:[\p{L}']{2,} )+[\p{L}\d]+:|[-_]{3,}) ?$`,
  'iu',
);

/** A whole line of words, such as "Here is my answer:". It has none of the signs of a rule or an expression. */
export const sentences: Habit = {
  name: 'sentences',
  example: ['Here is my answer:\nab', 'ab'],
  note: (found) => `Left out as a remark: ${found}.`,
  doubt: (piece, draft) => (HEADING.test(piece) && !piece.endsWith(':') ? undefined : doubtOfSentence(piece, draft)),
  isUnmistakable: true,
  rewrite: (draft) =>
    draft.replaceEverywhere(pattern`^(?<!${OPENS}\s{0,9})(?!.*${ARROWHEAD})[^|*=\n]+$`, (line) => {
      const isHeading = HEADING.test(line) && !canSpell(line.trim(), draft.alphabet);
      const [, first = ''] = /^ ?\(?(\p{L}[\p{L}']*) \p{L}/u.exec(line) ?? [];
      const opensAnswer =
        canSpell(first, [...draft.alphabet, ...'eελ']) || pattern`^${EPSILON_WORDS}$`.test(first.toLowerCase());
      const isSentence = !opensAnswer && isRemark(line, draft, 2);
      // To leave out which symbol is the start would change the language.
      return (isHeading || isSentence) && !/\b(start|initial)\w* (symbol|variable|non)/i.test(line) ? '' : line;
    }),
};
