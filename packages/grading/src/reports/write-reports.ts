import type { Core } from '@stateproof/kernel';
import { entryOf, registryFor, type Assignment } from '@stateproof/exercise';
import { printCsv } from '@stateproof/formats/internal';
import type { AboutDownload, Grade } from '../grade.js';
import { heedingSignals } from '../isolation/clean-up.js';
import type { Upload } from '../roster/upload.js';
import { feedbackPage, needsReview } from './feedback.js';
import { pageNames } from './page-names.js';
import { withRecord } from './record.js';
import { replaceRun, type KeptFile } from './replace-run.js';
import { summaryPage } from './summary.js';

export interface ReportOptions {
  readonly registry?: Core;
  /** Whether the feedback pages have diagrams, which take most of the time. Default true. */
  readonly diagrams?: boolean;
  /** What `gradesUpload` gave. It is written as `upload.csv`, with the rest of the run. */
  readonly upload?: Upload;
  /** Is told of each file that got another name, because it may hold a person's work. */
  readonly onKept?: (kept: KeptFile) => void;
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
  return printCsv([headings, ...rows]);
}

/**
 * Writes `grades.csv`, `grades.json`, `summary.html` and `feedback/<student>.html` into `folder`, in place of an earlier run.
 * Drawing is slow, so the run is first written whole without diagrams, and then whole with them.
 */
export async function writeReports(
  assignment: Assignment,
  grades: readonly Grade[] & AboutDownload,
  folder: string,
  options: ReportOptions = {},
): Promise<void> {
  const { diagrams = true, upload, onKept } = options;
  const registry = registryFor(assignment, options.registry);
  const names = pageNames(grades);
  const summary = summaryPage(assignment, grades);
  const marks = new Map<string, string | Uint8Array>([
    ['grades.json', `${JSON.stringify(gradesJson(grades), null, 2)}\n`],
    ['grades.csv', gradesCsv(assignment, grades)],
  ]);
  if (upload) marks.set('upload.csv', upload.content);

  const write = async (hasDiagrams: boolean): Promise<void> => {
    const pages = new Map<string, string>();
    for (const grade of grades)
      pages.set(`feedback/${names.get(grade.student)}`, await feedbackPage(assignment, grade, registry, hasDiagrams));
    const files = withRecord(summary, new Map([...pages, ...marks]));
    await heedingSignals(() => {
      for (const kept of replaceRun(folder, files)) onKept?.(kept);
    });
  };
  await write(false);
  if (diagrams) await write(true);
}
