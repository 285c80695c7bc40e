import { readFileSync, symlinkSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import * as s from 'stateproof';
import { derivesNothing } from '../../../examples/cfg-emptiness.js';
import { reverseDfa as wrongReversal } from '../../../examples/reversal/version-2.js';
import { cycle, nthFromEnd, paperDfa } from '../../../test/generators/finite.js';
import { anbnPda } from '../../../test/generators/pushdown.js';
import { anbnTm, machine, slowpoke } from '../../../test/generators/turing.js';
import { thrownBy } from '../../../test/property.js';
import { folderWith } from '../../../test/support/folders.js';

const { cfg, regex } = s;
const assignmentOf = (problem) => ({ title: 'Test', problems: [{ id: 'q', points: 10, ...problem }] });

/** Marks each value as one student's answer. */
async function marks(problem, ...answers) {
  const at = folderWith(Object.fromEntries(answers.map((x, i) => [`s${i}/q.json`, x])));
  return (await s.gradeClass(assignmentOf(problem), at())).map(({ problems: [mark] }) => mark);
}
const statuses = async (problem, ...answers) =>
  (await marks(problem, ...answers)).map(({ status, score }) => `${status} ${score}`);

describe('constraints', () => {
  const reference = regex('a*bab*');
  const padded = s.dfa({ ...paperDfa, states: [...paperDfa.states, 'spare'] });
  const loops = machine('ab', 's a y a S; s b s b S');
  test.each([
    [{ reference, kinds: ['nfa'] }, paperDfa, reference],
    [{ reference, deterministic: true }, s.nfa(paperDfa), s.toNfa(reference)],
    [{ reference, minimal: true }, paperDfa, padded],
    [{ reference, minimal: true }, s.trim(paperDfa), s.nfa(paperDfa)],
    [{ reference, kinds: ['dfa'], maxStates: 4 }, paperDfa, padded],
    [{ reference: cfg('S -> aSb | ab'), normalForm: 'greibach' }, cfg('S -> aSB | aB; B -> b'), cfg('S -> aSb | ab')],
    [
      { reference: cfg('S -> aSb | ab'), kinds: ['pda'], deterministic: true },
      anbnPda,
      s.toMachine(cfg('S -> aSb | ab')),
    ],
  ])('%j', async (problem, meets, breaks) => {
    expect(await statuses(problem, meets, breaks)).toEqual([
      expect.stringMatching(/^(proved|passed) 10$/),
      'invalid 0',
    ]);
  });

  test('halting, and words that are listed', async () => {
    const problem = { reference: regex('a(a|b)*') };
    expect([
      await statuses(problem, loops),
      await statuses({ ...problem, halts: true }, loops, machine('ab', 's a y a S')),
    ]).toEqual([['passed 10'], ['refuted 0', 'passed 10']]);
    const anbn = (w) => w.join('') === 'a'.repeat(w.length >> 1) + 'b'.repeat(w.length >> 1);
    const upTo30 = regex(Array.from({ length: 31 }, (_, n) => `a{${n}}b{${n}}`).join('|'));
    expect(
      await statuses(
        { reference: anbn, alphabet: ['a', 'b'], accepts: ['a'.repeat(50) + 'b'.repeat(50)] },
        upTo30,
        anbnTm,
      ),
    ).toEqual(['refuted 0', 'passed 10']);
  });

  test("a predicate is not asked about an answer's extra symbols", async () => {
    expect(
      await statuses(
        { reference: (w) => w.length % 2 === 0, alphabet: ['a'] },
        regex('(aa)*', { alphabet: ['a', 'z'] }),
      ),
    ).toEqual(['passed 10']);
  });
});

describe('partial credit', () => {
  const everything = regex('(a|b)*');
  const nothing = regex('∅');
  test.each([
    ['sparse', cfg('S -> aSb | ab'), cfg('S -> aSb | ε')],
    ['very sparse', regex('(ab){20}', { alphabet: ['a', 'b'] }), regex('(ab){20}|b')],
    ['dense', s.complement(regex('(ab){20}|b')), s.complement(regex('(ab){20}|b|aa'))],
    ['almost everything', s.complement(regex('(ab){20}')), undefined],
  ])('on a %s language rewards a near miss, and neither extreme', async (_, reference, near) => {
    const [all, none, close] = await marks(
      { reference, partialCredit: 0.9 },
      everything,
      nothing,
      ...(near ? [near] : []),
    );
    expect([all.score, none.score]).toEqual([0, 0]);
    if (near) expect([close.status, close.score > 3, close.score < 9]).toEqual(['refuted', true, true]);
  });

  test('follows the formula, and is off by default', async () => {
    // Over {a}, the sample is the lengths 0 to 16. The answer has 9 of the reference's 10 words, and 7 of its own 8 rejected ones are right.
    const reference = regex('a{0,9}', { alphabet: ['a'] });
    expect((await marks({ reference, partialCredit: true }, regex('a{0,8}')))[0].score).toBe(
      Math.floor(100 * 10 * 0.5 * (7 / 8)) / 100,
    );
    expect(await statuses({ reference }, regex('a{0,8}'))).toEqual(['refuted 0']);
  });
});

test('what cannot be decided is flagged, in every output', async () => {
  const assignment = assignmentOf({ reference: regex('(a|b)*'), maxSteps: 1000 });
  const at = folderWith({ 'class/loops.json': slowpoke });
  const grades = await s.gradeClass(assignment, at('class'));
  await s.writeReports(assignment, grades, at('out'));
  expect(readFileSync(at('out/grades.csv'), 'utf8')).toBe('\ufeffstudent,q,total,needs review\r\nloops,,0,q\r\n');
  for (const page of ['feedback/loops.html', 'summary.html'])
    expect(readFileSync(at(`out/${page}`), 'utf8')).toContain('To be marked by a person');
});

test('a data file that explodes costs a bounded time', async () => {
  const problem = { reference: nthFromEnd(2), minimal: true, partialCredit: true };
  const bomb = s.union(nthFromEnd(2), s.intersect(nthFromEnd(40), nthFromEnd(40, 'b')));
  expect(await statuses(problem, nthFromEnd(40), bomb, { kind: 'regex', source: 'a{999999999}' })).toEqual([
    expect.stringMatching(/^refuted/),
    'invalid 0',
    'undecided 0',
  ]);
});

test('wrong answers are grouped by language, not by form or counterexample', async () => {
  const answers = [regex('(aa)*'), cycle(2), cycle(4, (i) => i % 2 === 0), regex('(aa)*|a{31}'), regex('a*')];
  const at = folderWith(Object.fromEntries(answers.map((x, i) => [`s${i}.json`, x])));
  const grades = await s.gradeClass(assignmentOf({ reference: regex('a*') }), at());
  expect(s.commonMistakes(grades, 'q').map(({ students }) => students)).toEqual([['s0', 's1', 's2'], ['s3']]);
});

test('hand-ins are taken as they come', async () => {
  const right = 'a*';
  const at = folderWith({
    'case/Q.REGEX': right,
    'deeper/hw3/q.regex': right,
    'litter/q.regex': right,
    'litter/__MACOSX/q.regex': 'b',
    'litter/._q.regex': 'b',
    'litter/q.pdf': '%PDF',
    'pdf/q.pdf': '%PDF',
    'twice/q.regex': right,
    'twice/q (1).json': paperDfa,
    'unnamed/answer.regex': right,
    'linked/readme.md': '',
    '__MACOSX/x/q.regex': right,
    '.DS_Store': '',
    'flat.regex': right,
  });
  symlinkSync(at('case/Q.REGEX'), at('linked/q.regex'));
  const grades = await s.gradeClass(assignmentOf({ reference: regex(right) }), at());
  expect(grades.map(({ student, problems }) => `${student} ${problems[0].status}`)).toEqual([
    'case proved',
    'deeper proved',
    'flat proved',
    'linked invalid',
    'litter proved',
    'pdf invalid',
    'twice invalid',
    'unnamed missing',
  ]);
});

test('names stay text in the gradebook and the pages, which never show the reference', async () => {
  const name = '=1+1,<i>"é"';
  const assignment = assignmentOf({
    reference: s.dfa({
      ...cycle(1),
      states: ['secret'],
      start: 'secret',
      finals: ['secret'],
      rules: [['secret', 'a', 'secret']],
    }),
  });
  const at = folderWith({
    [`class/${name}/q.json`]: s.dfa({
      ...cycle(1),
      states: ['<script>'],
      start: '<script>',
      finals: ['<script>'],
      rules: [],
    }),
  });
  await s.writeReports(assignment, await s.gradeClass(assignment, at('class')), at('out'));
  const [csv, feedback, summary] = ['grades.csv', `feedback/${name}.html`, 'summary.html'].map((file) =>
    readFileSync(at(`out/${file}`), 'utf8'),
  );
  expect(csv).toContain('\r\n"\'=1+1,<i>""é""",0,0,\r\n');
  expect(feedback).toMatch(/<svg[^]*&lt;script&gt;/);
  expect(feedback + summary).not.toMatch(/<script|<i>|secret/);
});

describe('the assignment is validated first', () => {
  test('for its shape', () => {
    const problems = [
      { id: 'a', points: 0, reference: () => true, maxState: 3 },
      { id: 'A', points: 1, transformer: derivesNothing, partialCredit: 1 },
      { id: 'c', points: 1 },
    ];
    expect(thrownBy(() => s.defineAssignment({ problems } as never)).faults.map(({ field }) => field)).toEqual([
      'title',
      'problems[0]',
      'problems[0].points',
      'problems[0]',
      'problems[1]',
      'problems[1].transformer',
      'problems[1].id',
      'problems[2]',
    ]);
  });

  test.each([
    [{ reference: regex('a|a(a|b)*a'), kinds: ['dfa'], maxStates: 2 }, 'at most 2 states'],
    [{ reference: regex('a*'), rejects: ['aa'] }, '"aa" should be rejected'],
    [{ reference: regex('a*'), kinds: ['pda'], accepts: ['b'] }, 'the reference does not earn full marks'],
    [{ reference: () => false, alphabet: ['a'], accepts: ['a'] }, 'does not agree with the listed word'],
    [{ reference: regex('a*'), solution: regex('a') }, 'the solution does not earn full marks'],
    [{ reference: regex('a*'), kinds: ['dfaa'], forbid: ['revrse'] }, /Did you mean "dfa"[^]*Did you mean "reverse"/],
    [{ reference: 'nowhere.jff' }, 'cannot be read'],
    [{ transformer: wrongReversal }, 'reverse is wrong on this input'],
  ])('and for its references (%#)', (problem, cause) =>
    expect(() => s.validateAssignment(assignmentOf(problem))).toThrow(cause),
  );
});

test.each([
  { reference: regex('(a|b)*ab') },
  { reference: regex('(a|b)*ab'), alphabet: ['a', 'b'] },
  { reference: (word) => word.join('').endsWith('ab'), alphabet: ['a', 'b'] },
])("Σ and [^a] in an answer mean the problem's symbols (%#)", async (problem) => {
  const answers = ['Σ*ab', '(a|[^a])*a[^a]', 'Σ*b', '(a|b|c)*ab'];
  const at = folderWith(Object.fromEntries(answers.map((text, i) => [`s${i}/q.regex`, text])));
  expect((await s.gradeClass(assignmentOf(problem), at())).map(({ score }) => score)).toEqual([10, 10, 0, 0]);
});
