/** No mark depends on the wall clock, and a person can always stop the command. */
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { strToU8, zipSync } from 'fflate';
import { expect, onTestFinished, test } from 'vitest';
import { slowTest } from '../../property.js';
import { folderWith, installed, root } from '../../support/command.js';
import { runsModules } from '../../../packages/grading/src/isolation/node-releases.js';
import { usageFromPs, usageOf } from '../../../packages/grading/src/isolation/processor-time.js';

const assignment = (reference = "regex('a*')") => `import { regex } from 'stateproof';
  export default { title: 'T', problems: [{ id: 'q', points: 10, reference: ${reference}, alphabet: ['a'] }] };`;
const RIGHT = "import { regex } from 'stateproof'; export default regex('(a|aa)*');";
const PATIENTLY = { timeout: 60_000, interval: 10 };
/** Computes for 0.7 s, under a name by which it can be found. */
const working = (name) => `process.title = '${name}';
  for (const before = process.cpuUsage(); process.cpuUsage(before).user < 7e5; ) for (let i = 0; i < 1e5; i++);`;

/** The command leads a group of processes, as it does under a shell. */
function start(at, ...args) {
  const env = { ...process.env, TMPDIR: at('tmp') };
  const command = spawn(process.execPath, [`${root}dist/bin.js`, ...args], { cwd: at(), env, detached: true });
  const pid = command.pid as number;
  const exit = once(command, 'exit');
  onTestFinished(() => {
    if (command.exitCode === null && command.signalCode === null) process.kill(-pid, 'SIGKILL');
  });
  return { pid, exit };
}

function childOf(parent, name) {
  const lines = spawnSync('ps', ['-A', '-o', 'pid=,ppid=,args='], { encoding: 'utf8' }).stdout.split('\n');
  const rows = lines.map((line) => line.trim().split(/\s+/));
  const found = rows.find((row) => Number(row[1]) === parent && row[2] === name);
  return found && Number(found[0]);
}

async function busyChildOf(parent) {
  let child;
  const look = () => {
    child = childOf(parent, 'busy');
    return child;
  };
  await expect.poll(look, PATIENTLY).toBeDefined();
  return child as number;
}

async function suspend(pid) {
  process.kill(pid, 'SIGSTOP');
  await sleep(3000);
  process.kill(pid, 'SIGCONT');
}

const classWith = (code) => folderWith({ 'a.ts': assignment(), 'class/s/q.ts': code, 'tmp/.keep': '' });
const GRADE = ['grade', 'a.ts', 'class', '--out', 'out', '--timeout', '2'];
const markIn = (at) => JSON.parse(readFileSync(at('out/grades.json'), 'utf8'))[0].problems[0];

test.each([
  ['the grader alone', 1],
  ['its whole group', -1],
])('a right module gets full marks though %s is suspended for longer than the limit', async (_, sign) => {
  const at = classWith(`${working('busy')} ${RIGHT}`);
  const { pid, exit } = start(at, ...GRADE);
  await busyChildOf(pid);
  await suspend(sign * pid);
  await exit;
  expect(markIn(at)).toMatchObject({ status: 'proved', score: 10 });
});

slowTest('a right module gets full marks though it has a small share of a processor', async () => {
  const at = classWith(`${working('busy')} ${RIGHT}`);
  const rivals = Array.from({ length: 5 }, () => spawn('taskset', ['-c', '0', 'sh', '-c', 'while :; do :; done']));
  onTestFinished(() => rivals.forEach((rival) => rival.kill('SIGKILL')));
  const { pid, exit } = start(at, ...GRADE);
  expect(spawnSync('taskset', ['-a', '-p', '-c', '0', String(await busyChildOf(pid))]).status).toBe(0);
  await exit;
  expect(markIn(at)).toMatchObject({ status: 'proved', score: 10 });
});

test.each([
  ['sleeps', 'Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0);', 'undecided', true],
  [
    'loops, and poses as asleep',
    "process.title = 'x) S 0 0 0'; process.cpuUsage = () => ({ user: 0, system: 0 }); for (;;);",
    'invalid',
    false,
  ],
])('a module that %s for ever', (_, code, status, needsReview) => {
  const at = classWith(`${code} ${RIGHT}`);
  installed(GRADE, at());
  expect(markIn(at)).toMatchObject({ status, score: 0, needsReview });
});

