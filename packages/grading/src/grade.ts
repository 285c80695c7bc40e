import type { Core } from '@stateproof/kernel';
import { standard } from '@stateproof/standard';
import type { Assignment } from './assignment.js';
import { handInAt, handInsIn, hasUnusedFile, type HandIn } from './hand-ins.js';
import type { SandboxLimits } from './isolation/sandbox.js';
import { markClass } from './marking/class-marker.js';
import { pack, unpack } from './marking/helper.js';
import type { Mark, Marks } from './marking/mark.js';
import { markDataFiles, Marker, markModules } from './marking/marker.js';
import { readyProblems, validate } from './validate.js';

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

export interface ProblemGrade extends Omit<Mark, 'share'> {
  readonly id: string;
  readonly score: number;
}

export interface Grade {
  readonly student: string;
  readonly score: number;
  readonly problems: readonly ProblemGrade[];
}

/** Throws a `DefinitionError` unless the assignment is well formed and its references earn full marks. */
export function validateAssignment(assignment: Assignment, options: GradeOptions = {}): void {
  markersFor(assignment, options);
}

/** Marks the class in `folder`. The students come in the order of their names. */
export async function gradeClass(assignment: Assignment, folder: string, options: GradeOptions = {}): Promise<Grade[]> {
  const markers = markersFor(assignment, options);
  const handIns = handInsIn(folder, markers.length === 1, options.ignore ?? []);
  const grades = new Array<Grade>(handIns.length);
  let done = 0;
  const setting = { registry: options.registry ?? standard, seed: assignment.seed, threads: options.threads };
  await markClass(markers, handIns, setting, (i, marks) => {
    grades[i] = gradeOf(markers, handIns[i], marks);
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
  const [markers, handIn] = [markersFor(assignment, options), handInAt(folder, 'submission')];
  const [marks] = markDataFiles(markers, [handIn]);
  return gradeOf(markers, handIn, await markModules(markers, handIn, marks));
}

function markersFor(assignment: Assignment, options: GradeOptions): Marker[] {
  const { registry = standard, base = '.' } = options;
  const problems = readyProblems(registry, assignment, base);
  validate(registry, problems, assignment.seed);
  return problems.map((problem) => {
    // This thread's copy takes the same journey as a helper's, so that a mark cannot depend on who gave it.
    const packed = pack(registry, problem);
    return new Marker(registry, packed ? unpack(packed) : problem, assignment.seed, options);
  });
}

function gradeOf(markers: readonly Marker[], handIn: HandIn, marks: Marks): Grade {
  const problems = markers.map(({ problem: { id, points } }): ProblemGrade => {
    const { share = 0, notes = [], ...mark } = marks.get(id) as Mark;
    const mayBeMisnamed =
      mark.status === 'missing' &&
      hasUnusedFile(
        handIn,
        markers.map(({ problem }) => problem.id),
      );
    const needsReview = mark.needsReview === true || mark.status === 'undecided' || mayBeMisnamed;
    // Partial credit is rounded down, so that it stays below full.
    return { id, score: share === 1 ? points : Math.floor(100 * points * share) / 100, ...mark, notes, needsReview };
  });
  return {
    student: handIn.student,
    score: Number(problems.reduce((sum, { score }) => sum + score, 0).toFixed(6)),
    problems,
  };
}
