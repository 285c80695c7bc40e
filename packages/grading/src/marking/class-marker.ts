/**
 * Marks a class. Data files go in batches, on as many threads as are worth starting. Modules wait until the threads
 * are idle, so that a busy grader does not eat into their time limits.
 */
import { availableParallelism } from 'node:os';
import { setImmediate } from 'node:timers/promises';
import { wholeNumber, type Core } from '@stateproof/kernel';
import type { HandIn } from '../hand-ins.js';
import { Helper, pack } from './helper.js';
import type { Marks } from './mark.js';
import { markDataFiles, markModules, type Marker } from './marker.js';

interface Setting {
  readonly registry: Core;
  readonly seed?: number;
  readonly threads?: number;
}

const LARGEST_BATCH = 10;
/** The batches that a helper has at a time, so that it does not wait while the main thread is busy. */
const QUEUED = 3;
/** Modules are marked once this many hand-ins have some waiting, `AT_ONCE` at a time, each in a process of its own. */
const MOST_WAITING = 20;
const AT_ONCE = 2;

/** Calls `onMarked` once for each hand-in, with its place in the class, in no fixed order. */
export async function markClass(
  markers: readonly Marker[],
  handIns: readonly HandIn[],
  { registry, seed, threads }: Setting,
  onMarked: (i: number, marks: Marks) => void,
): Promise<void> {
  const usual = Math.min(availableParallelism(), 8, Math.floor(handIns.length / 50));
  const problems = markers.flatMap(({ problem }) => pack(registry, problem) ?? []);
  const length = problems.length === 0 ? 0 : wholeNumber('threads', threads ?? usual, 64) - 1;
  const helpers = Array.from({ length }, () => new Helper({ problems, seed }));

  const size = Math.min(LARGEST_BATCH, Math.ceil(handIns.length / 100));
  const waiting: [i: number, marks: Marks][] = [];
  let next = 0;
  const workOnData = async (helper?: Helper): Promise<void> => {
    while (next < handIns.length && waiting.length < MOST_WAITING) {
      const first = next;
      const batch = handIns.slice(first, (next += size));
      const known = (await helper?.mark(batch)) ?? [];
      const left = markers.filter(({ problem }) => !known[0]?.has(problem.id));
      markDataFiles(left, batch).forEach((own, i) => {
        const marks = new Map([...(known[i] ?? []), ...own]);
        if ([...marks.values()].includes(undefined)) waiting.push([first + i, marks]);
        else onMarked(first + i, marks);
      });
      // Lets the helpers' replies be seen.
      if (!helper) await setImmediate();
    }
  };
  const workOnModules = async (): Promise<void> => {
    for (let job; (job = waiting.shift());) onMarked(job[0], await markModules(markers, handIns[job[0]], job[1]));
  };

  const queues = helpers.flatMap((helper) => new Array<Helper>(QUEUED).fill(helper));
  try {
    while (next < handIns.length) {
      await Promise.all([...queues, undefined].map(workOnData));
      await Promise.all(Array.from({ length: AT_ONCE }, workOnModules));
    }
  } finally {
    // After an error, this stops the workers that are left.
    [next, waiting.length] = [handIns.length, 0];
    await Promise.all(helpers.map((helper) => helper.close()));
  }
}
