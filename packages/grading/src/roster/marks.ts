/** What a gradebook's own marks say: what a cell holds, what the column is out of, and how decimals are written. */
import { columnsLike, titleOf, type Roster, type Row } from './roster.js';
import { worksheetOf } from './worksheet.js';

/** What systems write for "no mark yet". Any other text, such as EX, is a person's decision. */
export const isPlaceholder = (cell: string): boolean => /^([-–—]*|needs (grading|marking)|in progress)$/i.test(cell);

export function numberIn(written: string): number | undefined {
  const cell = written.normalize('NFKC');
  if (/^[1-9]\d{0,2}(,\d{3})+(\.\d+)?$/.test(cell)) return Number(cell.replaceAll(',', ''));
  return /^[-+]?(\d+([.,]\d+)?|[.,]\d+)(e[-+]?\d+)?$/i.test(cell) ? Number(cell.replace(',', '.')) : undefined;
}

/** Canvas's row of maxima. In another language, it is known by lying at the top with a number and no id. */
function pointsPossible(roster: Roster): Row | undefined {
  const [id] = columnsLike(roster, /^id$/i);
  const isCanvas = titleOf(roster.headers[roster.column]) !== roster.headers[roster.column];
  const isNobody = (row: Row): boolean =>
    row[id] === '' && row.slice(id, roster.column).every((cell) => cell === '' || numberIn(cell) !== undefined);
  return (
    roster.rows.find((row) => row.some((cell) => /^points[\s_]possible$/i.test(cell))) ??
    roster.rows.slice(0, 2).find((row) => isCanvas && isNobody(row) && numberIn(row[roster.column]) !== undefined)
  );
}

/** What the column is out of, as it is written. */
function writtenMaximum(roster: Roster): string | undefined {
  const { headers, rows, column } = roster;
  const inHeader = /(?:Max ?Points:|Total Pts:)(?: up to)? ?(\d[\d.,]*)/i.exec(headers[column])?.[1];
  if (inHeader !== undefined) return inHeader;
  const possible = pointsPossible(roster);
  if (possible) return possible[column];

  const worksheet = worksheetOf(roster);
  if (!worksheet) return undefined;
  const [at = column + 1] = columnsLike(roster, /^maximum grade$/i);
  const values = new Set(rows.flatMap((row) => (worksheet.numberIn(row) === undefined ? [] : row[at])));
  return values.size === 1 ? [...values][0] : undefined;
}

export const maximumOf = (roster: Roster): number | undefined => numberIn(writtenMaximum(roster) ?? '');

/** The column's own marks and its maximum decide. If they have no decimals, the other columns of marks do. */
export function hasDecimalCommas(roster: Roster): boolean {
  const { headers, rows, column } = roster;
  const unnumbered = (header: string): string => header.replace(/\d/g, '');
  const holdsMarks = (header: string): boolean =>
    titleOf(header) !== header ||
    unnumbered(header) === unnumbered(headers[column]) ||
    (/\b(total|score|points|grade|mark)\b/i.test(header) && !/feedback|comment|note|remark/i.test(header));
  const others = [...headers.keys()].filter((i) => holdsMarks(headers[i]));
  const own = [writtenMaximum(roster) ?? '', ...rows.map((row) => row[column])];
  for (const cells of [own, rows.flatMap((row) => others.map((i) => row[i]))]) {
    const points = cells.filter((cell) => /^-?\d+\.\d+$/.test(cell)).length;
    // 1,000 may be a thousand.
    const commas = cells.filter((cell) => /^-?\d+,(\d\d?|\d{4,})$/.test(cell)).length;
    if (points + commas > 0) return commas > points;
  }
  return false;
}
