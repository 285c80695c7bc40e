/** Work that must be undone however the process ends, by a signal too. */
import { rmSync } from 'node:fs';
import { setImmediate } from 'node:timers/promises';

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;
const pending = new Set<() => void>();

function undoAll(): void {
  for (const undo of [...pending]) undo();
}

function interrupted(signal: NodeJS.Signals): void {
  undoAll();
  // The handlers are gone now, so this ends the process as the signal would have.
  if (process.listenerCount(signal) === 0) process.kill(process.pid, signal);
}

function listen(method: 'on' | 'off'): void {
  process[method]('exit', undoAll);
  for (const signal of SIGNALS) process[method](signal, interrupted);
}

/** Returns a function that runs `undo` now. It runs once at most. */
export function cleanUpLater(undo: () => void): () => void {
  const once = (): void => {
    if (!pending.delete(once)) return;
    undo();
    if (pending.size === 0) listen('off');
  };
  if (pending.add(once).size === 1) listen('on');
  return once;
}

/**
 * For work that uses `cleanUpLater`. A signal that comes while the thread is busy is handled only when it is free
 * again, and would be lost if the last clean-up had removed the handlers by then.
 */
export async function heedingSignals<T>(work: () => T | Promise<T>): Promise<T> {
  const release = cleanUpLater(() => undefined);
  try {
    return await work();
  } finally {
    await takeSignals();
    release();
  }
}

/** Lets the handlers have the signals that came while the thread was busy. */
export async function takeSignals(): Promise<void> {
  // Signals are sure to be polled between two of these.
  await setImmediate();
  await setImmediate();
}

/** Windows refuses for a while after a process has ended. A folder that stays behind is no reason to fail. */
export function removeFolder(path: string): void {
  try {
    rmSync(path, { recursive: true, force: true, maxRetries: 3, retryDelay: 20 });
  } catch {
    // The system clears its temporary files in time.
  }
}
