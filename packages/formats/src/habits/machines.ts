/** What people put in and round a machine that they type. These are tried only on text that does not read as it stands. */
import { BLANK } from '@stateproof/kernel';
import { Draft } from './draft.js';
import type { Habit } from './habit.js';
import { fancyLetters, html, latex, markdown } from './markup.js';
import { doubtOfSentence } from './amending.js';
import { comments, remarks } from './prose.js';
import { itemNumbers } from './written.js';
import { QUOTES } from '../files/machine/tokens.js';

/** Between two blanks, text is not in italics. */
const sparingBlanks = (habit: Habit): Habit => ({
  ...habit,
  rewrite(draft) {
    const [{ text, found }] = [habit.rewrite(new Draft(draft.text, [...draft.alphabet, BLANK], QUOTES))].flat();
    return draft.with(text, ...found);
  },
});

const TITLE =
  /^ ?(?:(?:question|problem|exercise|part|homework|hw|q)\.? ?\d[\w.()]*:?|(?:name|student|id|date|course|author|answer|solution) ?:(?!.*[>→]).*)$/i;
const SENTENCE = /^ ?\p{L}[\p{L}']*,?(?: [^\s>→:=]+){3,}:? ?$/u;

const sentences: Habit = {
  name: 'sentences',
  example: ['Here is my answer:', ''],
  note: (found) => `Left out as a remark: ${found}.`,
  doubt: (piece, draft) => (TITLE.test(piece) ? undefined : doubtOfSentence(piece, draft)),
  rewrite: (draft) =>
    draft
      .replace(TITLE, '')
      .replace(SENTENCE, (line) =>
        /^ ?(start|init|final|accept|reject|state|alpha)|[→>]/i.test(line) ||
        (line.match(/\p{L}{2} /gu) ?? []).length < 2
          ? line
          : '',
      ),
};

const labelsOnArrows: Habit = {
  name: 'labels on arrows',
  example: ['q0 -a-> q1', 'q0 -> q1: a'],
  note: (found) => `Read as an edge with its label: ${found}.`,
  isTranslation: true,
  rewrite: (draft) =>
    draft
      .replace(
        /^( ?[^\s:─-]+) ?(?:--?|─) ?([^\s>-].{0,200}?) ?(?:--?>|─?→) ?([^\s:]{1,80}) ?$/,
        (_, from, label, to) => `${from} -> ${to}: ${label}`,
      )
      .replace(
        /^( ?\S{1,80} ?(?:->|→) ?[^\s:]{1,80}) (?:on (.+)|\[(.+)\] ?)$/,
        (_, edge, on, inBrackets) => `${edge}: ${on || inBrackets}`,
      ),
};

const functionNotation: Habit = {
  name: 'function notation',
  example: ['δ(q0, a) = q1', 'q0 -> q1: a'],
  note: (found) => `Read as an edge with its label: ${found}.`,
  isTranslation: true,
  rewrite: (draft) =>
    draft.replace(
      /^ ?(?:(?:δ|d|delta)? ?\(([^():,\n]+,[^():\n]+)\)|([\w']+ ?,[^:=>→\n]{1,80}?)) ?(?:=|->|→) ?([^:\n]+?) ?$/,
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
const unlessAmending = (habit: Habit): Habit => ({
  ...habit,
  rewrite(draft) {
    const [rewritten] = [habit.rewrite(draft)].flat();
    const states = new Set(
      Array.from(draft.text.matchAll(/(?<![\w'])([\w']+) ?(?:->|→) ?([\w']+) ?:/g), ([, ...names]) => names).flat(),
    );
    const amends = (piece: string): boolean =>
      /\b(also|and|or|too|except|final|accept|start|initial|loop|goes|go|edge|transition)(s|ing)?\b/i.test(piece) &&
      piece.split(/[^\w']+/).some((word) => states.has(word));
    return rewritten.found.some(amends) ? draft : rewritten;
  },
});

const closingPunctuation: Habit = {
  name: 'closing punctuation',
  example: ['start: q0.', 'start: q0'],
  note: (found) => `Left out as punctuation: ${found}.`,
  isTranslation: true,
  rewrite: (draft) => draft.replaceSigns(';', /; ?(?=$|\/\/)/, '').replaceSigns('.', /(?<=[^\s,.])\. ?(?=$|\/\/)/, ''),
};

const formatting = [fancyLetters, html, sparingBlanks(markdown), latex];

/** A machine's lines have a fixed form, so none of these needs the alphabet to be told from symbols. */
export const MACHINE_HABITS: readonly Habit[] = [
  ...formatting,
  comments,
  itemNumbers,
  unlessAmending(remarks),
  unlessAmending(sentences),
  closingPunctuation,
  labelsOnArrows,
  functionNotation,
].map((habit) => ({ ...habit, isUnmistakable: true, advice: undefined }));
