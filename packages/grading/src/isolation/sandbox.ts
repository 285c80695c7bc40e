/**
 * Runs a student's module in a process of its own: with limits on time, memory and output, with no environment, and
 * able to read only the library and a copy of the hand-in. It is a copy because Node's permission model follows links.
 */
import { spawn, type ChildProcess } from 'node:child_process';
import { copyFileSync, lstatSync, mkdirSync, mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { performance } from 'node:perf_hooks';
import type { Readable } from 'node:stream';
import { fileURLToPath } from 'node:url';
import { UndecidedError } from '@stateproof/kernel';
import type { StudentFile } from '../hand-ins.js';
import { installedPackages } from '../installation.js';
import { cleanUpLater } from './clean-up.js';
import { decode, encode, type Expected, type Reply, type Request, type Restrictions } from './messages.js';

export interface SandboxLimits {
  /** For loading the module, and for each call into it. All its calls together get six times as long. Default 10. */
  readonly seconds?: number;
  /** Of heap. The process as a whole gets three times as much. Default 256. */
  readonly megabytes?: number;
}

const MOST_OUTPUT = 2 ** 20;
const LONGEST_REPLY = 2 ** 23;
const MOST_COPIED = 2 ** 24;
const TOTAL_FACTOR = 6;

/** The process cannot go on. The message is for the student. */
export class Stopped extends Error {
  constructor(
    message: string,
    readonly isForbidden: boolean,
  ) {
    super(message);
  }
}

let libraryPaths: string[] | undefined;

export class Sandbox {
  readonly close: () => void;
  private readonly home = realpathSync(mkdtempSync(join(tmpdir(), 'stateproof-')));
  private readonly child: ChildProcess;
  private readonly seconds: number;
  private secondsLeft: number;
  private waiting?: { resolve: (reply: Reply) => void; reject: (error: Stopped) => void };
  private stopped?: Stopped;
  /** The beginning of the process's error output. */
  private complaint = '';

  constructor(files: readonly StudentFile[], { seconds = 10, megabytes = 256 }: SandboxLimits) {
    [this.seconds, this.secondsLeft] = [seconds, TOTAL_FACTOR * seconds];
    this.close = cleanUpLater(() => {
      this.child?.kill('SIGKILL');
      rmSync(this.home, { recursive: true, force: true });
    });
    this.copy(files);
    this.child = this.start(megabytes);

    let [printed, line] = [0, ''];
    for (const stream of [this.child.stdout, this.child.stderr]) {
      stream?.on(
        'data',
        ({ length }: Buffer) => (printed += length) > MOST_OUTPUT && this.stop('It prints more than 1 MB.'),
      );
    }
    this.child.stderr?.on(
      'data',
      (chunk: Buffer) => this.complaint.length < 10_000 && (this.complaint += String(chunk)),
    );
    (this.child.stdio[3] as Readable).setEncoding('utf8').on('data', (chunk: string) => {
      const [first, ...rest] = chunk.split('\n');
      line += first;
      for (const next of rest) {
        this.receive(line);
        line = next;
      }
      if (line.length > LONGEST_REPLY) this.stop('Its result is larger than 8 MB.');
    });
    this.child.stdin?.on('error', () => undefined);
    this.child.on('error', ({ message }) => this.stop(`Its process could not be started: ${message}`));
    // Which of the two limits a runaway meets first depends on the machine, and the grades must not.
    this.child.on('close', (status) =>
      status === null || status > 128
        ? this.exhausted()
        : this.stop('It ends the process before it hands anything back.'),
    );
  }

  /** Loads the module, and gives its value or else gets its code ready to be called. */
  async load(file: StudentFile, { forbid, allow }: Restrictions, expected: Expected): Promise<Reply> {
    // Until it answers an empty request, the process has run nothing of the student's.
    await this.ask({}).catch(({ message }: Error) => {
      const cause = /^.*(Error|ERROR).*: .*$/m.exec(this.complaint)?.[0] ?? message;
      throw new UndecidedError(
        `The grader could not start a process for the module, which is no fault of the answer (${cause.replace(/\.$/, '')}).`,
      );
    });
    return this.ask({ load: { path: join(this.home, file.name), name: file.name, forbid, allow, ...expected } });
  }

  async ask(request: Request): Promise<Reply> {
    if (this.stopped) throw this.stopped;
    // Only time that the grader spends waiting counts, not what it spends on other students.
    const waited = (): number => performance.eventLoopUtilization().idle / 1000;
    const began = waited();
    // If the grader itself was busy, the reply may be waiting to be read.
    let timer = setTimeout(
      () => (timer = setTimeout(() => this.exhausted(), 50)),
      1000 * Math.min(this.seconds, this.secondsLeft),
    );
    try {
      this.child.stdin?.write(encode(request));
      return await new Promise<Reply>((resolve, reject) => (this.waiting = { resolve, reject }));
    } finally {
      clearTimeout(timer);
      this.secondsLeft -= waited() - began;
    }
  }

  private copy(files: readonly StudentFile[]): void {
    let room = MOST_COPIED;
    for (const { path, name } of files.filter(({ isLink }) => !isLink)) {
      const { size } = lstatSync(path);
      if (size > room) continue;
      room -= size;
      mkdirSync(dirname(join(this.home, name)), { recursive: true });
      copyFileSync(path, join(this.home, name));
    }
  }

  private start(megabytes: number): ChildProcess {
    libraryPaths ??= [
      ...new Set(
        installedPackages(import.meta.url).flatMap(({ folder, aliases, parts }) =>
          [folder, ...aliases].flatMap((path) => parts.map((part) => join(path, part))),
        ),
      ),
    ];
    const node = [
      process.execPath,
      process.allowedNodeEnvironmentFlags.has('--permission') ? '--permission' : '--experimental-permission',
      ...[this.home, ...libraryPaths].map((path) => `--allow-fs-read=${path}`),
      `--max-old-space-size=${megabytes}`,
      '--no-warnings',
      fileURLToPath(new URL('./sandbox-child.js', import.meta.url)),
    ];
    // Typed arrays are outside the heap. The limit on processor time ends a loop even if the grader has been killed.
    const limits = `ulimit -d ${3 * megabytes * 1024}; ulimit -t ${Math.ceil(this.secondsLeft)}; ulimit -c 0; unset PWD; exec "$@"`;
    const [command, ...args] = process.platform === 'win32' ? node : ['/bin/sh', '-c', limits, 'sh', ...node];
    return spawn(command, args, { cwd: this.home, env: {}, stdio: ['pipe', 'pipe', 'pipe', 'pipe'] });
  }

  private receive(line: string): void {
    let reply: Reply;
    try {
      reply = { ...(decode(line) as Reply) };
    } catch {
      return this.stop('It writes something other than a result to the grader.');
    }
    if (typeof reply.forbidden === 'string')
      return this.stop(`It uses ${reply.forbidden.slice(0, 80)}, which this problem forbids.`, true);
    const error =
      reply.error === undefined
        ? undefined
        : `${typeof reply.error === 'string' ? reply.error : 'an error'}`.slice(0, 5000).replaceAll(this.home, '.');
    this.waiting?.resolve({ result: reply.result, error });
  }

  private exhausted(): void {
    this.stop('It ran out of time or memory, and was stopped. It may loop.');
  }

  private stop(message: string, isForbidden = false): void {
    this.stopped ??= new Stopped(message, isForbidden);
    this.child.kill('SIGKILL');
    this.waiting?.reject(this.stopped);
  }
}
