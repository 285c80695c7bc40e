/** What people put in and round a machine that they type. These are tried only on text that does not read as it stands. */
import { BLANK } from '@stateproof/kernel';
import { ARROWHEAD, EDGE_ARROW, matchesIn, OTHER_ARROW, pattern, SINGLE_ARROW } from '@stateproof/kernel/internal';
import { Draft } from './draft.js';
import type { Habit } from './habit.js';
import { doubtOfSentence } from './amending.js';
import { sentences as proseSentences } from './prose.js';
import { closingPunctuation } from './punctuation.js';
import { OTHER_ARROWS } from './shared.js';
import { QUOTES } from '../files/machine/tokens.js';

/** Between two blanks, text is not in italics. */
export const sparingBlanks = (habit: Habit): Habit => ({
  ...habit,
  rewrite(draft) {
    const [{ text, found }] = [habit.rewrite(new Draft(draft.text, [...draft.alphabet, BLANK], QUOTES))].flat();
    return draft.with(text, ...found);
  },
});

const TITLE = new RegExp(
  pattern`^ ?(?:(?:question|problem|exercise|part|homework|hw|q)\.? ?\d[\w.()]*:?|(?:name|student|id|date|course|author|answer|solution) ?:(?!.*${ARROWHEAD}).*)$`,
  'iu',
);
const SENTENCE = pattern`^(?!.*${ARROWHEAD}) ?\p{L}[\p{L}']*,?(?: [^\s:=]+){3,}:? ?$`;

export const sentences: Habit = {
  ...proseSentences,
  example: ['Here is my answer:', ''],
  doubt: (piece, draft) => (TITLE.test(piece) ? undefined : doubtOfSentence(piece, draft)),
  rewrite: (draft) =>
    draft
      .replace(TITLE, '')
      .replace(SENTENCE, (line) =>
        /^ ?(start|init|final|accept|reject|state|alpha)/i.test(line) || (line.match(/\p{L}{2} /gu) ?? []).length < 2
          ? line
          : '',
      ),
};

export const labelsOnArrows: Habit = {
  name: 'labels on arrows',
  example: ['q0 -a-> q1', 'q0 -> q1: a'],
  note: (found) => `Read as an edge with its label: ${found}.`,
  isTranslation: true,
  rewrite: (draft) =>
    draft
      .replace(
        pattern`^( ?[^\s:─-]+) ?(?:--?|─) ?([^\s>-].{0,200}?) ?─?${SINGLE_ARROW} ?([^\s:]{1,80}) ?$`,
        (_, from, label, to) => `${from} -> ${to}: ${label}`,
      )
      .replace(
        pattern`^( ?\S{1,80} ?${EDGE_ARROW} ?[^\s:]{1,80}) (?:on (.+)|\[(.+)\] ?)$`,
        (_, edge, on, inBrackets) => `${edge}: ${on || inBrackets}`,
      ),
};

export const functionNotation: Habit = {
  name: 'function notation',
  example: ['δ(q0, a) = q1', 'q0 -> q1: a'],
  note: (found) => `Read as an edge with its label: ${found}.`,
  isTranslation: true,
  rewrite: (draft) =>
    draft.replace(
      pattern`^ ?(?:(?:δ|d|delta)? ?\(([^():,\n]+,[^():\n]+)\)|([\w']+ ?,(?:(?!${ARROWHEAD})[^:=\n]){1,80}?)) ?(?:${EDGE_ARROW}|=) ?([^:\n]+?) ?$`,
      (_, inside, bare, result) => {
        const [from, ...reads] = (inside || bare).split(',');
        const [to, ...actions] = /^\{[^()]*\}$/.test(result)
          ? [result]
          : result.replace(/^\{? ?\((.*)\) ?\}?$/, '$1').split(',');
        // A finite automaton's, a PDA's or a Turing machine's.
        if (!['1 0', '2 1', '1 2'].includes(`${reads.length} ${actions.length}`)) return undefined;
        return `${from} -> ${/^[∅Ø]$/.test(to) ? '{}' : to}: ${reads.join()}${actions.length > 0 ? ` -> ${actions.join()}` : ''}`;
      },
    ),
};

/** "B is also final" is no mere remark, so text that has it is not read at all. */
export const unlessAmending = (habit: Habit): Habit => ({
  ...habit,
  rewrite(draft) {
    const [rewritten] = [habit.rewrite(draft)].flat();
    const states = new Set(
      Array.from(
        matchesIn(draft.text, pattern`(?<![\w'])([\w']+) ?${EDGE_ARROW} ?([\w']+) ?:`, 'gu'),
        ([, ...names]) => names,
      ).flat(),
    );
    const amends = (piece: string): boolean =>
      /\b(also|and|or|too|except|final|accept|start|initial|loop|goes|go|edge|transition)(s|ing)?\b/i.test(piece) &&
      piece.split(/[^\w']+/).some((word) => states.has(word));
    return rewritten.found.some(amends) ? draft : rewritten;
  },
});

/** A comma leaves a list unfinished, and a dot that stands apart is an item of it. */
export const closers = closingPunctuation((mark, before) => mark === ',' || (mark === '.' && /^[\s,.]?$/.test(before)));

export const arrows: Habit = {
  ...OTHER_ARROWS,
  example: ['q0 ↦ q1: a', 'q0 -> q1: a'],
  rewrite: (draft) =>
    draft.replace(OTHER_ARROW, (sign) =>
      pattern`^${EDGE_ARROW}$`.test(sign) || !draft.isNotation(sign) ? sign : ' -> ',
    ),
};
