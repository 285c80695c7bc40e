/** Marks the data files of a whole class, a batch of hand-ins at a time, on as many threads as are worth starting. */
import { availableParallelism } from 'node:os';
import { setImmediate } from 'node:timers/promises';
import { wholeNumber, type Core } from '@stateproof/kernel';
import type { HandIn } from '../hand-ins.js';
import { Helper, pack } from './helper.js';
import type { Marks } from './mark.js';
import { markDataFiles, type Marker } from './marker.js';

export interface Setting {
  readonly registry: Core;
  readonly seed?: number;
  readonly threads?: number;
}

const LARGEST_BATCH = 10;
/** The batches that a helper has at a time, so that it does not wait while the main thread is busy. */
const QUEUED = 3;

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
  let next = 0;
  const work = async (helper?: Helper): Promise<void> => {
    while (next < handIns.length) {
      const first = next;
      const batch = handIns.slice(first, (next += size));
      const known = (await helper?.mark(batch)) ?? [];
      const left = markers.filter(({ problem }) => !known[0]?.has(problem.id));
      markDataFiles(left, batch).forEach((marks, i) => onMarked(first + i, new Map([...(known[i] ?? []), ...marks])));
      // Lets the helpers' replies be seen.
      if (!helper) await setImmediate();
    }
  };
  try {
    await Promise.all([...helpers.flatMap((helper) => new Array<Helper>(QUEUED).fill(helper)), undefined].map(work));
  } finally {
    next = handIns.length;
    await Promise.all(helpers.map((helper) => helper.close()));
  }
}
