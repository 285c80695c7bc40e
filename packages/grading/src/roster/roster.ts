/** Finds the table in a gradebook's CSV. Its header is the row that names the wanted column, and a title may lie above that. */
import { didYouMean, quote, StateproofError } from '@stateproof/kernel';
import { DELIMITERS, Sheet } from './sheet.js';

export type Row = readonly string[];

export interface Roster {
  readonly sheet: Sheet;
  /** The number of the sheet's row that is the first of `rows`. */
  readonly firstRow: number;
  readonly headers: Row;
  readonly rows: readonly Row[];
  /** The one that takes the totals. */
  readonly column: number;
}

const MOST_TITLE_ROWS = 30;

const spaced = (text: string): string => text.normalize('NFKC').replace(/\s+/g, ' ').trim();

export function readRoster(content: Uint8Array, column: string): Roster {
  const wanted = spaced(column);
  const candidates: { sheet: Sheet; row: number; headers: Row; width: number }[] = [];
  let failure: unknown;
  for (const delimiter of DELIMITERS) {
    try {
      const sheet = new Sheet(content, delimiter);
      for (const [row, cells] of sheet.rows.slice(0, MOST_TITLE_ROWS).entries()) {
        const headers = cells.map(({ value }) => spaced(value));
        candidates.push({ sheet, row, headers, width: headers.filter((header) => header !== '').length });
      }
    } catch (error) {
      // Quotation marks that are right for one delimiter are wrong for the others.
      failure ??= error;
    }
  }
  if (candidates.length > 0 && candidates.every(({ width }) => width === 0))
    throw new StateproofError('The roster is empty.');
  // A title may name the column too, but has fewer cells than the header.
  const tables = candidates.filter(({ width }) => width > 1).sort((a, b) => b.width - a.width);
  const table = tables.find(({ headers }) => columnsFor(headers, wanted).length > 0);
  if (!table && tables.length === 0 && failure instanceof Error) throw failure;
  if (!table) throw noColumn(wanted, (tables.at(0) ?? candidates[0]).headers);

  const { sheet, row, headers } = table;
  const found = columnsFor(headers, wanted);
  if (found.length > 1)
    throw new StateproofError(
      `Several columns of the roster fit ${quote(wanted)}: ${found.map((i) => quote(headers[i])).join(', ')}. Give one in full.`,
    );
  const rows = sheet.rows.slice(row + 1).map((cells) => headers.map((_, i) => cells.at(i)?.value ?? ''));
  return { sheet, firstRow: row + 1, headers, rows, column: found[0] };
}

/** Systems add to an assignment's title, as in "Homework 1 (4711)". */
export function titleOf(header: string): string {
  const [title] = header.split(/ Points Grade\b| \[Total Pts/i, 1);
  return title.replace(/^Assignment: | \((\d+|Real)\)$/gi, '');
}

function columnsFor(headers: Row, wanted: string): number[] {
  const forms = [(header: string) => header, (header: string) => header.replace(/ <[^<>]*>$/, ''), titleOf];
  for (const form of forms) {
    const found = [...headers.keys()].filter((i) => form(headers[i]).toLowerCase() === wanted.toLowerCase());
    if (wanted !== '' && found.length > 0) return found;
  }
  return [];
}

/** A new column would become a new assignment, so none is made. */
function noColumn(wanted: string, headers: Row): StateproofError {
  const advice = didYouMean(wanted, headers.map(titleOf)) || ` It has ${headers.slice(0, 40).map(quote).join(', ')}.`;
  return new StateproofError(`The roster has no column ${quote(wanted)}.${advice}`);
}

/** `first_name` is taken for `first name`. */
export const columnsLike = ({ headers }: Roster, pattern: RegExp): number[] =>
  [...headers.keys()].filter((i) => pattern.test(headers[i].replaceAll('_', ' ')));

/** The numbers of the rows that have each key. */
export function rowsBy({ rows }: Roster, keysOf: (row: Row) => readonly string[]): Map<string, number[]> {
  const index = new Map<string, number[]>();
  for (const [i, row] of rows.entries()) {
    for (const key of new Set(keysOf(row))) {
      if (key === '') continue;
      if (!index.has(key)) index.set(key, []);
      index.get(key)?.push(i);
    }
  }
  return index;
}
