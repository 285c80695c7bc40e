/**
 * Runs a student's module in a process of its own: with limits on time, memory and output, with no environment, and
 * able to read only the library and a copy of the hand-in. It is a copy because Node's permission model follows links.
 */
import { spawn, type ChildProcess } from 'node:child_process';
import { constants, copyFileSync, lstatSync, mkdirSync, mkdtempSync, realpathSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, sep } from 'node:path';
import { performance } from 'node:perf_hooks';
import type { Readable } from 'node:stream';
import { fileURLToPath } from 'node:url';
import { UndecidedError } from '@stateproof/kernel';
import type { StudentFile } from '../hand-ins/hand-in.js';
import { installedPackages } from '../installation.js';
import { cleanUpLater, removeFolder } from './clean-up.js';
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
/** The megabytes that Node sets aside for compiled code, which count against the limit on data though they are not used. */
const RESERVED = parseInt(process.versions.node) > 22 ? 530 : 0;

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
  private readonly cleanUp: () => void;
  private readonly ended: Promise<unknown>;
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
    this.cleanUp = cleanUpLater(() => {
      this.child?.kill('SIGKILL');
      removeFolder(this.home);
    });
    this.copy(files);
    this.child = this.start(megabytes);
    this.ended = new Promise((resolve) => this.child.on('exit', resolve).on('error', resolve));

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

  /** The folder goes only when the process has, because Windows cannot delete one that is in use. */
  async close(): Promise<void> {
    this.child.kill('SIGKILL');
    await this.ended;
    this.cleanUp();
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

  /** The first file is the module. Of two files with one name the first is kept, and one that cannot be copied is left out. */
  private copy(files: readonly StudentFile[]): void {
    let room = MOST_COPIED;
    for (const [i, { path, name }] of files.filter(({ isLink, fault }) => !isLink && !fault).entries()) {
      try {
        const { size } = lstatSync(path);
        if (size > room || !join(this.home, name).startsWith(this.home + sep)) continue;
        mkdirSync(dirname(join(this.home, name)), { recursive: true });
        copyFileSync(path, join(this.home, name), constants.COPYFILE_EXCL);
        room -= size;
      } catch (error) {
        if (i > 0) continue;
        this.cleanUp();
        throw error;
      }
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
      // SQLite writes files whatever the permission model says. From Node 25, that model also denies the network.
      ...(process.allowedNodeEnvironmentFlags.has('--experimental-sqlite') ? ['--no-experimental-sqlite'] : []),
      `--max-old-space-size=${megabytes}`,
      '--no-warnings',
      fileURLToPath(new URL('./sandbox-child.js', import.meta.url)),
    ];
    // Typed arrays are outside the heap. The limit on processor time ends a loop even if the grader has been killed.
    const limits = `ulimit -d ${(RESERVED + 3 * megabytes) * 1024} 2>/dev/null; ulimit -t ${Math.ceil(this.secondsLeft)}; ulimit -c 0; unset PWD; exec "$@"`;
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
