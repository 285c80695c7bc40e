/** What every command that loads an assignment does with a doubtful reference, and with `--conventions`. */
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { slowTest } from '../../property.js';
import { folderWith, installed, stateproof } from '../../support/command.js';
import { check, moduleOf } from '../../support/grading.js';

const assignmentOf = (problem, fields = '') =>
  moduleOf(`export default { title: 'T', ${fields} problems: [{ id: 'q', points: 10, statement: 'Q', ${problem} }] };`);

const HALF = {
  'hw.ts': assignmentOf("reference: s.language('{ a^n b^m | n ≤ m/2 }')"),
  'class/meant/q.grammar': 'S -> aSbb | Sb | ε',
  'class/read/q.grammar': 'S -> aSbb | Sbb | ε',
};
const WARNING = /^warning: The reference of q may be misread.*not exact/m;

test('grade prints a warning about the reference, and no student is shown it', async () => {
  const at = folderWith(HALF);
  const read = (name) => readFileSync(at(name), 'utf8');
  const runs = [
    await stateproof(['grade', at('hw.ts'), at('class'), '--out', at('out'), '--no-diagrams']),
    await stateproof(['grade', at('hw.ts'), at('class/read/q.grammar')]),
    await stateproof(['grade', at('hw.ts'), at('class/read'), '--gradescope', at('results.json')]),
  ];
  expect(runs.map(({ stderr }) => stderr)).toEqual(runs.map(() => expect.stringMatching(WARNING)));
  expect(read('out/grades.csv')).toContain('meant,0,0,q\r\nread,10,10,q\r\n');
  expect(read('out/summary.html')).toContain('not exact');
  expect(read('out/feedback/read.html') + read('results.json')).not.toContain('not exact');
});

test('so does lab', () => {
  const at = folderWith(HALF);
  expect(installed(['lab', at('hw.ts'), '-o', at('hw.html')]).stderr).toMatch(WARNING);
});

slowTest('so does autograder, whose zip keeps the conventions', () => {
  const at = folderWith({
    ...HALF,
    'plus.ts': assignmentOf("reference: 'r.regex'"),
    'r.regex': 'a+b',
  });
  expect(installed(['autograder', at('hw.ts'), '-o', at('a.zip')]).stderr).toMatch(WARNING);
  // The zip is written only if its trial run can read the reference.
  expect(installed(['autograder', at('plus.ts'), '-o', at('a.zip'), '--conventions', 'hopcroft']).status).toBe(0);
});

test.each([
  ['', 'hopcroft', 0],
  ['', 'sipser', 1],
  ["conventions: 'hopcroft',", 'sipser', 0],
])('an assignment with %j, under --conventions %s', async (fields, conventions, status) => {
  const at = folderWith({ 'hw.ts': assignmentOf("reference: s.regex('a|b')", fields), 'q.regex': 'a+b' });
  expect((await stateproof(['grade', at('hw.ts'), at('q.regex'), '--conventions', conventions])).status).toBe(status);
});

test('a homework page reads by the conventions, and its starter does not override them', () => {
  const at = folderWith({ 'hw.ts': assignmentOf("reference: s.cfg('S -> aSb | ε'), kinds: ['pda']") });
  installed(['lab', at('hw.ts'), '-o', at('hw.html'), '--conventions', 'lewis']);
  const [, data] = /id="data">(.*?)<\/script>/.exec(readFileSync(at('hw.html'), 'utf8'))!;
  const [{ starter, problem }] = JSON.parse(data).sheets;
  expect([problem.fields.conventions, starter]).toEqual(['lewis', expect.not.stringContaining('acceptBy')]);
});

test('check reads a language over --alphabet, and both files by --conventions', async () => {
  const files = {
    'r.ts': moduleOf("export default s.language('{ w | #a(w) is even }');"),
    'right.regex': '(b+ab*a)*',
    'wrong.regex': '(aa)*',
  };
  const options = ['--against', 'r.ts', '--alphabet', 'a,b', '--conventions', 'hopcroft'];
  expect(await check(files, 'right.regex', ...options)).toEqual({ status: 0, output: expect.stringMatching(/^✓/) });
  expect((await check(files, 'wrong.regex', ...options)).status).toBe(1);
});

test('check warns if a right grammar has a likelier start symbol', async () => {
  const files = { 'q.grammar': 'A -> aAb | ε\nS -> AA', 'r.grammar': 'S -> aSb | ε' };
  expect((await check(files, 'q.grammar', '--against', 'r.grammar')).output).toContain('would not be right if S were');
});
