import { existsSync, statSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import type { Assignment, GradeOptions, Problem, Visibility } from '@stateproof/grading';
import { plural, StateproofError } from '@stateproof/kernel';
import { writeAtomically } from '../disk.js';
import { importModule } from '../modules.js';
import { EXIT, STATUSES, type Report } from '../report.js';
import type { Workbench } from '../workbench.js';

export interface GradeCommandOptions {
  readonly out?: string;
  readonly gradescope?: string;
  readonly visibility?: Visibility;
  readonly diagrams: boolean;
  readonly timeout?: number;
  readonly memory?: number;
}

export async function grade(
  bench: Workbench,
  file: string,
  folder: string,
  options: GradeCommandOptions,
): Promise<Report> {
  const { out, gradescope, diagrams } = options;
  const isOneFile = out === undefined && gradescope === undefined;
  if (isOneFile && !existsSync(folder)) throw new StateproofError(`There is no file or folder ${folder}.`);
  if (isOneFile && !statSync(folder).isFile())
    throw new StateproofError(
      'Say where the results go: --out FOLDER, or --gradescope FILE for one submission. Or name one file, to see its feedback here.',
    );
  const grading = await import('@stateproof/grading');
  const { value, files } = await importModule(file);
  const assignment = value as Assignment;
  const { registry, terminal } = bench;
  const settings: GradeOptions = { registry, base: dirname(file), seconds: options.timeout, megabytes: options.memory };

  if (isOneFile) {
    const marked = await grading.gradeFile(assignment, folder, settings);
    const { id, title = id, points } = assignment.problems.find((problem) => problem.id === marked.id) as Problem;
    const { status, score } = marked;
    const { exit, colour } = STATUSES[status === 'invalid' || status === 'missing' ? 'refuted' : status];
    const { entryOf } = await import('@stateproof/exercise');
    const heading = `${title}: ${status === 'undecided' ? '?' : score} / ${points}`;
    return { exit, data: entryOf(marked), lines: [[colour, heading], grading.feedbackText(marked)] };
  }

  if (out === undefined) {
    const results = grading.gradescopeResults(
      assignment,
      await grading.gradeSubmission(assignment, folder, settings),
      options.visibility,
    );
    writeAtomically(gradescope as string, `${JSON.stringify(results, null, 2)}\n`);
    return { exit: EXIT.done, data: results, lines: [`Wrote ${gradescope}.`] };
  }

  await optimizeLater();
  const ignore = [out, ...files, ...(await namedFiles(bench, file, assignment))];
  const grades = await grading.gradeClass(assignment, folder, {
    ...settings,
    ignore,
    onProgress: (done, total) => terminal.progress(done, total),
  });
  await grading.writeReports(assignment, grades, out, { registry, diagrams });
  const undecided = grades.flatMap(({ student, problems }) =>
    problems.flatMap(({ id, status }) => (status === 'undecided' ? `${student} (${id})` : [])),
  );
  if (undecided.length > 0) {
    bench.warnings.push(
      `A person must mark ${plural(undecided.length, 'undecided answer')}: ${undecided.slice(0, 10).join(', ')}${undecided.length > 10 ? ', …' : ''}.`,
    );
  }
  for (const problem of assignment.problems) {
    if ('computes' in problem && !(problem.alphabet ?? problem.inputs ?? problem.solution))
      bench.warnings.push(
        `${problem.id} has no alphabet, so each machine was tried on its own symbols alone. Give it one.`,
      );
  }
  const doubtful = grades.flatMap(({ problems }) =>
    problems.filter(({ status, needsReview }) => needsReview && status !== 'undecided'),
  );
  if (doubtful.length > 0)
    bench.warnings.push(
      `${plural(doubtful.length, 'answer')} may have lost marks by being misread or not found. See "needs review" in grades.csv.`,
    );
  const lines = [
    `Marked ${plural(grades.length, 'student')}. ${out} has grades.csv, grades.json, summary.html and feedback/.`,
  ];
  return { exit: EXIT.done, data: { out, grades: grading.gradesJson(grades) }, lines };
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

export interface AutograderCommandOptions {
  readonly output: string;
  readonly include?: readonly string[];
  readonly visibility?: Visibility;
}

export async function autograder(
  bench: Workbench,
  file: string,
  { output, include = [], visibility }: AutograderCommandOptions,
): Promise<Report> {
  const grading = await import('@stateproof/grading');
  const { value, files } = await importModule(file);
  const assignment = value as Assignment;
  grading.validateAssignment(assignment, { registry: bench.registry, base: dirname(file) });
  const { plugin: plugins = [] } = bench.options;
  const needed = [file, ...files, ...(await namedFiles(bench, file, assignment)), ...include];
  for (const plugin of plugins) needed.push(...(await importModule(plugin)).files);
  writeAtomically(
    output,
    grading.autograderZip({
      files: needed.filter((path) => !path.includes('node_modules')),
      plugins,
      visibility,
      from: import.meta.url,
    }),
  );
  return { exit: EXIT.done, data: { output }, lines: [`Wrote ${output}.`] };
}

/** The references and solutions that are given as paths. */
async function namedFiles({ registry }: Workbench, file: string, assignment: Assignment): Promise<string[]> {
  const { pathsIn } = await import('@stateproof/exercise');
  return pathsIn(assignment, registry).map((path) => resolve(dirname(file), path));
}
