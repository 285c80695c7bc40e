import { availableParallelism } from 'node:os';
import { setImmediate } from 'node:timers/promises';
import { wholeNumber, type Core } from '@stateproof/kernel';
import { standard } from '@stateproof/standard';
import type { Assignment } from './assignment.js';
import { handInAt, handInsIn, type HandIn } from './hand-ins.js';
import type { SandboxLimits } from './isolation/sandbox.js';
import { Helper, pack, unpack, type Marks } from './marking/helper.js';
import type { Mark } from './marking/mark.js';
import { Marker } from './marking/marker.js';
import { Turns } from './turns.js';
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

/** Students' modules run in processes of their own, and this many at a time. */
const AT_ONCE = 2;
/** The hand-ins that a helper has at a time, so that it does not wait while the main thread is busy. */
const QUEUED = 6;

/** Throws a `DefinitionError` unless the assignment is well formed and its references earn full marks. */
export function validateAssignment(assignment: Assignment, options: GradeOptions = {}): void {
  markersFor(assignment, options);
}

/** Marks the class in `folder`. The students come in the order of their names. */
export async function gradeClass(assignment: Assignment, folder: string, options: GradeOptions = {}): Promise<Grade[]> {
  const markers = markersFor(assignment, options);
  const handIns = handInsIn(folder, markers.length === 1, options.ignore ?? []);
  const grades = new Array<Grade>(handIns.length);
  const turns = new Turns(AT_ONCE);
  let [next, done] = [0, 0];
  const work = async (helper?: Helper): Promise<void> => {
    for (let i; (i = next++) < handIns.length;) {
      const handIn = handIns[i];
      const known = await helper?.mark(handIn);
      grades[i] = await turns.take(() => gradeOf(markers, handIn, known));
      options.onProgress?.(++done, handIns.length);
      // Lets a signal, or a module's reply, be seen.
      await setImmediate();
    }
  };
  const helpers = helpersFor(markers, handIns, assignment.seed, options);
  try {
    const queues = helpers.flatMap((helper) => new Array<Helper>(QUEUED).fill(helper));
    await Promise.all([...new Array<undefined>(AT_ONCE), ...queues].map(work));
  } finally {
    await Promise.all(helpers.map((helper) => helper.close()));
  }
  return grades;
}

function helpersFor(
  markers: readonly Marker[],
  handIns: readonly HandIn[],
  seed: number | undefined,
  { registry = standard, threads }: GradeOptions,
): Helper[] {
  const usual = Math.min(availableParallelism(), 8, Math.floor(handIns.length / 50));
  const problems = markers.flatMap(({ problem }) => pack(registry, problem) ?? []);
  const length = problems.length === 0 ? 0 : wholeNumber('threads', threads ?? usual, 64) - 1;
  return Array.from({ length }, () => new Helper({ problems, seed }));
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
  return problems.map((problem) => {
    // This thread's copy takes the same journey as a helper's, so that a mark cannot depend on who gave it.
    const packed = pack(registry, problem);
    return new Marker(registry, packed ? unpack(packed) : problem, assignment.seed, options);
  });
}

async function gradeOf(markers: readonly Marker[], handIn: HandIn, known?: Marks): Promise<Grade> {
  const problems: ProblemGrade[] = [];
  for (const marker of markers) {
    const { id, points } = marker.problem;
    const { share = 0, ...mark } = known?.get(id) ?? (await marker.mark(handIn));
    // Partial credit is rounded down, so that it stays below full.
    problems.push({ id, score: share === 1 ? points : Math.floor(100 * points * share) / 100, ...mark });
  }
  return {
    student: handIn.student,
    score: Number(problems.reduce((sum, { score }) => sum + score, 0).toFixed(6)),
    problems,
  };
}
