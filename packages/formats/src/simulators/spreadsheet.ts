/** CSV, as spreadsheets save it and as people type it. */
import { StateproofError } from '@stateproof/kernel';
import { csv } from '../libraries.cjs';

const MOST_ROWS = 200_000;

/** The rows, empty ones too, with their cells trimmed. Commas, semicolons or tabs may be between the cells. */
export function rowsOf(text: string): string[][] {
  const [declaration = '', declared] = /^"?sep=(.)"?[,;\t]*$/im.exec(text.slice(0, 200).split('\n')[0]) ?? [];
  if (text.split('\n', MOST_ROWS + 1).length > MOST_ROWS)
    throw new StateproofError('A table may have at most 200,000 rows.');
  const delimiter = declared ?? delimiterOf(text);
  const tidy = text.slice(declaration.length).replace(/(^|[,;\t]) +(?=")/gm, '$1');
  const { data, errors } = csv().parse<string[]>(tidy, { delimiter, newline: '\n' });
  if (errors.length > 0)
    throw new StateproofError(
      `This is not valid CSV: a quotation mark in row ${(errors[0].row ?? 0) + 1} has no partner, or text follows it.`,
    );
  // An apostrophe keeps a spreadsheet from running a cell as a formula.
  return data.map((row) => row.map((cell) => cell.trim().replace(/^'(?=[=+@＝＋－＠-])/, '')));
}

/** The one that ends the first cell of most rows. A tab before another is only padding. */
function delimiterOf(text: string): string {
  const firsts = text
    .split('\n', 200)
    .map((line) => /[,;]|\t(?!\s{0,40}[,;])/.exec(line.slice(0, 2000).replace(/"[^"]*"/g, ''))?.[0]);
  const count = (delimiter: string): number => firsts.filter((first) => first === delimiter).length;
  return [',', ';', '\t'].reduce((best, next) => (count(next) > count(best) ? next : best));
}

/** What makes a spreadsheet run a cell, with the full-width forms that Japanese ones take too. */
const FORMULA = /^[=+\-@\t\r＝＋－＠]/;

/** The byte-order mark makes Excel read the text as UTF-8. No cell runs as a formula, or splits at another delimiter. */
export function printCsv(rows: readonly (readonly (string | number)[])[]): string {
  const quotes = (cell: unknown): boolean => /[;\t]/.test(String(cell));
  return `\ufeff${csv().unparse(rows as string[][], { escapeFormulae: FORMULA, quotes })}\r\n`;
}

export function printRows(rows: readonly (readonly string[])[]): string {
  if (rows.length >= MOST_ROWS) throw new StateproofError('A table may have at most 200,000 rows. Save it as .json.');
  return printCsv(rows);
}
