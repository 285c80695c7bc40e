/** Fills the totals into the instructor's own gradebook export, for the learning system to import. */
import { didYouMean, quote, StateproofError } from '@stateproof/kernel';
import type { AboutDownload, Grade } from '../grade.js';
import { needsReview } from '../reports/feedback.js';
import { rowsFor } from './matching.js';
import { Sheet } from './sheet.js';

export interface Upload {
  readonly content: Uint8Array;
  /** Students by what became of their total. Only the first have it in the file. */
  readonly filled: readonly string[];
  readonly toReview: readonly string[];
  readonly unmatched: readonly string[];
  /** They fit several rows, or share their row with another hand-in. */
  readonly ambiguous: readonly string[];
}

/** The export `roster`, with the totals under the header `column`. Nobody's row is guessed, and all else stays as it was. */
export function gradesUpload(
  roster: Uint8Array | string,
  column: string,
  grades: readonly Grade[] & AboutDownload,
): Upload {
  const sheet = new Sheet(typeof roster === 'string' ? Buffer.from(roster) : roster);
  const rows = sheet.rows.map((cells) => cells.map(({ value }) => value));
  const at = columnIn(rows[0], column.trim());
  const has = (mark: RegExp): boolean => rows.some((row) => row.some((value) => mark.test(value)));
  const hasDecimalCommas = has(/^\d+,\d+$/) || (sheet.delimiter === ';' && !has(/^\d+\.\d+$/));

  const found = rowsFor(rows, grades, grades.system);
  const claims = new Map<number, number>();
  for (const row of found.flat()) claims.set(row, (claims.get(row) ?? 0) + 1);
  const values = new Map<number, string>();
  const lists: Record<Exclude<keyof Upload, 'content'>, string[]> = {
    filled: [],
    toReview: [],
    unmatched: [],
    ambiguous: [],
  };
  for (const [i, { student, score, problems }] of grades.entries()) {
    const [row, other] = found[i];
    if (row === undefined) lists.unmatched.push(student);
    else if (other !== undefined || claims.get(row) !== 1) lists.ambiguous.push(student);
    else {
      const isFinal = !problems.some(needsReview);
      values.set(row, isFinal ? String(score).replace('.', hasDecimalCommas ? ',' : '.') : '');
      lists[isFinal ? 'filled' : 'toReview'].push(student);
    }
  }
  return { content: sheet.with(at, values), ...lists };
}

/** Systems add to an assignment's title, as in "Homework 1 (4711)". A new column would become a new assignment, so none is made. */
function columnIn(headers: readonly string[], wanted: string): number {
  const titleOf = (header: string): string =>
    header.replace(/^Assignment: | \((\d+|Real)\)$| Points Grade\b.*$| \[Total Pts.*$/g, '');
  const forms = [(header: string) => header, (header: string) => header.replace(/ <[^<>]*>$/, ''), titleOf];
  for (const form of forms) {
    const found = [...headers.keys()].filter(
      (i) => wanted !== '' && form(headers[i]).toLowerCase() === wanted.toLowerCase(),
    );
    if (found.length === 1) return found[0];
    if (found.length > 1)
      throw new StateproofError(
        `Several columns of the roster fit ${quote(wanted)}: ${found.map((i) => quote(headers[i])).join(', ')}. Give one in full.`,
      );
  }
  const advice = didYouMean(wanted, headers.map(titleOf)) || ` It has ${headers.slice(0, 40).map(quote).join(', ')}.`;
  throw new StateproofError(`The roster has no column ${quote(wanted)}.${advice}`);
}
