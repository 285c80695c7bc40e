/** Faults around a module's process that are not the module's own. */
import { spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, existsSync, mkdirSync, readFileSync, symlinkSync } from 'node:fs';
import { createServer } from 'node:net';
import { dirname } from 'node:path';
import { expect, test } from 'vitest';
import { folderWith, root } from '../../support/command.js';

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

const withModule = (code) => folderWith({ ...homework(), 'class/s/q.ts': `${code}\n${homework()['class/s/q.ts']}` });

test.each([
  [
    [],
    'const kept = Array.from({ length: 15 }, () => new Array(1e6).fill(0.5)); const bytes = new Uint8Array(1.5e8).fill(1);',
  ],
  [['--memory', '128'], ''],
])('with the flags %j, a module has the memory that it was promised on every Node', (flags, code) => {
  const at = withModule(code);
  grade(at, `${root}dist/bin.js`, ...flags);
  expect(markIn(at)).toMatchObject({ status: 'proved' });
});

test('a module cannot write a file through SQLite', () => {
  const target = folderWith({})('written.db');
  const at = withModule(
    `new (process.getBuiltinModule('node:sqlite').DatabaseSync)(${JSON.stringify(target)}).exec('create table t (x)');`,
  );
  grade(at, `${root}dist/bin.js`);
  expect([markIn(at).status, existsSync(target)]).toEqual(['invalid', false]);
});

test.runIf(process.allowedNodeEnvironmentFlags.has('--allow-net'))(
  'a module is kept off the network, where Node can do that',
  async () => {
    const server = createServer().listen(0, '127.0.0.1');
    await once(server, 'listening');
    const { port } = server.address() as { port: number };
    const at = withModule(
      `await new Promise((done, fail) => require('node:net').connect(${port}, '127.0.0.1', done).on('error', fail));`,
    );
    grade(at, `${root}dist/bin.js`);
    server.close();
    expect(markIn(at)).toMatchObject({
      status: 'invalid',
      message: expect.stringMatching(/ERR_ACCESS_DENIED|restricted/),
    });
  },
);

test('a folder that cannot be deleted changes no mark', () => {
  const busy = `const fs = require('node:fs'); fs.rmSync = () => { throw Object.assign(new Error('busy'), { code: 'EBUSY' }); }; require('node:module').syncBuiltinESMExports();`;
  const at = folderWith({ ...homework(), 'busy.cjs': busy, 'tmp/.keep': '' });
  const args = [
    '--require',
    at('busy.cjs'),
    `${root}dist/bin.js`,
    'grade',
    at('assignment.ts'),
    at('class'),
    '--out',
    at('out'),
  ];
  expect(spawnSync(process.execPath, args, { env: { TMPDIR: at('tmp') } }).status).toBe(0);
  expect(markIn(at)).toMatchObject({ status: 'proved', score: 1 });
});
