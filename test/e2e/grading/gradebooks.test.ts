/** A total goes to the right row or to none, and what a person entered stays. */
import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import * as s from 'stateproof';
import { folderWith, stateproof } from '../../support/command.js';

const REVIEW = { problems: [{ status: 'refuted', needsReview: true }] };

/** The first student has 1.5, the second 2.5, and so on. `□` in the roster marks the empty cells that `cells` has. */
function uploadOf(system, column, roster, ...students) {
  const grades = students.map(([id, name, more], i) => ({
    student: `${name} (${id})`,
    id,
    name,
    score: i + 1.5,
    problems: [],
    ...more,
  }));
  const upload = s.gradesUpload(roster.replaceAll('□', ''), column, Object.assign(grades, { system }));
  const text = Buffer.from(upload.content).toString();
  const pattern = roster.replace(/[()$^*+?.|[\]]/g, '\\$&').replaceAll('□', '(.*?)');
  return { ...upload, text, cells: new RegExp(`^${pattern}$`).exec(text)?.slice(1) };
}

describe('Moodle groups', () => {
  const ENGLISH = 'Identifier,Full name,Status,Group,Grade,Maximum Grade';
  const worksheet = (headers, ...rows) =>
    [
      headers,
      ...rows.map(([name, group, status = 'Sent'], i) => `Participant ${11 + i},${name},${status},${group},□,10`),
    ].join('\n');
  const CLASS = [
    ['Ann One', 'Team B'],
    ['Bob Two', 'Team A'],
    ['Cy Three', 'Team A'],
    ['Di Four', 'Default group'],
  ];
  const A = ['11', 'Team A'];
  const B = ['12', 'Team B'];

  test.each([
    [ENGLISH, 'Grade'],
    ['ID,Vollständiger Name,Status,Gruppe,Bewertung,Bestwertung', 'Bewertung'],
    ['Tunniste,Koko nimi,Tila,Ryhmä,Arvosana,Enintään', 'Arvosana'],
  ])('each member gets the mark of the group: %s', (headers, column) => {
    expect(uploadOf('Moodle', column, worksheet(headers, ...CLASS), A, B)).toMatchObject({
      cells: ['2.5', '1.5', '1.5', ''],
      filled: ['Team A (11)', 'Team B (12)'],
      totals: 3,
      maximum: 10,
    });
  });

  test.each([
    ['a group with no row', worksheet(ENGLISH, ...CLASS)],
    ['no column of groups', 'Identifier,Full name,Grade\nParticipant 11,Ann One,□'],
    ['neither names nor groups', 'Identifier,Status,Grade\nParticipant 11,Sent,□'],
    ['blind marking', 'Identifier,Status,Group,Grade\nParticipant 11,Sent,Team B,□'],
  ])("a group's number is no participant's, with %s", (_, roster) => {
    expect(uploadOf('Moodle', 'Grade', roster, ['11', 'Team C'])).toMatchObject({
      totals: 0,
      unmatched: ['Team C (11)'],
    });
  });

  test.each(['Partner', 'Pari', 'Marker'])("a column %s that holds people's names is none of groups", (header) => {
    const headers = ENGLISH.replace('Group', header);
    const pairs = worksheet(headers, ['Ann One', 'Bob Two'], ['Bob Two', 'Ann One']);
    expect(uploadOf('Moodle', 'Grade', pairs, ['11', 'Ann One'], ['12', 'Bob Two']).cells).toEqual(['1.5', '2.5']);
    const marked = worksheet(headers, ['Ann One', 'Tom Tutor'], ['Bob Two', 'Tom Tutor']);
    expect(uploadOf('Moodle', 'Grade', marked, ['11', 'Ann One'], ['99', 'Tom Tutor']).cells).toEqual(['1.5', '']);
  });

  test('two groups of one name get nothing, also if only one of them handed in', () => {
    expect(uploadOf('Moodle', 'Grade', worksheet(ENGLISH, ...CLASS), A, ['13', 'Team A'], B)).toMatchObject({
      cells: ['3.5', '', '', ''],
      ambiguous: ['Team A (11)', 'Team A (13)'],
    });
    const roster = worksheet(ENGLISH, ['Ann One', 'Team A'], ['Bob Two', 'Team A', 'No submission']);
    expect(uploadOf('Moodle', 'Grade', roster, A)).toMatchObject({ totals: 0, ambiguous: ['Team A (11)'] });
  });

  test('a group is found by the name that Moodle gives its folder', () => {
    const roster = worksheet(ENGLISH, ['Ann One', 'mon_1: R&D'], ['Bob Two', 'Team 1.1'], ['Cy Three', 'Team 11']);
    expect(uploadOf('Moodle', 'Grade', roster, ['5', 'mon 1 Ramp;D'], ['6', 'Team 11']).cells).toEqual([
      '1.5',
      '',
      '2.5',
    ]);
  });

  test.each(['Bob Two', 'Participant', 'Team A-Bob Two'])('the hand-in of %s alone goes by its number', (name) => {
    expect(uploadOf('Moodle', 'Grade', worksheet(ENGLISH, ...CLASS), ['12', name]).cells).toEqual(['', '1.5', '', '']);
  });

  test('the command fills in the worksheet, and the default group has no number', async () => {
    const at = folderWith({
      'hw.ts': "export default { title: 'T', problems: [{ id: 'q', points: 10, reference: 'a.regex' }] };",
      'a.regex': 'a*',
      'class/Team A_11_assignsubmission_file/q.regex': 'a*',
      'class/Team B_12_assignsubmission_file/q.regex': 'a',
      'class/Default group_assignsubmission_file/q.regex': 'a*',
      'sheet.csv': worksheet(ENGLISH, ...CLASS).replaceAll('□', ''),
    });
    const options = ['--out', at('out'), '--roster', at('sheet.csv'), '--column', 'Grade', '--no-diagrams'];
    const { stdout } = await stateproof(['grade', at('hw.ts'), at('class'), ...options]);
    expect(stdout).toContain('has 4 totals, and is ready to import.');
    const rows = readFileSync(at('out/upload.csv'), 'utf8').split('\n');
    expect(rows.map((row) => row.split(',')[4])).toEqual(['Grade', '0', '10', '10', '10']);
  });
});

