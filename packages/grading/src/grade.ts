import { setImmediate } from 'node:timers/promises';
import type { Core } from '@stateproof/kernel';
import { standard } from '@stateproof/standard';
import type { Assignment } from './assignment.js';
import { handInAt, handInsIn, type HandIn } from './hand-ins.js';
import type { SandboxLimits } from './isolation/sandbox.js';
import type { Mark } from './marking/mark.js';
import { Marker } from './marking/marker.js';
import { readyProblems, validate } from './validate.js';

export interface GradeOptions extends SandboxLimits {
  /** Default: the standard one. */
  readonly registry?: Core;
  /** The folder from which the assignment's paths count. Default: the current one. */
  readonly base?: string;
  /** Paths in the class's folder that are no students. */
  readonly ignore?: readonly string[];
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

/** Students' modules run in processes of their own, and this many at a time. */
const AT_ONCE = 2;

/** Throws a `DefinitionError` unless the assignment is well formed and its references earn full marks. */
export function validateAssignment(assignment: Assignment, options: GradeOptions = {}): void {
  markersFor(assignment, options);
}

/** Marks the class in `folder`. The students come in the order of their names. */
export async function gradeClass(assignment: Assignment, folder: string, options: GradeOptions = {}): Promise<Grade[]> {
  const markers = markersFor(assignment, options);
  const handIns = handInsIn(folder, markers.length === 1, options.ignore ?? []);
  const grades = new Array<Grade>(handIns.length);
  let [next, done] = [0, 0];
  const work = async (): Promise<void> => {
    for (let i; (i = next++) < handIns.length;) {
      grades[i] = await gradeOf(markers, handIns[i]);
      options.onProgress?.(++done, handIns.length);
      // Lets a signal, or a module's reply, be seen.
      await setImmediate();
    }
  };
  await Promise.all(Array.from({ length: AT_ONCE }, work));
  return grades;
}

/** Marks the one hand-in that is in `folder`. */
export async function gradeSubmission(
  assignment: Assignment,
  folder: string,
  options: GradeOptions = {},
): Promise<Grade> {
  return gradeOf(markersFor(assignment, options), handInAt(folder, 'submission'));
}

function markersFor(assignment: Assignment, options: GradeOptions): Marker[] {
  const { registry = standard, base = '.' } = options;
  const problems = readyProblems(registry, assignment, base);
  validate(registry, problems, assignment.seed);
  return problems.map((problem) => new Marker(registry, problem, assignment.seed, options));
}

async function gradeOf(markers: readonly Marker[], handIn: HandIn): Promise<Grade> {
  const problems: ProblemGrade[] = [];
  for (const marker of markers) {
    const { id, points } = marker.problem;
    const { share = 0, ...mark } = await marker.mark(handIn);
    // Partial credit is rounded down, so that it stays below full.
    problems.push({ id, score: share === 1 ? points : Math.floor(100 * points * share) / 100, ...mark });
  }
  return {
    student: handIn.student,
    score: Number(problems.reduce((sum, { score }) => sum + score, 0).toFixed(6)),
    problems,
  };
}
