import { existsSync, mkdirSync, statSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import type { AboutDownload, Assignment, Grade, GradeOptions, Problem, Upload, Visibility } from '@stateproof/grading';
import { plural, StateproofError } from '@stateproof/kernel';
import { readBytes, writeAtomically } from '../disk.js';
import { importModule } from '../modules.js';
import { EXIT, STATUSES, type Report } from '../report.js';
import type { Workbench } from '../workbench.js';

export interface GradeCommandOptions {
  readonly out?: string;
  readonly gradescope?: string;
  readonly visibility?: Visibility;
  readonly roster?: string;
  readonly column?: string;
  readonly diagrams: boolean;
  readonly timeout?: number;
  readonly memory?: number;
}

export function grade(bench: Workbench, file: string, path: string, options: GradeCommandOptions): Promise<Report> {
  const { out, gradescope, roster, column } = options;
  if ((roster === undefined) !== (column === undefined) || (roster !== undefined && out === undefined))
    throw new StateproofError('To fill in a gradebook, give all of --roster FILE, --column NAME and --out FOLDER.');
  const settings = {
    registry: bench.registry,
    base: dirname(file),
    seconds: options.timeout,
    megabytes: options.memory,
  };
  if (out !== undefined) return gradeClass(bench, file, path, out, options, settings);
  if (gradescope !== undefined) return gradeForGradescope(file, path, gradescope, options, settings);
  if (!existsSync(path)) throw new StateproofError(`There is no file or folder ${path}.`);
  if (!statSync(path).isFile() || /\.zip$/i.test(path))
    throw new StateproofError(
      'Say where the results go: --out FOLDER, or --gradescope FILE for one submission. Or name one file, to see its feedback here.',
    );
  return gradeOneFile(file, path, settings);
}

async function gradeOneFile(file: string, path: string, settings: GradeOptions): Promise<Report> {
  const grading = await import('@stateproof/grading');
  const assignment = (await importModule(file)).value as Assignment;
  const marked = await grading.gradeFile(assignment, path, settings);
  const { id, title = id, points } = assignment.problems.find((problem) => problem.id === marked.id) as Problem;
  const { status, score } = marked;
  const { exit, colour } = STATUSES[status === 'invalid' || status === 'missing' ? 'refuted' : status];
  const { entryOf } = await import('@stateproof/exercise');
  const heading = `${title}: ${status === 'undecided' ? '?' : score} / ${points}`;
  return { exit, data: entryOf(marked), lines: [[colour, heading], grading.feedbackText(marked)] };
}

async function gradeForGradescope(
  file: string,
  folder: string,
  output: string,
  { visibility }: GradeCommandOptions,
  settings: GradeOptions,
): Promise<Report> {
  const grading = await import('@stateproof/grading');
  const write = (results: object): void => writeAtomically(output, `${JSON.stringify(results, null, 2)}\n`);
  // With no results at all, Gradescope shows the student only an error of its own.
  write(grading.FAILED_RESULTS);
  const assignment = (await importModule(file)).value as Assignment;
  const results = grading.gradescopeResults(
    assignment,
    await grading.gradeSubmission(assignment, folder, settings),
    visibility,
  );
  write(results);
  return { exit: EXIT.done, data: results, lines: [`Wrote ${output}.`] };
}

async function gradeClass(
  bench: Workbench,
  file: string,
  path: string,
  out: string,
  options: GradeCommandOptions,
  settings: GradeOptions,
): Promise<Report> {
  const grading = await import('@stateproof/grading');
  const { value, files } = await importModule(file);
  const assignment = value as Assignment;
  const { roster, column = '', diagrams } = options;
  const exported = roster === undefined ? undefined : readBytes(roster);
  // A wrong column should not show only once the class is marked.
  if (exported) grading.gradesUpload(exported, column, []);

  await optimizeLater();
  const used = new Set([...files, ...(await namedFiles(bench, file, assignment))].map((each) => resolve(each)));
  // The assignment may take a student's answer as its solution, and what lies in a student's folder is still theirs.
  const loose = [...used].filter((each) => each !== resolve(file) && dirname(each) === resolve(path));
  const ignore = [out, file, ...loose, ...(roster ? [roster] : [])];
  // With one problem, a loose file would be a student's.
  if (assignment.problems?.length === 1)
    for (const each of loose)
      bench.warnings.push(`${basename(each)} was not marked, because the assignment itself uses that file.`);
  const grades = await grading.gradeClass(assignment, path, {
    ...settings,
    ignore,
    onProgress: (done, total) => bench.terminal.progress(done, total),
  });
  const upload = exported && grading.gradesUpload(exported, column, grades);
  if (upload) {
    mkdirSync(out, { recursive: true });
    writeAtomically(join(out, 'upload.csv'), upload.content);
  }
  await grading.writeReports(assignment, grades, out, { registry: bench.registry, diagrams });
  bench.warnings.push(...warningsOn(assignment, grades), ...(upload ? warningsOnUpload(upload) : []));

  const { system, unused } = grades;
  const lines = [
    ...(system ? [`Recognised a download from ${system}.`] : []),
    `Marked ${plural(grades.length, 'student')}. ${out} has grades.csv, grades.json, summary.html and feedback/.`,
    ...(upload
      ? [`${join(out, 'upload.csv')} has ${plural(upload.filled.length, 'total')}, and is ready to import.`]
      : []),
  ];
  const data = {
    out,
    grades: grading.gradesJson(grades),
    system,
    unused,
    upload: upload && { ...upload, content: undefined },
  };
  return { exit: EXIT.done, data, lines };
}

const some = (names: readonly string[]): string => `${names.slice(0, 10).join(', ')}${names.length > 10 ? ', …' : ''}`;

function warningsOn(assignment: Assignment, grades: readonly Grade[] & AboutDownload): string[] {
  const marks = grades.flatMap(({ student, problems }) => problems.map((mark) => ({ ...mark, student })));
  const undecided = marks.flatMap(({ student, id, status }) => (status === 'undecided' ? `${student} (${id})` : []));
  const doubtful = marks.filter(({ status, needsReview }) => needsReview && status !== 'undecided');
  const unused = (grades.unused ?? []).flatMap(({ file, isRoutine }) => (isRoutine ? [] : file));
  const unbounded = assignment.problems.filter(
    (problem) => 'computes' in problem && !(problem.alphabet ?? problem.inputs ?? problem.solution),
  );
  return [
    undecided.length > 0 && `A person must mark ${plural(undecided.length, 'undecided answer')}: ${some(undecided)}.`,
    ...unbounded.map(
      ({ id }) => `${id} has no alphabet, so each machine was tried on its own symbols alone. Give it one.`,
    ),
    doubtful.length > 0 &&
      `${plural(doubtful.length, 'answer')} may have lost marks by being misread or not found. See "needs review" in grades.csv.`,
    unused.length > 0 && `${plural(unused.length, 'file')} went unused, and summary.html says why: ${some(unused)}.`,
  ].filter((warning) => warning !== false);
}

/** These lists are in full, because each student on them needs a mark entered by hand. */
function warningsOnUpload({ toReview, unmatched, ambiguous }: Upload): string[] {
  const lists = [
    [toReview, 'are left blank in upload.csv, because a mark needs review'],
    [unmatched, 'match nobody in the roster'],
    [ambiguous, 'could each be more than one person in the roster, or share a row, so their totals are not entered'],
  ] as const;
  return lists.flatMap(([students, what]) =>
    students.length > 0 ? `These students ${what}: ${students.join(', ')}.` : [],
  );
}

/**
 * A class runs hundreds of functions a little each. Node 20 optimizes them so early that compiling takes a third of
 * the processor time, on cores that the marking needs. The flag belongs to that release's V8 alone.
 */
async function optimizeLater(): Promise<void> {
  if (!process.versions.v8.startsWith('11.3.')) return;
  const { setFlagsFromString } = await import('node:v8');
  setFlagsFromString('--interrupt-budget=1500000');
}

/** The references and solutions that are given as paths. */
export async function namedFiles({ registry }: Workbench, file: string, assignment: Assignment): Promise<string[]> {
  const { pathsIn } = await import('@stateproof/exercise');
  return pathsIn(assignment, registry).map((path) => resolve(dirname(file), path));
}
