import { spawnSync } from 'node:child_process';
import {
  chmodSync,
  copyFileSync,
  cpSync,
  existsSync,
  mkdirSync,
  readFileSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { dirname } from 'node:path';
import { unzipSync } from 'fflate';
import { expect, test } from 'vitest';
import * as s from 'stateproof';
import { slowTest } from '../../property.js';
import { folderWith, installed, root } from '../../support/command.js';
import { SET_UP } from '../../../packages/grading/src/gradescope/scripts.js';

/** Lays the zip out as Gradescope does. Returns a function that runs it, and gives the results. */
function unpacked(zip) {
  const at = folderWith({ 'submission/.keep': '' });
  for (const [name, content] of Object.entries(unzipSync(zip))) {
    mkdirSync(dirname(at(`source/${name}`)), { recursive: true });
    writeFileSync(at(`source/${name}`), content);
  }
  copyFileSync(at('source/run_autograder'), at('run_autograder'));
  chmodSync(at('run_autograder'), 0o755);
  const run = () => {
    const { status } = spawnSync('./run_autograder', { cwd: at() });
    return { status, ...JSON.parse(readFileSync(at('results/results.json'), 'utf8')) };
  };
  return { at, run };
}

test("the autograder's zip works in Gradescope's layout, and always leaves results", () => {
  const file = folderWith({})('a.zip');
  expect(
    installed(['autograder', 'examples/homework/assignment.ts', '-o', file, '--visibility', 'after_due_date']).status,
  ).toBe(0);
  const zip = readFileSync(file);
  // The name's last place is in the central directory, 6 bytes after the Unix mode begins.
  expect(zip.readUInt16LE(zip.lastIndexOf('run_autograder') - 6) & 0o777).toBe(0o755);
  expect(Object.keys(unzipSync(zip)).filter((name) => name.includes('/class/'))).toEqual([]);

  const { at, run } = unpacked(zip);
  cpSync(`${root}examples/homework/class/right`, at('submission'), { recursive: true });
  writeFileSync(at('submission/even-b.regex'), 'a*');
  const { status, tests } = run();
  expect([status, tests.map(({ score }) => score)]).toEqual([0, [10, 0, 10, 10, 10, 20]]);
  expect(tests[1]).toEqual({
    name: 'even-b',
    score: 0,
    max_score: 10,
    visibility: 'after_due_date',
    output: expect.stringContaining('"bb" should be accepted'),
  });

  for (const part of ['assignment/homework/assignment.ts', 'node_modules']) {
    rmSync(at(`source/${part}`), { recursive: true });
    expect(run()).toMatchObject({ score: 0, output: expect.stringContaining('no fault of your answers') });
  }
});

const library = (name, code, dependencies = {}) => ({
  [`${name}/package.json`]: { main: 'index.js', dependencies },
  [`${name}/index.js`]: code,
});

slowTest.each([
  ['course', 'hw/hw.ts', 'hw/star.txt'],
  ['course/hw', 'hw.ts', 'star.txt'],
])('the zip has all that is imported or included, when it is made in %s', (cwd, assignment, included) => {
  const at = folderWith({
    'course/hw/hw.ts': `import { readFileSync } from 'node:fs'; import { regex } from 'stateproof'; import { letter } from '../lib/one.mjs';
      const star = readFileSync('${included}', 'utf8');
      export default { title: 'T', problems: [{ id: 'q', points: 1, reference: regex(letter + star) }] };`,
    'course/hw/star.txt': '*',
    'course/lib/one.mjs': "import two from './two.cjs'; export const letter = two;",
    'course/lib/two.cjs': "module.exports = require('./three.json').open + require('inner') + require('outer');",
    'course/lib/three.json': { open: '(' },
    ...library('course/node_modules/inner', "module.exports = 'a';"),
    ...library('course/node_modules/outer', "module.exports = require('inner');", { inner: '2' }),
    ...library('course/node_modules/outer/node_modules/inner', "module.exports = ')';"),
  });
  const make = (...more) => installed(['autograder', assignment, '-o', at('a.zip'), ...more], at(cwd));
  expect([make().stderr, existsSync(at('a.zip'))]).toEqual([
    expect.stringMatching(/failed a trial run[^]*star\.txt/),
    false,
  ]);
  expect(make('--include', included).status).toBe(0);
  const grader = unpacked(readFileSync(at('a.zip')));
  writeFileSync(grader.at('submission/q.regex'), 'a*');
  expect(grader.run().tests[0].score).toBe(1);
});

test('an undecided answer is told that a person will mark it, and not to raise a limit', () => {
  const problem = { id: 'q', points: 1, reference: s.regex('a(a|b)*'), maxSteps: 3 };
  const slow = 'tm\nstart: s\nfinals: y\ns -> t: a -> R\nt -> t: a, b -> R\nt -> y: _ -> S';
  const problems = [
    { name: 'q.regex', text: 'a{999999999}' },
    { name: 'q.machine', text: slow },
  ].map((file) => s.markAnswer(problem, file));
  const { tests } = s.gradescopeResults(
    { title: 'T', problems: [problem, problem] },
    { student: 's', score: 0, problems },
  );
  for (const { output } of tests) {
    expect(output).toContain('A person will mark it');
    expect(output).not.toMatch(/raise|higher|max[A-Z]/i);
  }
});

/** Runs setup.sh where the only programs besides the basic ones are these scripts. */
function setUpWith(programs) {
  const at = folderWith({ 'source/setup.sh': SET_UP, 'package/bin/node': programs.downloaded ?? '', 'bin/.keep': '' });
  chmodSync(at('package/bin/node'), 0o755);
  for (const tool of ['dirname', 'uname', 'mkdir', 'tar', 'gzip', 'rm'])
    symlinkSync(spawnSync('sh', ['-c', `command -v ${tool}`], { encoding: 'utf8' }).stdout.trim(), at(`bin/${tool}`));
  for (const [name, code] of Object.entries(programs))
    writeFileSync(at(`bin/${name}`), `#!/bin/sh\nHERE='${at()}'\n${String(code)}`, { mode: 0o755 });
  const { status, stdout, stderr } = spawnSync('/bin/bash', [at('source/setup.sh')], {
    env: { PATH: at('bin') },
    encoding: 'utf8',
  });
  return [status, stdout + stderr];
}

test('setup.sh installs a maintained Node, checks that it runs, and says what is amiss', () => {
  const npm =
    'case "$*" in pack*--ignore-scripts*node-linux-*@24) tar czf node.tgz -C "$HERE" package ;; *) exit 1 ;; esac';
  expect(setUpWith({ node: 'exit 0' })).toEqual([0, '']);
  expect(setUpWith({ npm, downloaded: '#!/bin/sh\necho v24.0.0' })).toEqual([0, 'v24.0.0\n']);
  expect(setUpWith({ npm, downloaded: '#!/bin/sh\nexit 1' })).toEqual([1, expect.stringContaining('does not run')]);
  expect(setUpWith({ 'apt-get': 'exit 100' })).toEqual([1, expect.stringContaining('could not install npm')]);
  expect(setUpWith({})).toEqual([1, expect.stringContaining('neither apt-get nor npm')]);
});

test.each([
  ['20.20.0', false],
  ['22.12.0', false],
  ['22.13.0', true],
  ['23.0.0', false],
  ['24.0.0', true],
])("setup.sh keeps the image's Node %s: %s", (release, isKept) => {
  const disguise = `Object.defineProperty(process.versions, 'node', { value: '${release}' });`;
  const node = `exec '${process.execPath}' -e "${disguise} $2"`;
  const npm = 'tar czf node.tgz -C "$HERE" package';
  expect(setUpWith({ node, npm, downloaded: '#!/bin/sh\necho installed' })).toEqual([0, isKept ? '' : 'installed\n']);
  // With no download, an older Node will do, but only if it can run modules.
  expect(setUpWith({ node })[0]).toBe(isKept || release === '20.20.0' ? 0 : 1);
});
