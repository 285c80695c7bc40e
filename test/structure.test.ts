/** The checks that keep the design in shape can fail. */
import { spawnSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { posix, resolve } from 'node:path';
import { ESLint } from 'eslint';
import ts from 'typescript-eslint';
import { expect, test } from 'vitest';
import { folderWith } from './support/command.js';
import { slowTest } from './property.js';

test('no file of the kernel imports itself through others', () => {
  const folder = 'packages/kernel/src';
  const importsOf = (file) =>
    [...readFileSync(file, 'utf8').matchAll(/from '(\.[^']+)\.js'/g)].map(([, path]) =>
      posix.join(posix.dirname(file), `${path}.ts`),
    );
  const circlesFrom = (file, path) =>
    path.includes(file) ? [[...path, file]] : importsOf(file).flatMap((next) => circlesFrom(next, [...path, file]));
  expect(importsOf(`${folder}/index.ts`).length).toBeGreaterThan(readdirSync(folder).length);
  expect(circlesFrom(`${folder}/index.ts`, [])).toEqual([]);
});

test.each([
  ['testing', "export const is = (x: { kind: string }): boolean => x.kind === 'pda';", 'names no built-in kind'],
  ['diagram', 'export const titles = { dfa: 1 };', 'names no built-in kind'],
  ['cli', "declare const r: Function;\nr.call('minimize');", 'through contractsOf'],
  ['formats', 'export const comments = /^(\\/\\/.*\\s*)*\\{/;', 'exponential backtracking'],
  ['formats', 'export const spaces = / +$/;', 'quadratic runtime'],
  ['exercise', "export { readFileSync } from 'node:fs';", 'must run in a browser'],
])('the linter stops this in %s: %s', async (name, code, message) => {
  const linter = new ESLint({ overrideConfig: ts.configs.disableTypeChecked as never });
  const [{ messages }] = await linter.lintText(code, { filePath: `packages/${name}/src/index.ts` });
  expect(messages.map((each) => each.message).join()).toContain(message);
});

slowTest('a released name, member or saved file cannot go unnoticed', () => {
  const at = folderWith({
    'tsconfig.json': { compilerOptions: { lib: ['es5'], types: [] } },
    'src/index.ts': 'export interface Kept { here: 1 }',
    'packages/none/README.md': '',
    'test/consumers/one.ts': '',
    'test/saved/one.json': 'changed',
    'api/released.txt':
      'stateproof Kept\nstateproof Kept.here\nstateproof Kept.lost\nstateproof gone\ntest/saved/one.json 0\n',
  });
  const { status, stderr } = spawnSync(process.execPath, [resolve('scripts/released.js'), '--write'], {
    cwd: at(),
    encoding: 'utf8',
  });
  expect([status, stderr.trim().split('\n  ').slice(1)]).toEqual([
    1,
    ['stateproof Kept.lost', 'stateproof gone', 'test/saved/one.json 0'],
  ]);
});
