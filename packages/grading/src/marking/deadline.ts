/** A last resort. The budgets end all work that we know of, but one answer that they miss must not stall a class. */
import { createContext, Script } from 'node:vm';
import { plural, UndecidedError } from '@stateproof/kernel';

const SECONDS = 60;
/** Setting a deadline starts a thread, which takes as long as marking an answer. So jobs that begin this soon share one. */
const SHARED_MS = 100;

const context = createContext({ work: undefined });
const script = new Script('work()');

/** The results of the jobs, in order. One that is stopped gets what `late` makes of the error. */
export function eachWithDeadline<T>(
  jobs: readonly (() => T)[],
  late: (error: UndecidedError) => T,
  seconds = SECONDS,
): T[] {
  const results: T[] = [];
  let current = 0;
  const work = (): void => {
    const until = performance.now() + SHARED_MS;
    do results.push(jobs[(current = results.length)]());
    while (results.length < jobs.length && performance.now() < until);
  };
  while (results.length < jobs.length) {
    try {
      context.work = work;
      script.runInContext(context, { timeout: 1000 * seconds + SHARED_MS });
    } catch (error) {
      if ((error as NodeJS.ErrnoException | null)?.code !== 'ERR_SCRIPT_EXECUTION_TIMEOUT') throw error;
      if (current === results.length)
        results.push(late(new UndecidedError(`Checking it took more than ${plural(seconds, 'second')}.`)));
    }
  }
  return results;
}

/** Throws an `UndecidedError` if `work` is stopped. */
export function withDeadline<T>(work: () => T): T {
  return eachWithDeadline([work], (error) => {
    throw error;
  })[0];
}