test.each([
  ['Moodle', 'Identifier,Full name,HW\nParticipant 11,Student Two,□', 'Student One', false],
  ['Blackboard', 'Last Name,First Name,Username,HW\nTwo,Bob,11,□', 'Ann One', false],
  ['Gradescope', 'Name,SID,HW\nAnn Two,11,□\nAnn One,12,', 'Ann One', false],
  ['Canvas', 'Student,ID,HW\n"Two, Bob",11,□', 'oneann', false],
  ['Gradescope', 'Name,SID,HW\nRobert Two,11,□', 'Bob Two', true],
  ['Canvas', 'Student,ID,HW\n"Kaʻai, Zoë",11,□', 'kaʻaizoë', true],
  ['Canvas', 'Student,ID,HW\n"Two, Bob",11,□', 'mon_1', true],
])('in %s, an id counts unless the name is of somebody else: %j and %s', (system, roster, name, isEntered) => {
  expect(uploadOf(system, 'HW', roster, ['11', name]).cells).toEqual([isEntered ? '1.5' : '']);
});

test('no cell is emptied, no text is overwritten, and each changed mark is listed', () => {
  const before = ['18.00', 'EX', '7', '4.50', '-', 'see me', 'Needs Grading'];
  const roster = (cells) => `ID,HW\n${cells.map((cell, i) => `${i},${cell}`).join('\n')}`;
  const students = before.map((_, i) => [String(i), 's', i === 0 ? REVIEW : {}]);
  expect(uploadOf('Canvas', 'HW', roster(before), ...students)).toMatchObject({
    text: roster(['18.00', 'EX', '3.5', '4.5', '5.5', 'see me', '7.5']),
    changed: [{ student: 's (2)', was: '7', now: '3.5' }],
    kept: [{ was: '18.00' }, { was: 'EX' }, { was: 'see me' }],
    filled: ['s (2)', 's (3)', 's (4)', 's (6)'],
  });
});

