import { readFileSync, realpathSync } from 'node:fs';
import { basename, dirname, resolve } from 'node:path';
import {
  exercisesOf,
  gradeOf,
  isModule,
  type Assignment,
  type Exercise,
  type Mark,
  type ProblemGrade,
} from '@stateproof/exercise';
import { StateproofError, type Core } from '@stateproof/kernel';
import { handInAt, handInsIn, hasUnusedFile, isNamed, type HandIn } from './hand-ins.js';
import type { SandboxLimits } from './isolation/sandbox.js';
import { markClass } from './marking/class-marker.js';
import { pack, unpack } from './marking/helper.js';
import { markDataFiles, markModule, markModules, type Marks } from './marking/marker.js';

export interface GradeOptions extends SandboxLimits {
  /** Default: the standard one. */
  readonly registry?: Core;
  /** The folder from which the assignment's paths count. Default: the current one. */
  readonly base?: string;
  /** Paths in the class's folder that are no students. */
  readonly ignore?: readonly string[];
  /** How many threads mark data files. Default: one for each core, up to 8, but no more than one for 50 students. */
  readonly threads?: number;
  readonly onProgress?: (done: number, total: number) => void;
}

export interface Grade {
  readonly student: string;
  readonly score: number;
  readonly problems: readonly ProblemGrade[];
}

/** Throws a `DefinitionError` unless the assignment is well formed and its references earn full marks. */
export function validateAssignment(assignment: Assignment, options: GradeOptions = {}): void {
  exercisesFor(assignment, options);
}

/** Marks the class in `folder`. The students come in the order of their names. */
export async function gradeClass(assignment: Assignment, folder: string, options: GradeOptions = {}): Promise<Grade[]> {
  const exercises = exercisesFor(assignment, options);
  const handIns = handInsIn(folder, exercises.length === 1, options.ignore ?? [], exercises[0].extensions);
  const grades = new Array<Grade>(handIns.length);
  let done = 0;
  await markClass(exercises, handIns, options, (i, marks) => {
    grades[i] = totalOf(exercises, handIns[i], marks);
    options.onProgress?.(++done, handIns.length);
  });
  return grades;
}

/** Marks the one hand-in that is in `folder`. */
export async function gradeSubmission(
  assignment: Assignment,
  folder: string,
  options: GradeOptions = {},
): Promise<Grade> {
  const [exercises, handIn] = [exercisesFor(assignment, options), handInAt(folder, 'submission')];
  const [marks] = markDataFiles(exercises, [handIn]);
  return totalOf(exercises, handIn, await markModules(exercises, handIn, marks, options));
}

/** @internal Marks one file. Its name says which problem it answers, unless there is only one. */
export async function gradeFile(
  assignment: Assignment,
  path: string,
  options: GradeOptions = {},
): Promise<ProblemGrade> {
  const exercises = exercisesFor(assignment, options);
  const name = basename(path);
  const exercise =
    exercises.length === 1
      ? exercises[0]
      : exercises.find(({ problem, extensions }) => isNamed(name, problem.id, extensions));
  if (!exercise)
    throw new StateproofError(
      `${name} is named after no problem. Call it one of ${exercises.map(({ problem }) => problem.id).join(', ')}, with its extension.`,
    );
  const file = { path: realpathSync(path), name, isLink: false };
  // A module may import the files beside it.
  const beside = isModule(name) ? handInAt(dirname(path), '').files.filter((other) => other.name !== name) : [];
  const marked = markDataFiles([exercise], [{ student: '', files: [file] }])[0].get(exercise.problem.id);
  return gradeOf(exercise.problem, marked ?? (await markModule(exercise, [file, ...beside], options)));
}

function exercisesFor(assignment: Assignment, { registry, base = '.' }: GradeOptions): Exercise[] {
  return exercisesOf(assignment, { registry, readFile: (path) => readFileSync(resolve(base, path)) }).map(
    (exercise) => {
      // This thread's copy takes the same journey as a helper's, so that a mark cannot depend on who gave it.
      const packed = pack(exercise);
      return packed ? unpack(packed) : exercise;
    },
  );
}

function totalOf(exercises: readonly Exercise[], handIn: HandIn, marks: Marks): Grade {
  const problems = exercises.map(({ problem }) => {
    const mark = marks.get(problem.id) as Mark;
    const mayBeMisnamed = mark.status === 'missing' && hasUnusedFile(handIn, exercises);
    return gradeOf(problem, mayBeMisnamed ? { ...mark, needsReview: true } : mark);
  });
  return {
    student: handIn.student,
    score: Number(problems.reduce((sum, { score }) => sum + score, 0).toFixed(6)),
    problems,
  };
}
