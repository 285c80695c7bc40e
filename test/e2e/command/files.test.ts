/** The command on the files that people type. */
import { spawnSync } from 'node:child_process';
import { expect, test } from 'vitest';
import { folderWith, root, stateproof } from '../../support/command.js';

const KINDS = ['dfa', 'nfa', 'pda', 'tm', 'mttm', 'mealy', 'moore'];
const lines = (text) => text.replaceAll(' ¶ ', '\n');

test.each(KINDS)('the %s starter reads with no remark, and accepts the word that it suggests', async (kind) => {
  const file = folderWith({})('answer.machine');
  const { stdout } = await stateproof(['new', kind, file]);
  const suggested = await stateproof(stdout.split('Try: stateproof ')[1].trim().split(' '));
  expect(suggested).toMatchObject({ status: 0, stderr: '', stdout: expect.stringMatching(/^accept/) });
});

test('convert and transform print it on request, and JSON otherwise', async () => {
  const file = folderWith({ 'a.regex': 'a*' })('a.regex');
  const { stdout } = await stateproof(['transform', 'minimize', file, '--format', 'machine']);
  expect(stdout).toBe('dfa\nalphabet: a\nstart: q0\nfinals: q0\nq0 -> q0: a\n');
  expect(JSON.parse((await stateproof(['transform', 'minimize', file])).stdout).kind).toBe('dfa');
  expect((await stateproof(['convert', file, '--format', '.machine'])).stdout).toMatch(/^nfa\n/);
});

test('run starts a typed machine on a tape with blanks', async () => {
  const file = folderWith({ 'join.txt': lines('0 1 1 r 0 ¶ 0 _ 1 * halt') })('join.txt');
  expect((await stateproof(['run', file, '1_1'])).stdout).toContain('1 [1] 1');
});

test('the library for a format is loaded only for such a file', () => {
  const script = `import { createRequire } from 'node:module'; import * as s from './dist/index.js';
    const loaded = () => ['js-yaml', 'jsonc-parser', 'papaparse', 'saxes'].filter((name) => Object.keys(createRequire(import.meta.url).cache).some((path) => path.includes(name)));
    s.parseFile('a.txt', 'S -> a'); console.log(loaded().join()); s.parseFile('a.txt', ',a\\n>s,s'); console.log(loaded().join());`;
  const { stdout } = spawnSync(process.execPath, ['--input-type=module', '-e', script], {
    cwd: root,
    encoding: 'utf8',
  });
  expect(stdout).toBe('\npapaparse\n');
});
