import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { strToU8, zipSync } from 'fflate';
import { expect, test } from 'vitest';
import * as s from 'stateproof';
import { folderWith, installed } from '../../support/command.js';

const RIGHT = 'a*';
const WRONG = 'aa*';
const assignment = {
  title: 'T',
  problems: ['q1', 'even-b'].map((id) => ({ id, points: 1, reference: s.regex(RIGHT) })),
};
const bytes = (content) => (typeof content === 'string' ? strToU8(content) : content);
const zip = (files) =>
  zipSync(
    Object.fromEntries(
      Object.entries(files).map(([name, content]) => [name, Array.isArray(content) ? content : bytes(content)]),
    ),
  );
const outcome = ({ student, problems }) =>
  `${student}: ${problems.map(({ status, needsReview }) => status + (needsReview ? '?' : '')).join(' ')}`;

function write(at, files) {
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(at(name)), { recursive: true });
    writeFileSync(at(name), content as string);
  }
}

/** Grades the files as a zip and as a folder, which must come to the same. */
async function graded(files) {
  const at = folderWith({});
  write(at, { 'download.zip': zip(files) });
  write((name) => at(`download/${name}`), files);
  const [zipped, unpacked] = await Promise.all(
    ['download.zip', 'download'].map((name) => s.gradeClass(assignment, at(name))),
  );
  expect([zipped, zipped.system, zipped.unused]).toEqual([unpacked, unpacked.system, unpacked.unused]);
  return zipped;
}

const receipt = (name, typed = 'There is no student submission text data for this assignment.') =>
  `Name: ${name}\nAssignment: HW_1\n\nSubmission Field:\n${typed}\n\nComments:\nNone.`;
const EARLY = 'attempt_2026-10-09-09-00-00';
const LATE = 'attempt_2026-10-10-08-00-00';

test.each([
  [
    'Canvas',
    {
      'onestudent_LATE_101_9001_q1-1.regex': RIGHT,
      'onestudent_LATE_101_9002_even_b.regex': RIGHT,
      'onestudent_102_9003_hw.zip': zip({
        'hw/Q1 (1).regex': WRONG,
        'hw/even-b.regex': RIGHT,
        '__MACOSX/hw/._q1.regex': 'x',
      }),
      'two_103_text.html': '<p>a*</p>',
      'anon_x7Yz_9004_q10.regex': RIGHT,
      'by hand/q1.regex': RIGHT,
    },
    [
      'by hand: proved missing',
      'onestudent (101): proved proved',
      'onestudent (102): refuted proved',
      'two (103): missing? missing?',
      'x7Yz: missing? missing?',
    ],
  ],
  [
    'Moodle',
    {
      'Student One_11_assignsubmission_file/hw1_q1.regex': RIGHT,
      'Student One_11_assignsubmission_onlinetext/onlinetext.html': 'Thanks',
      'Student One_11_assignsubmission_file/even-b.regex': RIGHT,
      'Student One_12_assignsubmission_file_/q1.regex': WRONG,
      'Participant_13_assignsubmission_file_q1.regex': RIGHT,
    },
    ['Participant (13): proved missing', 'Student One (11): proved proved', 'Student One (12): refuted missing'],
  ],
  [
    'Blackboard',
    {
      [`HW_1_s_one_${EARLY}.txt`]: receipt('Student One (s_one)'),
      [`HW_1_s_one_${EARLY}_q1.regex`]: WRONG,
      [`HW_1_s_one_${EARLY}_even-b.regex`]: RIGHT,
      [`HW_1_s_one_${LATE}_q1.regex`]: RIGHT,
      [`HW_1_s_one_${LATE}_even-b.txt`]: 'I sent this one before.',
      [`HW_1_two_${EARLY}_q1.regex`]: RIGHT,
      [`HW_1_three_${EARLY}.txt`]: receipt('Student Three (three)', 'a*'),
    },
    ['Student One (s_one): proved proved', 'Student Three (three): missing? missing?', 'two: proved missing'],
  ],
  [
    'Brightspace',
    {
      '7-55 - Student One - Oct 9, 2026 1159 AM/q1.regex': WRONG,
      '7-55 - Student One - Oct 9, 2026 1205 AM/even-b.regex': RIGHT,
      '7-55 - Student One - Oct 9, 2026 905 PM/q1.regex': RIGHT,
      '8-55 - Student One - Oct 10, 2026 100 AM - q1.regex': WRONG,
      'index.html': '',
    },
    ['Student One (7): proved proved', 'Student One (8): refuted missing'],
  ],
  [
    'Gradescope',
    {
      'assignment_5_export/submission_1/q1.regex': RIGHT,
      'assignment_5_export/submission_2/even-b.regex': RIGHT,
      'assignment_5_export/submission_metadata.yml':
        "---\nsubmission_1:\n  :submitters:\n  - :name: One\n    :sid: '007'\n  - :name: Two\n    :sid:\n    :email: two@example.edu\n  :created_at: !ruby/object:Time\n    utc: 1\n",
    },
    ['One (007): proved missing', 'Two (two@example.edu): proved missing', 'submission_2: missing proved'],
  ],
  [
    'GitHub Classroom',
    {
      'hw-1-submissions/hw-1-s-one/.git/HEAD': '',
      'hw-1-submissions/hw-1-s-one/src/q1.regex': RIGHT,
      'hw-1-submissions/hw-1-s-two/README.md': '',
    },
    ['hw-1-s-one: proved missing', 'hw-1-s-two: missing? missing?'],
  ],
  [
    undefined,
    { 'class/one/q1.regex': RIGHT, 'class/two/q1.regex': WRONG, 'class/three.zip': zip({ 'q1.regex': RIGHT }) },
    ['one: proved missing', 'three: proved missing', 'two: refuted missing'],
  ],
])('a download from %s has a row for each student', async (system, files, outcomes) => {
  const grades = await graded(files);
  expect([grades.system, grades.map(outcome)]).toEqual([system, outcomes]);
});

