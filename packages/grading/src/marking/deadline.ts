import { createContext, Script } from 'node:vm';
import { UndecidedError } from '@stateproof/kernel';

const SECONDS = 60;

const context = createContext({ work: undefined });
const script = new Script('work()');

/** The budgets end all work that we know of long before this. It keeps one answer that they miss from stalling a class. */
export function withDeadline<T>(work: () => T): T {
  context.work = work;
  try {
    return script.runInContext(context, { timeout: 1000 * SECONDS }) as T;
  } catch (error) {
    if ((error as NodeJS.ErrnoException | null)?.code !== 'ERR_SCRIPT_EXECUTION_TIMEOUT') throw error;
    throw new UndecidedError(`Checking it took more than ${SECONDS} seconds.`);
  }
}
