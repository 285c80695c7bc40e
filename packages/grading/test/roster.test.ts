import { expect, test } from 'vitest';
import * as s from 'stateproof';

const classFrom = (system, ...students) =>
  Object.assign(
    students.map(([id, name, more = {}], i) => ({
      student: name ?? id,
      id,
      name,
      score: i + 1.5,
      problems: [{ status: 'proved' }],
      ...more,
    })),
    { system },
  );
/** `□` in the roster marks the column. Returns what became of each. */
function filled(roster, column, grades) {
  const text = Buffer.from(s.gradesUpload(roster.replaceAll('□', '9'), column, grades).content).toString();
  const pattern = roster.replace(/[()$^*+?.|[\]]/g, '\\$&').replaceAll('□', '(.*?)');
  return new RegExp(`^${pattern}$`).exec(text)?.slice(1);
}

test.each([
  [
    'Canvas',
    'HW',
    '\ufeffStudent,ID,SIS User ID,SIS Login ID,Section,HW (7),HW 2 (8)\r\n,,,,,Manual Posting,\r\n    Points Possible,,,,,10.00,5\r\n"One, Student",102,101,a,=S,□,EX\r\n"One, Student",101,102,b,"S",□,\r\nOther,1,,,,□,\r\n',
    [
      ['101', 'onestudent'],
      ['102', 'onestudent'],
    ],
    ['2.5', '1.5', '9'],
  ],
  ['Canvas', 'HW (7)', 'Student;ID;HW (7);Total\nOne, Student;101;□;7,5', [['101', 'onestudent']], ['1,5']],
  [
    'Moodle',
    'Bewertung',
    'ID,"Vollständiger Name",Bewertung,Bestwertung\nTeilnehmer/in12,A,□,10.00\n"Teilnehmer/in 11",A,□,10.00\n',
    [
      ['11', 'A'],
      ['12', 'A'],
    ],
    ['2.5', '1.5'],
  ],
  [
    'Moodle',
    'HW',
    'First name,Last name,ID number,Assignment: HW (Real)\nZoë,One,12,□\nStudent,Two,11,□\n',
    [['11', 'Zoe One']],
    ['1.5', '9'],
  ],
  [
    'Blackboard',
    'HW',
    'Last Name,First Name,Username,HW [Total Pts: 10 Score] |12\nOne,A,SOne,□\n',
    [['sone']],
    ['1.5'],
  ],
  [
    'Brightspace',
    'HW Points Grade',
    'OrgDefinedId,Username,Last Name,First Name,HW Points Grade <Numeric MaxPoints:10>,End-of-Line Indicator\n#8,#a,One,Student,□,#\n#7,#b,Two,Student,□,#\n',
    [['7', 'Student One']],
    ['1.5', '9'],
  ],
  [
    'Gradescope',
    'HW',
    'Student,ID,SIS User ID,SIS Login ID,HW\nA,007,1,b@example.edu,□\nB,2,007,a,□\n',
    [
      ['007', 'A'],
      ['b@example.edu', 'B', { email: 'b@example.edu' }],
    ],
    ['2.5', '1.5'],
  ],
  ['GitHub Classroom', 'HW', 'identifier,github_username,HW\nA,s-one,□\n', [['s-one']], ['1.5']],
  [undefined, 'HW', 'Username,HW\n#one,□\n', [[undefined, 'one']], ['1.5']],
])('a roster takes the totals from %s, and all else stays as it was', (system, column, roster, students, cells) => {
  expect(filled(roster, column, classFrom(system, ...students))).toEqual(cells);
});

test('nobody is guessed, and a mark that needs review is not entered', () => {
  const roster = 'Last Name,First Name,HW\nOne,A,□\nOne,A,□\nTwo,B,□\nThree,C,□\n';
  const review = { problems: [{ status: 'refuted', needsReview: true }] };
  const grades = classFrom(
    'Brightspace',
    ['1', 'A One'],
    ['2', 'B Two'],
    ['3', 'Two, B'],
    ['4', 'C Three', review],
    ['5', 'C Tree'],
  );
  expect(filled(roster, 'HW', grades)).toEqual(['9', '9', '9', '9']);
  expect(s.gradesUpload(roster, 'HW', grades)).toMatchObject({
    filled: [],
    ambiguous: ['A One', 'B Two', 'Two, B'],
    toReview: ['C Three'],
    unmatched: ['C Tree'],
  });
  expect(s.gradesUpload('Student,ID,HW\n"One, A",1,', 'HW', classFrom('Canvas', ['2', 'onea'])).unmatched).toEqual([
    'onea',
  ]);
});

test.each(['latin1', 'utf16le'] as const)('a roster in %s keeps its encoding', (encoding) => {
  const roster = (mark) =>
    Buffer.from(`${encoding === 'latin1' ? '' : '\ufeff'}Name\tHW\r\nZoë One\t${mark}\r\n`, encoding);
  expect(Buffer.from(s.gradesUpload(roster(''), 'HW', classFrom('Brightspace', ['1', 'Zoë One'])).content)).toEqual(
    roster('1.5'),
  );
});

test.each([
  ['Name,HW (1),HW (2)', 'Several columns'],
  ['Name,Quiz', 'no column "HW". It has "Name", "Quiz".'],
  ['Name,HW\n"A,1', 'row 2'],
  ['PK\x03\x04', 'Export it as CSV'],
])('a roster that will not do is refused: %j', (roster, message) =>
  expect(() => s.gradesUpload(roster, 'HW', [])).toThrow(message),
);

test('a name is turned round only where the whole class has it so', () => {
  const roster = 'First name,Last name,HW\nLi,Wei,□\nAnn,Two,□\n';
  expect(filled(roster, 'HW', classFrom('Moodle', ['1', 'Wei Li'], ['2', 'Ann Two']))).toEqual(['9', '2.5']);
  expect(filled(roster, 'HW', classFrom('Moodle', ['1', 'Wei Li'], ['2', 'Two Ann']))).toEqual(['1.5', '2.5']);
});
