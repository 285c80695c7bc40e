import { mkdirSync, mkdtempSync, renameSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { stringify } from 'csv-stringify/sync';
import { StateproofError, type Core } from '@stateproof/kernel';
import { entryOf, registryFor, type Assignment } from '@stateproof/exercise';
import type { AboutDownload, Grade } from '../grade.js';
import { cleanUpLater, heedingSignals, removeFolder } from '../isolation/clean-up.js';
import { feedbackPage, needsReview } from './feedback.js';
import { pageNames } from './page-names.js';
import { summaryPage } from './summary.js';

export interface ReportOptions {
  readonly registry?: Core;
  /** Whether the feedback pages have diagrams, which take most of the time. Default true. */
  readonly diagrams?: boolean;
}

/** What `grades.json` holds. */
export const gradesJson = (grades: readonly Grade[]): Grade[] =>
  grades.map(({ student, id, score, problems }) => ({
    student,
    ...(id !== undefined && { id }),
    score,
    problems: problems.map(entryOf),
  }));

/** With a byte-order mark, by which Excel knows UTF-8. An undecided mark is left blank. */
export function gradesCsv({ problems }: Assignment, grades: readonly Grade[]): string {
  const hasIds = grades.some(({ id }) => id !== undefined);
  const rows = grades.map(({ student, id = '', score, problems: marks }) => [
    student,
    ...(hasIds ? [id] : []),
    ...marks.map((mark) => (mark.status === 'undecided' ? '' : mark.score)),
    score,
    marks.flatMap((mark) => (needsReview(mark) ? mark.id : [])).join(' '),
  ]);
  const headings = ['student', ...(hasIds ? ['id'] : []), ...problems.map(({ id }) => id), 'total', 'needs review'];
  return stringify([headings, ...rows], {
    bom: true,
    escape_formulas: true,
    record_delimiter: 'windows',
    quoted_match: /[;\t\r\n]/,
  });
}

/** Writes `grades.csv`, `grades.json`, `summary.html` and `feedback/<student>.html` into `folder`. The marks come first. */
export async function writeReports(
  assignment: Assignment,
  grades: readonly Grade[] & AboutDownload,
  folder: string,
  options: ReportOptions = {},
): Promise<void> {
  const { diagrams = true } = options;
  const registry = registryFor(assignment, options.registry);
  await write(folder, [
    ['grades.csv', gradesCsv(assignment, grades)],
    ['grades.json', `${JSON.stringify(gradesJson(grades), null, 2)}\n`],
    ['summary.html', summaryPage(assignment, grades)],
  ]);
  const names = pageNames(grades);
  const pages: [string, string][] = [];
  for (const grade of grades)
    pages.push([
      join('feedback', names.get(grade.student) as string),
      await feedbackPage(assignment, grade, registry, diagrams),
    ]);
  await write(folder, pages);
}

async function write(folder: string, files: readonly [name: string, content: string][]): Promise<void> {
  try {
    await heedingSignals(() => publish(new Map(files), folder));
  } catch (cause) {
    throw new StateproofError(`Cannot write the results to ${folder} (${(cause as NodeJS.ErrnoException).code}).`, {
      cause,
    });
  }
}

/** Nothing is put in place until all is written. This is synchronous, so a signal waits for it to end. */
function publish(files: ReadonlyMap<string, string>, folder: string): void {
  mkdirSync(join(folder, 'feedback'), { recursive: true });
  const draft = mkdtempSync(join(folder, '.draft-'));
  const cleanUp = cleanUpLater(() => removeFolder(draft));
  try {
    mkdirSync(join(draft, 'feedback'));
    for (const [name, content] of files) writeFileSync(join(draft, name), content);
    for (const name of files.keys()) renameSync(join(draft, name), join(folder, name));
  } finally {
    cleanUp();
  }
}
