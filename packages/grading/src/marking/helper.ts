/** A thread that marks data files, so that a large class uses every core. It never runs a student's code. */
import { Worker } from 'node:worker_threads';
import { Exercise, registryFor, type ProblemBase } from '@stateproof/exercise';
import { isValue } from '@stateproof/kernel';
import { standard } from '@stateproof/standard';
import type { HandIn } from '../hand-ins/hand-in.js';
import type { Marks } from './marker.js';

/** An exercise as plain data. */
export interface Packed {
  readonly problem: object;
  readonly seed?: number;
}

const withValues = (problem: object, change: (x: never) => unknown): object =>
  Object.fromEntries(
    Object.entries(problem).map(([field, x]: [string, unknown]) => [field, isValue(x) ? change(x as never) : x]),
  );

/** Nothing, if the exercise depends on what cannot be sent: a function, or a plugin. */
export function pack({ sort, problem, setting }: Exercise): Packed | undefined {
  const hasCode = sort.takes !== 'value' || Object.values(problem).some((x) => typeof x === 'function');
  if (hasCode || setting.registry !== registryFor({})) return undefined;
  return { problem: withValues(problem, standard.toJSON), seed: setting.seed };
}

export const unpack = ({ problem, seed }: Packed): Exercise =>
  new Exercise(withValues(problem, standard.fromJSON) as ProblemBase, { registry: registryFor({}), seed });

export class Helper {
  private readonly thread: Worker;
  /** Replies come in the order of the requests. */
  private readonly waiting: ((marks: Marks[]) => void)[] = [];
  private hasEnded = false;

  constructor(workerData: readonly Packed[]) {
    this.thread = new Worker(new URL('helper-thread.js', import.meta.url), { workerData });
    this.thread.on('message', (marks: Marks[]) => this.waiting.shift()?.(marks));
    // A thread that fails marks nothing, which leaves its work to the main one.
    this.thread.on('error', () => undefined);
    this.thread.on('exit', () => {
      this.hasEnded = true;
      for (const resolve of this.waiting.splice(0)) resolve([]);
    });
  }

  mark(batch: readonly HandIn[]): Promise<Marks[]> {
    if (this.hasEnded) return Promise.resolve([]);
    this.thread.postMessage(batch);
    return new Promise((resolve) => this.waiting.push(resolve));
  }

  async close(): Promise<void> {
    await this.thread.terminate();
  }
}
