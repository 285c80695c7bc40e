/**
 * Marks a class. Data files go in batches, on as many threads as are worth starting. Modules wait until the threads
 * are idle, so that the grader is free to watch them.
 */
import { availableParallelism } from 'node:os';
import type { Exercise } from '@stateproof/exercise';
import { wholeNumber } from '@stateproof/kernel';
import type { HandIn } from '../hand-ins/hand-in.js';
import { takeSignals } from '../isolation/clean-up.js';
import { requireNodeForModules } from '../isolation/node-releases.js';
import type { SandboxLimits } from '../isolation/sandbox.js';
import { Helper, pack } from './helper.js';
import { markDataFiles, markModules, moduleIn, type Marks } from './marker.js';

const LARGEST_BATCH = 10;
/** The batches that a helper has at a time, so that it does not wait while the main thread is busy. */
const QUEUED = 3;
/** Modules are marked once this many hand-ins have some waiting. */
const MOST_WAITING = 20;
/** So many modules are marked at a time, each in a process of its own. */
const AT_ONCE = 2;

/** Calls `onMarked` once for each hand-in, with its place in the class, in no fixed order. */
export async function markClass(
  exercises: readonly Exercise[],
  handIns: readonly HandIn[],
  { threads, ...limits }: SandboxLimits & { readonly threads?: number },
  onMarked: (i: number, marks: Marks) => void,
): Promise<void> {
  for (const handIn of handIns) {
    const name = moduleIn(exercises, handIn);
    if (name !== undefined) requireNodeForModules(`${handIn.student}'s ${name}`);
  }
  const usual = Math.min(availableParallelism(), 8, Math.floor(handIns.length / 50));
  const problems = exercises.flatMap((exercise) => pack(exercise) ?? []);
  const length = problems.length === 0 ? 0 : wholeNumber('threads', threads ?? usual, 64) - 1;
  const helpers = Array.from({ length }, () => new Helper(problems));

  const size = Math.min(LARGEST_BATCH, Math.ceil(handIns.length / 100));
  const waiting: [i: number, marks: Marks][] = [];
  let next = 0;
  const workOnData = async (helper?: Helper): Promise<void> => {
    while (next < handIns.length && waiting.length < MOST_WAITING) {
      const first = next;
      next += size;
      const batch = handIns.slice(first, next);
      const known = (await helper?.mark(batch)) ?? [];
      const left = exercises.filter(({ problem }) => !known[0]?.has(problem.id));
      // This lets the helpers' replies be seen too.
      if (left.length > 0) await takeSignals();
      markDataFiles(left, batch).forEach((own, i) => {
        const marks = new Map([...(known[i] ?? []), ...own]);
        if ([...marks.values()].includes(undefined)) waiting.push([first + i, marks]);
        else onMarked(first + i, marks);
      });
    }
  };
  const workOnModules = async (): Promise<void> => {
    for (let job = waiting.shift(); job; job = waiting.shift()) {
      const [i, known] = job;
      onMarked(i, await markModules(exercises, handIns[i], known, limits));
    }
  };

  const queues = helpers.flatMap((helper) => new Array<Helper>(QUEUED).fill(helper));
  try {
    while (next < handIns.length) {
      await Promise.all([...queues, undefined].map(workOnData));
      await Promise.all(Array.from({ length: AT_ONCE }, workOnModules));
    }
  } finally {
    // After an error, this stops the workers that are left.
    next = handIns.length;
    waiting.length = 0;
    await Promise.all(helpers.map((helper) => helper.close()));
  }
}
