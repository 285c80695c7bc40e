/** A thread that marks data files, so that a large class uses every core. It never runs a student's code. */
import { Worker } from 'node:worker_threads';
import { isValue, type Core } from '@stateproof/kernel';
import { standard } from '@stateproof/standard';
import type { HandIn } from '../hand-ins.js';
import type { Marks } from './mark.js';
import type { ReadyProblem } from './marker.js';

/** A problem as plain data. */
export interface Packed {
  readonly id: string;
  readonly points: number;
  readonly reference: unknown;
  readonly solution?: unknown;
}

export interface HelperData {
  readonly problems: readonly Packed[];
  readonly seed?: number;
}

/** Nothing, if the problem depends on what cannot be sent: a function, or a plugin. */
export function pack(registry: Core, problem: ReadyProblem): Packed | undefined {
  if (registry !== standard || !('reference' in problem) || !isValue(problem.reference)) return undefined;
  const solution = isValue(problem.solution) ? standard.toJSON(problem.solution) : undefined;
  return Object.assign({}, problem, { solution, reference: standard.toJSON(problem.reference) });
}

export const unpack = ({ reference, solution, ...rest }: Packed): ReadyProblem => ({
  ...rest,
  reference: standard.fromJSON(reference),
  solution: solution === undefined ? undefined : standard.fromJSON(solution),
});

export class Helper {
  private readonly thread: Worker;
  /** Replies come in the order of the requests. */
  private readonly waiting: ((marks: Marks[]) => void)[] = [];
  private hasEnded = false;

  constructor(workerData: HelperData) {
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
