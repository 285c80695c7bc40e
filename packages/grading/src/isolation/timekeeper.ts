/**
 * Holds another process to limits on its time, without the wall clock.
 *
 * The process is looked at several times a second. What counts against it is the processor time that it has used, so a
 * suspension or a loaded machine costs it nothing. A process that waits for ever uses none. So the looks that find it
 * asleep are counted too, and no look is taken while we are suspended ourselves.
 */
import { usageOf, type Usage } from './processor-time.js';

/** `computing` is certain. `waiting` shows nothing about the code, and is all that is seen where the system does not say more. */
export type Overrun = 'computing' | 'waiting';

const SECONDS_BETWEEN_LOOKS = 0.2;

/** One piece of work that the process was given. */
interface Task {
  readonly seconds: number;
  /** The processor time that had been used before it. */
  readonly usedBefore: number;
  looks: number;
  waited: number;
}

export class Timekeeper {
  private readonly timer = setInterval(() => this.look(), 1000 * SECONDS_BETWEEN_LOOKS).unref();
  private task?: Task;
  private used = 0;
  private waited = 0;
  private readAt = performance.now();

  /** `onOverrun` is called once at most. `secondsInAll` is for all tasks together. */
  constructor(
    private readonly pid: number | undefined,
    private readonly onOverrun: (overrun: Overrun) => void,
    private readonly secondsInAll = Infinity,
  ) {}

  /** The process is given a task, for which it has that long. */
  begin(seconds: number): void {
    this.refresh();
    this.task = { seconds, usedBefore: this.used, looks: 0, waited: 0 };
  }

  /** It has done the task. That may have taken too long, if we were too busy to look. */
  end(): void {
    this.refresh();
    this.judge();
    this.task = undefined;
  }

  close(): void {
    clearInterval(this.timer);
    this.task = undefined;
  }

  private look(): void {
    const { task } = this;
    if (!task) return;
    const isBusy = this.read()?.isBusy ?? false;
    task.looks++;
    // At the first look, it may be asleep because it is done and we have not read its reply.
    if (!isBusy && task.looks > 1) {
      task.waited += SECONDS_BETWEEN_LOOKS;
      this.waited += SECONDS_BETWEEN_LOOKS;
    }
    // Its replies are read first. If we were suspended, it may have spent the time on later tasks.
    setImmediate(() => {
      if (this.task === task) this.judge();
    });
  }

  private judge(): void {
    const { task, used, waited, secondsInAll } = this;
    if (!task) return;
    // What was used before the task may have been read a little early.
    const usedOnTask = used - task.usedBefore - SECONDS_BETWEEN_LOOKS;
    if (usedOnTask > task.seconds || used > secondsInAll) this.report('computing');
    else if (task.waited > task.seconds || waited > secondsInAll) this.report('waiting');
  }

  private report(overrun: Overrun): void {
    this.close();
    this.onOverrun(overrun);
  }

  /** A reading can take longer than a task, so a recent one will do. */
  private refresh(): void {
    if (performance.now() - this.readAt > 1000 * SECONDS_BETWEEN_LOOKS) this.read();
  }

  private read(): Usage | undefined {
    const usage = this.pid === undefined ? undefined : usageOf(this.pid);
    this.used = usage?.seconds ?? this.used;
    this.readAt = performance.now();
    return usage;
  }
}
