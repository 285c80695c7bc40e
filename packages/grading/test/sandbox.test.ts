/** Faults around a module's process that are not the module's own. */
import { spawnSync } from 'node:child_process';
import { cpSync, existsSync, mkdirSync, readFileSync, symlinkSync } from 'node:fs';
import { dirname } from 'node:path';
import { expect, test } from 'vitest';
import { folderWith, root } from '../../cli/test/command.js';

const manifest = JSON.parse(readFileSync(`${root}package.json`, 'utf8'));
const homework = (reference = "regex('a*')") => ({
  'assignment.ts': `import { regex } from 'stateproof';
    export default { title: 'T', problems: [{ id: 'q', points: 1, reference: ${reference}, alphabet: ['a'] }] };`,
  'class/s/q.ts': "import { regex } from 'stateproof'; export default regex('(a|aa)*');",
});

function grade(at, bin, ...flags) {
  const args = [bin, 'grade', at('assignment.ts'), at('class'), '--out', at('out'), ...flags];
  return spawnSync(process.execPath, args, { encoding: 'utf8' });
}
const markIn = (at) => JSON.parse(readFileSync(at('out/grades.json'), 'utf8'))[0].problems[0];

test('a module runs where the dependencies are links, as pnpm installs them', () => {
  const at = folderWith({ ...homework(), 'copy/package.json': manifest });
  cpSync(`${root}dist`, at('copy/dist'), { recursive: true });
  for (const name of Object.keys(manifest.dependencies)) {
    mkdirSync(dirname(at(`copy/node_modules/${name}`)), { recursive: true });
    symlinkSync(`${root}node_modules/${name}`, at(`copy/node_modules/${name}`));
  }
  grade(at, at('copy/dist/bin.js'));
  expect(markIn(at)).toMatchObject({ status: 'proved', score: 1 });
});

test('a process that cannot start is not held against the student', () => {
  const at = folderWith(homework());
  const { stderr } = grade(at, `${root}dist/bin.js`, '--memory', '1');
  expect(markIn(at)).toMatchObject({ status: 'undecided', message: expect.stringContaining('could not start') });
  expect(stderr).toContain('A person must mark 1 undecided answer');
});

test.each(['SIGINT', 'SIGTERM'])("%s is heeded though it comes while a module's value is marked", (signal) => {
  const at = folderWith(homework(`(word) => word.length > 0 || process.kill(process.pid, '${signal}')`));
  expect([grade(at, `${root}dist/bin.js`).signal, existsSync(at('out'))]).toEqual([signal, false]);
});
