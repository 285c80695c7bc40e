/**
 * A last resort. The budgets end all work that we know of, but one answer that they miss must not stall a class.
 *
 * Only the wall clock can stop work on this thread, but the limit is on processor time. So work that is stopped before it
 * has had its time, as after a suspension or on a loaded machine, is done again with twice as long on the clock.
 */
import { createContext, Script } from 'node:vm';
import { isMainThread } from 'node:worker_threads';
import { plural, UndecidedError } from '@stateproof/kernel';
import { secondsOfThisThread } from '../isolation/processor-time.js';

const SECONDS = 60;
/** Even on a quiet machine, the clock runs a little ahead of the time that is used. */
const SLACK = 1.1;
/** Work that waits for ever never has its time. */
const MOST_TRIES = 5;
/** Setting a deadline starts a thread, which takes as long as marking an answer. So jobs that begin this soon share one. */
const SHARED_MS = 100;

const context = createContext({ work: undefined });
const script = new Script('work()');

/** The work has had its time. */
export class Late extends UndecidedError {}

/** The work was stopped through no fault of its own, and must begin again. */
export class CutShort extends Error {}

/** For all the tries at one piece of work. */
export class Deadline {
  private tries = 1;

  constructor(private readonly seconds = SECONDS) {}

  /** Throws `Late` or `CutShort` if the work is stopped. Ctrl-C takes effect at once. */
  run<T>(work: () => T): T {
    // A handler of ours would have to wait for the work. With none, Ctrl-C ends the process anyway.
    return this.runScript(work, isMainThread && process.listenerCount('SIGINT') > 0);
  }

  /** For one of thousands of short steps, between which Ctrl-C is heeded. Each `run` unhooks its handlers for a moment. */
  runStep<T>(work: () => T): T {
    return this.runScript(work, false);
  }

  private runScript<T>(work: () => T, breakOnSigint: boolean): T {
    const timeout = Math.ceil(1000 * this.seconds * SLACK * 2 ** (this.tries - 1)) + SHARED_MS;
    const usedBefore = secondsOfThisThread();
    try {
      context.work = work;
      return script.runInContext(context, { timeout, breakOnSigint }) as T;
    } catch (error) {
      const code = (error as NodeJS.ErrnoException | null)?.code;
      if (code === 'ERR_SCRIPT_EXECUTION_INTERRUPTED') {
        // The handlers end the process, unless the program has one of its own.
        process.emit('SIGINT', 'SIGINT');
        throw new CutShort();
      }
      if (code !== 'ERR_SCRIPT_EXECUTION_TIMEOUT') throw error;
      if (secondsOfThisThread() - usedBefore >= this.seconds || this.tries === MOST_TRIES)
        throw new Late(`Checking it took more than ${plural(this.seconds, 'second')}.`);
      this.tries++;
      throw new CutShort();
    }
  }
}

/** The results of the jobs, in order. One that has had its time gets what `late` makes of the error and of its place. */
export function eachWithDeadline<T>(
  jobs: readonly (() => T)[],
  late: (error: Late, i: number) => T,
  seconds = SECONDS,
): T[] {
  const results: T[] = [];
  let current = 0;
  const work = (): void => {
    const until = performance.now() + SHARED_MS;
    do {
      current = results.length;
      results.push(jobs[current]());
    } while (results.length < jobs.length && performance.now() < until);
  };
  let deadline = new Deadline(seconds);
  while (results.length < jobs.length) {
    try {
      deadline.run(work);
    } catch (error) {
      if (error instanceof CutShort) continue;
      if (!(error instanceof Late)) throw error;
      if (current === results.length) results.push(late(error, current));
    }
    deadline = new Deadline(seconds);
  }
  return results;
}