test.each([
  [
    ['q1', 'q10'],
    {
      'StudentOne_q1.regex': 'q1',
      'q1-2.regex': 'q1',
      'Q 10.regex': 'q10',
      'q1-0.regex': 'q1',
      'faq1.regex': undefined,
      'q1_notes.txt': undefined,
    },
  ],
  [['1', '2', '1-1'], { 'hw_2.regex': '2', '1-2.regex': undefined, '1-1.regex': '1-1', 'hw_1-1.regex': '1-1' }],
  [['b', 'even-b'], { 'my_even_b.regex': 'even-b', 'EvenB.regex': 'even-b', 'hw_b.regex': 'b' }],
])('among %j, a name answers one problem or none', async (ids, answers) => {
  const at = folderWith(Object.fromEntries(Object.keys(answers).map((name) => [`${name}/${name}`, RIGHT])));
  const grades = await s.gradeClass(
    { title: 'T', problems: ids.map((id) => ({ ...assignment.problems[0], id })) },
    at(),
  );
  expect(
    Object.fromEntries(grades.map(({ student, problems }) => [student, problems.find(({ score }) => score === 1)?.id])),
  ).toEqual(answers);
});

test('a note is no second answer, but a second answer is never passed over unseen', async () => {
  const grades = await graded({
    'a/q1.regex': RIGHT,
    'a/q1.txt': 'I used two stars here.',
    'a/q1.pdf': '%PDF',
    'a/hw.zip': zip({ 'q1.regex': RIGHT }),
    'b/q1.regex': RIGHT,
    'b/q1.txt': WRONG,
    'c/q1.regex': WRONG,
    'c/final_q1.regex': RIGHT,
    'loose.regex': RIGHT,
    '.DS_Store': '',
  });
  expect(grades.map(outcome)).toEqual(['a: proved missing', 'b: invalid? missing', 'c: refuted? missing']);
  expect(grades.unused!.map(({ file }) => file).sort()).toEqual([
    '.DS_Store',
    'a/q1.pdf',
    'a/q1.regex',
    'a/q1.txt',
    'b/q1.regex',
    'b/q1.txt',
    'c/final_q1.regex',
    'loose.regex',
  ]);
  const out = folderWith({});
  await s.writeReports(assignment, grades, out(), { diagrams: false });
  expect(readFileSync(out('summary.html'), 'utf8')).toContain('loose.regex<td>It lies in no student&#39;s hand-in.');
});

/** Changes a 32-bit field of the first entry in the zip's directory. */
function patched(archive, offset, value) {
  const copy = Buffer.from(archive);
  copy.writeUInt32LE(value, copy.indexOf('PK\x01\x02') + offset);
  return copy;
}

test('a zip that is damaged or hostile costs only its own student', async () => {
  const at = folderWith({ 'secret.regex': RIGHT });
  const answer = zip({ 'q1.regex': `${RIGHT}${' '.repeat(1000)}` });
  const large = zip({ 'a.zip': '', 'b.zip': '' });
  write(at, {
    'class/a cut short.zip': answer.slice(0, 40),
    'class/b wrong checksum.zip': patched(answer, 16, 1),
    'class/c larger than it says.zip': patched(answer, 24, 2),
    'class/d huge.zip': patched(answer, 24, 2 ** 31),
    'class/e too much in all.zip': patched(patched(large, 24, 100 * 2 ** 20), 46 + 5 + 24, 2 ** 20),
    'class/f leads out.zip': zip({ '../../escaped/q1.regex': RIGHT, [at('escaped/q1.regex')]: RIGHT }),
    'class/g link.zip': zip({ 'q1.regex': [strToU8(at('secret.regex')), { os: 3, attrs: 0o120777 << 16 }] }),
    'class/h nested.zip': zip({ 'a.zip': zip({ 'b.zip': answer }) }),
    'class/z honest.zip': zip({ 'a.zip': answer }),
  });
  const grades = await s.gradeClass(assignment, at('class'));
  expect(grades.map(({ problems: [{ score, needsReview, message }] }) => [score, needsReview, message])).toEqual([
    ...[
      'is damaged',
      'is damaged',
      'is damaged',
      'larger than 16 MB',
      'unpacks to more than 100 MB',
      'leads out',
      'is a link',
      'inside 2 others',
    ].map((cause) => [0, true, expect.stringContaining(cause)]),
    [1, false, expect.anything()],
  ]);
  expect(readdirSync(at()).sort()).toEqual(['class', 'secret.regex']);
  await expect(s.gradeClass(assignment, at('class/a cut short.zip'))).rejects.toThrow('is damaged, or is not a zip.');
});

