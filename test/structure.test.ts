/** The checks that keep the design in shape can fail. */
import { spawnSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { ESLint } from 'eslint';
import ts from 'typescript-eslint';
import { expect, test } from 'vitest';
import { folderWith } from './support/folders.js';
import { slowTest } from './property.js';

test.each([
  ['testing', "export const is = (x: { kind: string }): boolean => x.kind === 'pda';", 'names no built-in kind'],
  ['diagram', 'export const titles = { dfa: 1 };', 'names no built-in kind'],
  ['cli', "declare const r: Function;\nr.call('minimize');", 'through contractsOf'],
  ['formats', 'export const comments = /^(\\/\\/.*\\s*)*\\{/;', 'exponential backtracking'],
  ['formats', 'export const spaces = / +$/;', 'quadratic runtime'],
  ['exercise', "export { readFileSync } from 'node:fs';", 'must run in a browser'],
  ['lab', "export { gradeClass } from '@stateproof/grading';", 'lab may import only'],
  ['lab', "export const is = (x: { kind: string }): boolean => x.kind === 'dfa';", 'names no built-in kind'],
  ['lab', "export * from '../../exercise/src/mark.js';", 'by its own name'],
  ['finite', "export * from '@stateproof/kernel/src/toolkit/word.js';", 'by its own name'],
  ['finite', 'export const [a, b] = [1, 2];', 'one-at-a-time'],
  ['finite', 'let a = 0;\nexport const b = (a = 1) + a;', 'one-at-a-time'],
  ['finite', 'export const b = (console.log(), 1);', 'one-at-a-time'],
])('the linter stops this in %s: %s', async (name, code, message) => {
  const linter = new ESLint({ overrideConfig: ts.configs.disableTypeChecked as never });
  const [{ messages }] = await linter.lintText(code, { filePath: `packages/${name}/src/index.ts` });
  expect(messages.map((each) => `${each.ruleId} ${each.message}`).join()).toContain(message);
});

test('the linter stops a circle of imports', async () => {
  const linter = new ESLint({ overrideConfig: ts.configs.disableTypeChecked as never });
  const code = "import { quote } from './errors.js';\nexport const say = quote;";
  const [{ messages }] = await linter.lintText(code, { filePath: 'packages/kernel/src/toolkit/wording.ts' });
  expect(messages.map(({ ruleId }) => ruleId)).toContain('import-x/no-cycle');
});

test('each habit is named in one place', () => {
  const folder = 'packages/formats/src/habits';
  const sources = readdirSync(folder).map((file) => readFileSync(`${folder}/${file}`, 'utf8'));
  const names = sources.flatMap((source) => source.match(/ name: '.*?',/g) ?? []);
  expect(names.length).toBeGreaterThan(30);
  expect(names).toEqual([...new Set(names)]);
});

test.each([
  ['language/tree.ts', '../pumping/splits.js', true],
  ['language/text/print.ts', '../../constructions/states.js', true],
  ['pumping/splits.ts', '../constructions/states.js', true],
  ['pumping/splits.ts', '../plugin.js', true],
  ['pumping/splits.ts', '../language/tree.js', false],
])('in notation, %s importing %s is out of order: %s', async (file, imported, isStopped) => {
  const linter = new ESLint({ overrideConfig: ts.configs.disableTypeChecked as never });
  const filePath = `packages/notation/src/${file}`;
  const [{ messages }] = await linter.lintText(`export * from '${imported}';`, { filePath });
  expect(messages.some(({ message }) => message.includes('in this order only'))).toBe(isStopped);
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
