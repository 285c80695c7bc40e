/** An answer that is written out as on paper, such as a list of words, a derivation or a run: its lines, and how they were read. */
import { StateproofError, type Word } from '@stateproof/kernel';
import { plainSpaces } from '../files/format.js';
import { DOUBTFUL_HABITS, HARMLESS_HABITS } from './catalogue.js';
import { Draft } from './draft.js';
import { listed } from './habit.js';
import { Spelling } from './spelling.js';

const LONGEST_TEXT = 200_000;
const LONGEST_LINE = 5000;
const NO_QUOTES = /(?!)/g;

/** @internal */
export class Sheet {
  /** Those that are not empty, without markup, numbering and remarks. Two spaces stand for any wider gap. */
  readonly lines: readonly string[];
  /** The remarks that were left out. */
  readonly remarks: string[] = [];
  readonly notes = new Set<string>();
  /** Whether the reading may not be what the writer meant. */
  isGuess = false;

  /** `names` are all the symbols and states that the answer may mention. */
  constructor(
    text: string,
    readonly names: Word,
  ) {
    const tidy = plainSpaces(text)
      .replace(/\r\n?/g, '\n')
      .replace(/[^\S\n]{2,}|\t/g, '  ')
      .replace(/^ {1,2}| {1,2}$/gm, '');
    if (tidy.length > LONGEST_TEXT) throw new StateproofError('The answer is longer than 200,000 characters.');
    // The words in a name such as scan_right or qaccept are no prose.
    const parts = names.flatMap((name) => `${name} ${name.replace(/^q/, '')}`.match(/\p{L}\p{Ll}+/gu) ?? []);
    let draft = new Draft(tidy, [...new Set([...names, ...parts])], NO_QUOTES);
    const isTyped = tidy.split('\n').every((line) => line.length <= LONGEST_LINE);
    for (const habit of isTyped ? [...HARMLESS_HABITS, ...DOUBTFUL_HABITS] : []) {
      const { found, settled } = habit.rewrite(draft) as Draft;
      if (found.length > 0) this.note(habit.note(listed(found)), DOUBTFUL_HABITS.includes(habit));
      if (DOUBTFUL_HABITS.includes(habit)) this.remarks.push(...found);
      draft = settled;
    }
    this.lines = draft.text.split('\n').flatMap((line) => line.trim() || []);
  }

  note(note: string, isGuess = true): void {
    this.notes.add(note);
    this.isGuess ||= isGuess;
  }

  leaveOut(remark: string): void {
    this.remarks.push(remark);
    this.note(`Left out as a remark: ${listed([remark])}.`);
  }

  /** Whether `sign` is free to be notation, since no name has it. */
  isFree(sign: string): boolean {
    return !this.names.some((name) => name.includes(sign));
  }

  /** A reader of rows of these symbols. `aliases` are other ways to write one, and `gaps` may stand between two. */
  spelling(symbols: Word, aliases: Iterable<readonly [string, string]> = [], gaps = ''): Spelling {
    return new Spelling(symbols, aliases, gaps, this);
  }
}
