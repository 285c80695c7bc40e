/** The examples that add a kind, a format and a sort of exercise get all that the built-in ones get. */
import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import * as s from 'stateproof';
import twoWay, { mirror, twoWayDfa } from '../../examples/two-way-dfa.js';
import { folderWith, installed } from '../support/command.js';
import { moduleOf } from '../support/grading.js';

const lab = s.standard.use(twoWay);
const PLUGIN = ['--plugin', 'examples/two-way-dfa.ts'];
const example = lab.fromJSON(JSON.parse(readFileSync('examples/two-way-dfa.json', 'utf8')));
const marksIn = (folder) =>
  JSON.parse(readFileSync(`${folder}/grades.json`, 'utf8')).map(({ problems: [p] }) => `${p.status} ${p.score}`);

describe('the two-way DFA', () => {
  test('is drawn with its own labels', () => {
    const at = folderWith({});
    expect(installed(['draw', 'examples/two-way-dfa.json', '-o', at('m.svg'), ...PLUGIN]).status).toBe(0);
    expect(readFileSync(at('m.svg'), 'utf8')).toMatch(/a ▷[^]*◁|◁[^]*a ▷/);
  });

  test('is drawn at random to test a construction, and a failure is shrunk', () => {
    const seen = new Set();
    const run = (m) => {
      seen.add(JSON.stringify(m));
      return mirror.run(m);
    };
    const watched = { ...mirror, run };
    expect(lab.checkTransformer(watched).status).toBe('passed');
    expect(seen.size).toBeGreaterThan(50);

    const { status, failure } = lab.checkTransformer({ ...mirror, run: (m) => m });
    expect(status).toBe('refuted');
    expect((failure!.inputs[0] as s.Machine).rules.length).toBeLessThanOrEqual(3);
    const verified = installed(['verify', 'examples/two-way-dfa.ts']);
    expect([verified.status, verified.stdout]).toEqual([0, expect.stringContaining('mirror')]);
  });

  test('is saved in its own format, which only its plugin reads', () => {
    const at = folderWith({});
    expect(installed(['convert', 'examples/two-way-dfa.json', '-o', at('m.2dfa'), ...PLUGIN]).status).toBe(0);
    expect(s.openFile('m.2dfa', readFileSync(at('m.2dfa'), 'utf8'), { registry: lab }).value).toEqual(example);
    expect(installed(['run', at('m.2dfa'), 'abab', ...PLUGIN]).stdout).toBe('accept   abab\n');
    expect(installed(['run', at('m.2dfa'), 'abab']).status).toBe(2);
  });

  test('is marked from a file of that format', () => {
    const text = (finals) => `p q\na b\np\n${finals}\np b p R\np a q R\n`;
    const at = folderWith({
      'two-way.ts': readFileSync('examples/two-way-dfa.ts', 'utf8'),
      'a.ts': moduleOf(`import twoWay from './two-way.ts';
        const problems = [{ id: 'q', points: 1, reference: s.regex('b*a(a|b)*') }];
        export default s.defineAssignment({ title: 'T', plugins: [twoWay], problems });`),
      'class/1/q.2dfa': text('q'),
      'class/2/q.2dfa': text('p'),
      'class/3/q.2dfa': text('r'),
    });
    expect(installed(['grade', at('a.ts'), at('class'), '--out', at('out')]).status).toBe(0);
    expect(marksIn(at('out'))).toEqual(['passed 1', 'refuted 0', 'invalid 0']);
    expect(readFileSync(at('out/feedback/2.html'), 'utf8')).toContain('a ▷');
  });

  test('refuses a name that its format cannot hold', () => {
    const at = folderWith({
      'm.json': lab.toJSON(twoWayDfa({ states: ['p q'], alphabet: [], start: 'p q', finals: [], rules: [] })),
    });
    const { status, stderr } = installed(['convert', at('m.json'), '-o', at('m.2dfa'), ...PLUGIN]);
    expect([status, stderr]).toEqual([2, expect.stringContaining('a name with a space')]);
  });
});

test('an assignment brings its own sort of exercise to the command', () => {
  const at = folderWith({ 'class/1/shortest.txt': 'bbb\n', 'class/2/shortest.txt': 'aabb', 'class/3/notes.md': '' });
  expect(installed(['grade', 'examples/shortest-word.ts', at('class'), '--out', at('out')]).status).toBe(0);
  expect(marksIn(at('out'))).toEqual(['proved 2', 'refuted 0', 'missing 0']);
});