test('a module that is ended from outside is left for review', async () => {
  const at = classWith("process.title = 'busy'; for (;;);");
  const { pid, exit } = start(at, ...GRADE.with(-1, '60'));
  process.kill(await busyChildOf(pid), 'SIGKILL');
  await exit;
  expect(markIn(at)).toMatchObject({ status: 'undecided', needsReview: true });
});

const plugin = (body) => `let isFirst = true;
  const run = (m) => { if (isFirst) { isFirst = false; ${body} } return m; };
  export default { name: 'p', transformers: [{ name: 'same', from: ['dfa'], to: 'dfa', keepsLanguage: true, run }] };`;

test('verify does not refute a construction because of a suspension', async () => {
  const at = folderWith({ 'p.ts': plugin(working('busy')), 'tmp/.keep': '' });
  const { pid, exit } = start(at, 'verify', 'p.ts', '--timeout', '2', '--count', '5');
  await busyChildOf(pid);
  await suspend(-pid);
  expect(await exit).toEqual([0, null]);
});

test('verify leaves a construction that waits for ever undecided', () => {
  const at = folderWith({ 'p.ts': plugin('Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0);') });
  const { stdout } = installed(['verify', 'p.ts', '--timeout', '1', '--json'], at());
  expect(JSON.parse(stdout).status).toBe('undecided');
});

test('ps and /proc agree on a process that has computed and is stopped', async () => {
  const code = `${working('busy').replace('7e5', '1.2e6')} process.kill(process.pid, 'SIGSTOP');`;
  const child = spawn(process.execPath, ['-e', code]);
  onTestFinished(() => void child.kill('SIGKILL'));
  const pid = child.pid as number;
  const isDone = (usage) => usage.seconds >= 1 && !usage.isBusy;
  await expect.poll(() => isDone(usageOf(pid)), PATIENTLY).toBe(true);
  const fromPs = usageFromPs(pid)!;
  expect([Math.floor(fromPs.seconds), fromPs.isBusy]).toEqual([Math.floor(usageOf(pid)!.seconds), false]);
});

test.each([
  ['q.regex', 'a*'],
  ['q.ts', RIGHT],
])('Ctrl-C stops the marking of %s from a zip, and leaves nothing behind', async (name, text) => {
  const slow = "() => { require('node:fs').appendFileSync('begun', 'x'); for (;;); }";
  const at = folderWith({ 'a.ts': assignment(slow), 'tmp/.keep': '' });
  writeFileSync(at('class.zip'), zipSync({ [`s/${name}`]: strToU8(text), [`t/${name}`]: strToU8(text) }));
  const { pid, exit } = start(at, 'grade', 'a.ts', 'class.zip', '--out', 'out');
  await expect.poll(() => existsSync(at('begun')), PATIENTLY).toBe(true);
  process.kill(pid, 'SIGINT');
  expect(await exit).toEqual([null, 'SIGINT']);
  const left = readdirSync(at('tmp')).filter((each) => each.startsWith('stateproof'));
  expect([readFileSync(at('begun'), 'utf8'), existsSync(at('out')), left]).toEqual(['x', false, []]);
});

test('the releases of Node that run modules are those on which that was tried', () => {
  const failed = ['20.0.0', '20.18.3', '20.19.2', '20.19.3', '21.7.3', '22.12.0', '23.0.0', '23.2.0'];
  const worked = ['20.19.5', '20.20.0', '22.13.0', '23.3.0', '24.0.0'];
  expect([...failed, ...worked].filter(runsModules)).toEqual(worked);
});

test('on another release, a class is refused if it has a module, and otherwise graded', () => {
  const gradeOnOldNode = (files) => {
    const old = "Object.defineProperty(process.versions, 'node', { value: '22.12.0' });";
    const at = folderWith({ 'a.ts': assignment(), 'old.cjs': old, 'class/r/q.regex': 'a*', ...files });
    const args = ['--require', at('old.cjs'), `${root}dist/bin.js`, ...GRADE];
    const { status, stderr } = spawnSync(process.execPath, args, { cwd: at(), encoding: 'utf8' });
    return [status, existsSync(at('out')), stderr];
  };
  expect(gradeOnOldNode({})).toEqual([0, true, '']);
  expect(gradeOnOldNode({ 'class/s/q.ts': RIGHT })).toEqual([2, false, expect.stringMatching(/s's q\.ts.*22\.13/)]);
});
