/** How much processor time something has used. The system is asked, so a student's code has no say in it. */
import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';

export interface Usage {
  readonly seconds: number;
  /** It is running, or waits only for its turn at a processor or a disk. */
  readonly isBusy: boolean;
}

/** Linux shows programs this rate, whatever its own is. */
const TICKS_A_SECOND = 100;

/** Nothing, if the process has ended or the system does not say, as on Windows. */
export function usageOf(pid: number): Usage | undefined {
  if (process.platform === 'win32') return undefined;
  try {
    return process.platform === 'linux' ? usageFromProc(pid) : usageFromPs(pid);
  } catch {
    return undefined;
  }
}

/** Where the system does not tell threads apart, those of the whole process are counted. */
export function secondsOfThisThread(): number {
  try {
    return readStat('/proc/thread-self/stat').seconds;
  } catch {
    // Node has had threadCpuUsage since 22.19.
    const { threadCpuUsage } = process as { threadCpuUsage?: () => NodeJS.CpuUsage };
    const { user, system } = threadCpuUsage?.() ?? process.cpuUsage();
    return (user + system) / 1e6;
  }
}

/** The main thread sleeps while others collect its garbage or read its files, so all of them are looked at. */
function usageFromProc(pid: number): Usage {
  const { seconds, isBusy } = readStat(`/proc/${pid}/stat`);
  if (isBusy) return { seconds, isBusy };
  const threads = readdirSync(`/proc/${pid}/task`);
  return { seconds, isBusy: threads.some((thread) => readStat(`/proc/${pid}/task/${thread}/stat`).isBusy) };
}

function readStat(path: string): Usage {
  const text = readFileSync(path, 'latin1');
  // The fields follow a name in brackets, which the process chooses, and which may have brackets of its own.
  const fields = text.slice(text.lastIndexOf(')') + 2).split(' ');
  const ticks = Number(fields[11]) + Number(fields[12]);
  return { seconds: ticks / TICKS_A_SECOND, isBusy: isBusyState(fields[0]) };
}

/** For macOS and the BSDs. */
export function usageFromPs(pid: number): Usage | undefined {
  const line = execFileSync('/bin/ps', ['-o', 'state=', '-o', 'time=', '-p', String(pid)], {
    encoding: 'utf8',
    env: {},
    stdio: ['ignore', 'pipe', 'ignore'],
  });
  // The time is like 1:02.50 or 00:01:02.
  const [state, time = 'unknown'] = line.trim().split(/\s+/);
  const seconds = time.split(':').reduce((sum, part) => 60 * sum + Number(part), 0);
  return Number.isNaN(seconds) ? undefined : { seconds, isBusy: isBusyState(state) };
}

/** R is ready to run. Waiting for a disk is D, or U on macOS. */
const isBusyState = (state: string): boolean => /^[RDU]/.test(state);