test.each([
  ['Student,ID,HW (7)\n,,Manual Posting\n    Points Possible,,100.00', 100],
  ['Student;ID;HW (7)\n    Mögliche Punkte;;12,50', 12.5],
  ['Identifier,HW,Maximum Grade\nParticipant 1,,10.00', 10],
  ['Username,HW Points Grade <Numeric MaxPoints:15 Weight:5>', 15],
  ['Username,"HW [Total Pts: 1,000 Score] |12"', 1000],
  ['Username,HW [Total Pts: up to 30 Score] |12', 30],
  ['Name,HW,Quiz\nAnn,1,5', undefined],
])('the maximum of %j is %s', (roster, maximum) => {
  expect(s.gradesUpload(roster, 'HW', []).maximum).toBe(maximum);
});

test.each([
  ['ID,HW,Feedback comments\n1,□,"1,2"', '1.5'],
  ['ID;HW;Section\n1;□;1,2', '1.5'],
  ['ID;HW\n1;□\n2;7', '1.5'],
  ['ID;HW;Total\n1;□;1,2\n2;7.25;', '1.5'],
  ['ID;HW\n1;□\n2;7,25', '1,5'],
  ['ID,HW (7),Quiz (8)\n1,□,"7,25"', '"1,5"'],
])('%j takes %s', (roster, total) => {
  expect(uploadOf('Canvas', 'HW', roster, ['1', 's']).cells).toEqual([total]);
});

test.each([
  'Marks, term 1\n\nStudent;ID;HW\n"One, Ann";103;□',
  'HW,,\nStudent,ID,HW\nAnn One,103,□',
  'student,id,hw\nAnn One,103,□',
  'Student,ID,HW\nAnn One,103.0,□',
  'Student|ID|HW （7）\nAnn One|１０３|□',
])('the student is found in %j', (roster) => {
  expect(uploadOf('Canvas', 'HW', roster, ['103', 'oneann']).cells).toEqual(['1.5']);
});

test('an empty roster is refused as such', () => {
  expect(() => s.gradesUpload('\n', 'HW', [])).toThrow('The roster is empty.');
});

test.each([
  ['100', '', "The assignment is out of 20, but the roster's column is out of 100."],
  ['10', '', "The assignment is out of 20, but the roster's column is out of 10."],
  ['20', '18.00', 'upload.csv changes these marks: oneann (1) from 18.00 to 20.'],
  ['20', 'EX', 'kept as they are: oneann (1) has EX.'],
])('with a maximum of %s and the cell %j, the command warns and does not say "ready"', async (most, cell, warning) => {
  const at = folderWith({
    'hw.ts': "export default { title: 'T', problems: [{ id: 'q', points: 20, reference: 'a.regex' }] };",
    'a.regex': 'a*',
    'class/oneann_1_5_q.regex': 'a*',
    'export.csv': `Student,ID,HW (7)\n    Points Possible,,${most}\n"One, Ann",1,${cell}\n`,
  });
  const options = ['--out', at('out'), '--roster', at('export.csv'), '--column', 'HW', '--no-diagrams'];
  const { stdout, stderr } = await stateproof(['grade', at('hw.ts'), at('class'), ...options]);
  expect(stderr).toContain(warning);
  expect(stdout).not.toContain('ready');
});

test.each([
  [
    ['佐々木_101_9001_q', 'kaʻai_LATE_102_9002_q', 'ジョーンズ_103_9003_q'],
    ['kaʻai (102)', 'ジョーンズ (103)', '佐々木 (101)'],
  ],
  [
    ['mon_1_101_9001_q', 'tue_1_102_9002_q'],
    ['mon_1 (101)', 'tue_1 (102)'],
  ],
  [
    ['team_1_101_9001_q', 'team_2_LATE_102_9002_q'],
    ['team_1 (101)', 'team_2 (102)'],
  ],
  [['lab_2026_7_9001_q', 'lab_2026_7_9002_notes'], ['lab_2026 (7)']],
  [
    ['ann_101_9001_20261009_q', 'bob_7_9002_1_q'],
    ['ann (101)', 'bob (7)'],
  ],
])("Canvas's files %j give one row each", async (files, students) => {
  const at = folderWith(Object.fromEntries(files.map((file) => [`${file}.regex`, 'a*'])));
  const grades = await s.gradeClass({ title: 'T', problems: [{ id: 'q', points: 1, reference: s.regex('a*') }] }, at());
  expect(grades.map(({ student, score }) => [student, score])).toEqual(students.map((student) => [student, 1]));
});
