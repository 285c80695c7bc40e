import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { slowTest, someOf } from '../../property.js';
import { folderWith, installed, stateproof, vitestIn } from '../../support/command.js';

describe('verify', () => {
  test.each(
    someOf(
      [
        [2, 1],
        [3, 0],
        [1, 0],
      ],
      2,
    ),
  )('version %i of the reversal gives status %i', (version, status) => {
    expect(installed(['verify', `examples/reversal/version-${version}.ts`])).toMatchObject({
      status,
      stdout: expect.stringMatching(/^[✓✗] reverse /),
    });
  });

  test('stops a construction that loops, shows its input, and goes on to the next', () => {
    const define = (name, body) =>
      `{ name: '${name}', from: ['dfa'], to: 'dfa', keepsLanguage: true, run(m) { ${body} return m; } }`;
    const transformers = [
      define('spins', 'while (m.rules.length > 1);'),
      define('exits', 'process.exit(0);'),
      define('fine', ''),
      "{ name: 'lawless', from: ['dfa'], to: 'dfa', run: (m) => m }",
    ];
    const at = folderWith({ 'loops.ts': `export default { name: 'loops', transformers: [${transformers.join()}] };` });
    const { status, stdout } = installed(['verify', at('loops.ts'), '--timeout', '1', '--json']);
    expect([status, JSON.parse(stdout)]).toMatchObject([
      1,
      {
        results: [
          { name: 'spins', status: 'refuted', failure: { inputs: [{ rules: { length: 2 } }] } },
          { status: 'refuted' },
          { status: 'passed' },
        ],
        warnings: ['lawless has no law, so it was not checked.'],
      },
    ]);
  });

  test('with nothing to check is bad input', () => {
    expect(installed(['verify', 'examples/cfg-emptiness.ts'])).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('nothing to verify'),
    });
    expect(installed(['verify', 'missing.ts'])).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('no such file'),
    });
  });
});

describe('new', () => {
  slowTest('writes starters whose tests pass', async () => {
    const at = folderWith({});
    for (const what of ['machine', 'nfa', 'cfg', 'pda', 'tm', 'plugin'])
      expect((await stateproof(['new', what, at(what)])).status).toBe(0);
    expect(vitestIn(at())).toMatchObject({ numPassedTests: 6, numFailedTests: 0 });
  });

  test('never overwrites a file, and then writes neither', async () => {
    const at = folderWith({ 'mine.test.ts': 'precious' });
    expect(await stateproof(['new', 'dfa', at('mine.ts')])).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('it exists already'),
    });
    expect([readdirSync(at()), readFileSync(at('mine.test.ts'), 'utf8')]).toEqual([['mine.test.ts'], 'precious']);
  });
});

test('a new kind works in every command through --plugin', async () => {
  const withKind = (command, ...args) =>
    stateproof([command, 'examples/two-way-dfa.json', ...args, '--plugin', 'examples/two-way-dfa.ts']);
  expect((await withKind('run', 'bab', 'ba', '--trace')).stdout).toMatch(
    /^accept {3}bab\n {2}scan \{"position":0\}[^]*reject {3}ba/,
  );
  expect((await withKind('check', '--against-regex', '(a|b)*a(a|b)')).stdout).toMatch(/^✓ Passed/);
  expect((await withKind('check', '--against-regex', '(a|b)*ab')).stdout).toContain('"aa" should be rejected');
  expect(JSON.parse((await withKind('convert', '--to', 'twoWayDfa')).stdout)).toMatchObject({
    format: 1,
    kind: 'twoWayDfa',
  });
  expect((await stateproof(['run', 'examples/two-way-dfa.json', 'a'])).stderr).toContain('A new kind needs its plugin');
});

test("check runs an answer's module once", () => {
  const at = folderWith({
    'a.ts': "import { regex } from 'stateproof';\nconsole.log('ran');\nexport default regex('a');",
  });
  const { status, stderr } = installed(['check', at('a.ts'), '--against-regex', 'a']);
  expect([status, stderr]).toEqual([0, 'ran\n']);
});