test('one command goes from a download to the file to import, and a module in a zip finds its helper', () => {
  const at = folderWith({
    'hw.ts':
      "import { regex } from 'stateproof'; export default { title: 'T', problems: [{ id: 'q1', points: 2.5, reference: regex('a*') }] };",
    'export.csv': 'Student,ID,HW (7)\n    Points Possible,,2.50\n"One, Student",101,\n"Two, Student",102,1\n',
  });
  const module = zip({
    'hw/q1.ts': "export { default } from './lib.js';",
    'hw/lib.ts': "export default { kind: 'regex', source: 'a*' };",
  });
  write(at, {
    'all.zip': zip({
      'onestudent_101_1_hw.zip': module,
      'twostudent_102_2_answer.regex': RIGHT,
      'gone_103_3_q1.regex': RIGHT,
    }),
  });
  const grade = (column) =>
    installed(['grade', 'hw.ts', 'all.zip', '--out', 'out', '--roster', 'export.csv', '--column', column], at());
  expect([grade('Quiz').stderr, existsSync(at('out'))]).toEqual([
    expect.stringContaining('has no column "Quiz"'),
    false,
  ]);
  expect(grade('HW')).toMatchObject({
    status: 0,
    stdout: expect.stringContaining('from Canvas'),
    stderr: expect.stringContaining('nobody in the roster: gone (103).'),
  });
  expect(readFileSync(at('out/upload.csv'), 'utf8')).toBe(
    'Student,ID,HW (7)\n    Points Possible,,2.50\n"One, Student",101,2.5\n"Two, Student",102,1\n',
  );
  expect(readFileSync(at('out/grades.csv'), 'utf8')).toContain(
    'student,id,q1,total,needs review\r\ngone (103),103,2.5,2.5,\r\n',
  );
});

test('the pages have names that are distinct on any disk, and that Windows allows', async () => {
  const students = ['Ann', 'ann', 'ann (2)', 'CON', 'nul.x', '../up', 'é', 'e\u0301', 'x'.repeat(300)];
  const grades = [...students.map((student) => ({ student })), { student: 'a:b (1)', id: '1' }].map((who) => ({
    ...who,
    score: 0,
    problems: [],
  }));
  const out = folderWith({});
  await s.writeReports({ title: 'T', problems: [] }, grades, out());
  const names = readdirSync(out('feedback'));
  expect(new Set(names.map((name) => name.normalize().toLowerCase())).size).toBe(grades.length);
  expect(names).toEqual(
    expect.arrayContaining(['Ann.html', 'ann (3).html', 'ann (2).html', 'CON_.html', 'nul_.x.html', 'a_b (1).html']),
  );
});

test('the marks are written before any picture is drawn, and a failure to draw costs only the picture', async () => {
  const at = folderWith({ 'class/s/q1.machine': 'dfa\nstart: q\nfinals:\nq -> q: a' });
  const seen: boolean[] = [];
  const diagram = () => {
    seen.push(existsSync(at('out/grades.csv')));
    throw new RangeError('out of memory');
  };
  const registry = s.standard.use({
    name: 'broken',
    observers: [{ name: 'diagram', from: ['dfa'], run: diagram }],
  } as never);
  await s.writeReports(assignment, await s.gradeClass(assignment, at('class')), at('out'), { registry });
  expect(seen).toEqual([true]);
  expect(readFileSync(at('out/feedback/s.html'), 'utf8')).toMatch(/should be accepted[^]*could not be drawn/);
});

test('a mark is reviewed if a corrected answer may lie under another name', async () => {
  const others = ['q1_final.regex', 'q1 copy.txt', 'corrected.regex', 'q10.txt', 'README.md'];
  const files = others.flatMap((name, i) => [
    [`${i}/q1.regex`, WRONG],
    [`${i}/${name}`, RIGHT],
  ]);
  const grades = await graded({
    ...Object.fromEntries(files),
    '5/q1_even_b.regex': RIGHT,
    '6/q1.regex': RIGHT,
    '6.zip': zip({ 'even-b.regex': RIGHT }),
  });
  expect(grades.map(({ problems }) => problems[0].needsReview)).toEqual([true, true, true, false, false, true, false]);
  expect(grades[6].score).toBe(2);
});

test('two students who give Gradescope one number stay two', async () => {
  const entry = (n, name) => `submission_${n}:\n  :submitters:\n  - {':name': ${name}, ':sid': N/A}\n`;
  const grades = await graded({
    'submission_1/q1.regex': RIGHT,
    'submission_2/even-b.regex': RIGHT,
    'submission_metadata.yml': entry(1, 'One') + entry(2, 'Two'),
  });
  expect(grades.map(({ student }) => student)).toEqual(['One (submission_1)', 'Two (submission_2)']);
});
