/** What people put in and round a machine that they type. These are tried only on text that does not read as it stands. */
import { BLANK } from '@stateproof/kernel';
import { Draft } from '../typed/draft.js';
import type { Habit } from '../typed/habit.js';
import { fancyLetters, html, latex, markdown } from '../typed/markup.js';
import { comments, remarks } from '../typed/prose.js';
import { itemNumbers } from '../written/habits.js';
import { QUOTES } from './tokens.js';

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
  rewrite: (draft) =>
    draft
      .replace(TITLE, '')
      .replace(SENTENCE, (line) =>
        /^ ?(start|init|final|accept|reject|state|alpha)|[→>]/i.test(line) || !/(\p{L}{2,} [^]*){2}/u.test(line)
          ? line
          : '',
      ),
};

const labelsOnArrows: Habit = {
  name: 'labels on arrows',
  example: ['q0 -a-> q1', 'q0 -> q1: a'],
  note: (found) => `Read as an edge with its label: ${found}.`,
  rewrite: (draft) =>
    draft
      .replace(
        /^( ?[^\s:─-]+) ?(?:--?|─) ?([^\s>-].*?) ?(?:--?>|─?→) ?([^\s:]+) ?$/,
        (_, from, label, to) => `${from} -> ${to}: ${label}`,
      )
      .replace(
        /^( ?\S+ ?(?:->|→) ?[^\s:]+) (?:on (.+)|\[(.+)\] ?)$/,
        (_, edge, on, inBrackets) => `${edge}: ${on || inBrackets}`,
      ),
};

const closingPunctuation: Habit = {
  name: 'closing punctuation',
  example: ['start: q0.', 'start: q0'],
  note: (found) => `Left out as punctuation: ${found}.`,
  rewrite: (draft) => draft.replaceSigns(';', /; ?(?=$|\/\/)/, '').replaceSigns('.', /(?<=[^\s,.])\. ?(?=$|\/\/)/, ''),
};

const formatting = [fancyLetters, html, sparingBlanks(markdown), latex];

/** A machine's lines have a fixed form, so none of these needs the alphabet to be told from symbols. */
export const MACHINE_HABITS: readonly Habit[] = [
  ...formatting,
  comments,
  itemNumbers,
  remarks,
  sentences,
  closingPunctuation,
  labelsOnArrows,
].map((habit) => ({ ...habit, isUnmistakable: true, advice: undefined }));
