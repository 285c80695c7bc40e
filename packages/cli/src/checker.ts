/** Starts the process in which `verify` runs a plugin. It loads the library, and then reads its assignment from its input. */
import { spawn, type ChildProcess } from 'node:child_process';
import { fileURLToPath } from 'node:url';

const start = (): ChildProcess =>
  spawn(process.execPath, ['--max-old-space-size=1024', fileURLToPath(new URL('./verify-child.js', import.meta.url))], {
    stdio: ['pipe', 'pipe', 'pipe', 'pipe'],
  });

let waiting: ChildProcess | undefined;

/** The two processes then load the library side by side. One that is never used ends when this one does. */
export function startCheckerEarly(): void {
  waiting = start();
}

export function checkerFor(assignment: object): ChildProcess {
  const child = waiting?.exitCode === null && waiting.signalCode === null ? waiting : start();
  waiting = undefined;
  child.stdin?.on('error', () => undefined).end(JSON.stringify(assignment));
  return child;
}
