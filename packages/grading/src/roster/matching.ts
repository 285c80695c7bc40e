/** Finds a student's row in a gradebook. The system's own id decides where the gradebook has it, and only otherwise the name. */
import type { Grade } from '../grade.js';

type Rows = readonly (readonly string[])[];

const LOGIN = /^(username|user ?name|sis login id|login( id)?)$/i;
const NUMBER = /^(sis user id|id number|orgdefinedid|org defined id|student id|sid)$/i;
const EMAIL = /^e-?mail( address)?$/i;
const FULL_NAME = /^(student|name|full ?name|student name)$/i;
const NAME_PARTS = [/^first ?name$/i, /^(last ?name|surname)$/i];

/** By system: the columns that can hold a download's id, the surest first. Brightspace's numbers are in none. */
const ID_COLUMNS: Readonly<Record<string, readonly RegExp[]>> = {
  Canvas: [/^ID$/],
  Blackboard: [LOGIN, NUMBER],
  Gradescope: [NUMBER],
  'GitHub Classroom': [/github[ _](user|login|handle)|^github$/i, LOGIN],
};

const plain = (id: string): string => id.replace(/^#/, '').normalize().toLowerCase();

const wordsOf = (name: string): string[] =>
  name
    .normalize('NFD')
    .replace(/[\p{M}'’]/gu, '')
    .toLowerCase()
    .match(/[\p{L}\p{N}]+/gu) ?? [];

/** The given name comes first, also if it was written "One, Student". */
const partsOf = (name: string): string[] => name.split(',').reverse().flatMap(wordsOf);

/** For each grade, the numbers of the rows that could be its student's. Row 0 is the header. */
export function rowsFor(rows: Rows, grades: readonly Grade[], system?: string): number[][] {
  const columnsLike = (pattern: RegExp): number[] => [...rows[0].keys()].filter((i) => pattern.test(rows[0][i]));
  const indexed = (keysOf: (row: readonly string[]) => readonly string[]): Map<string, number[]> => {
    const index = new Map<string, number[]>();
    for (const [i, row] of rows.entries())
      for (const key of i === 0 ? [] : new Set(keysOf(row)))
        if (key !== '') index.set(key, [...(index.get(key) ?? []), i]);
    return index;
  };
  const byColumns = (...patterns: RegExp[]): Map<string, number[]> => {
    const columns = patterns.flatMap(columnsLike);
    return indexed((row) => columns.map((i) => plain(row[i] ?? '')));
  };

  // Moodle's worksheet begins with "Participant 11", in the user's language.
  const participantIn = ([first = '']: readonly string[]): string[] =>
    /^\p{L}[^\d@]*(\d+)$/u.exec(first)?.slice(1) ?? [];
  const isWorksheet =
    rows.slice(1).every((row) => row.join('') === '' || participantIn(row).length > 0) &&
    ![LOGIN, FULL_NAME, ...NAME_PARTS].some((pattern) => pattern.test(rows[0][0]));
  const byId =
    system === 'Moodle' && isWorksheet
      ? indexed(participantIn)
      : (ID_COLUMNS[system ?? ''] ?? []).map((pattern) => byColumns(pattern)).find(({ size }) => size > 0);
  const byEmail = byColumns(EMAIL, LOGIN);
  const byAnything = byColumns(/^ID$/, LOGIN, NUMBER, EMAIL);
  const [full, parts] = [columnsLike(FULL_NAME), NAME_PARTS.flatMap((pattern) => columnsLike(pattern).slice(0, 1))];
  const namesIn = (row: readonly string[]): string[][] =>
    parts.length === 2 ? [parts.flatMap((i) => wordsOf(row[i] ?? ''))] : full.map((i) => partsOf(row[i] ?? ''));
  const [givenFirst, familyFirst] = [
    indexed((row) => namesIn(row).map((words) => words.join(''))),
    indexed((row) =>
      namesIn(row).flatMap((words) =>
        words.slice(1).map((_, i) => [...words.slice(i + 1), ...words.slice(0, i + 1)].join('')),
      ),
    ),
  ];
  const keyOf = ({ student, name = student }: Grade): string => partsOf(name).join('');
  // Wei Li is not Li Wei. But Canvas, and some other sites, put every family name first.
  const found = (index: ReadonlyMap<string, number[]>): number =>
    grades.filter((grade) => index.has(keyOf(grade))).length;
  const byName = system === 'Canvas' || found(familyFirst) > Math.max(1, found(givenFirst)) ? familyFirst : givenFirst;

  return grades.map((grade) => {
    const { student, id, email } = grade;
    const named = byName.get(keyOf(grade)) ?? [];
    // A folder may be named after any of these.
    if (id === undefined) return [...new Set([...(byAnything.get(plain(student)) ?? []), ...named])];
    const sure = [...new Set([...(byId?.get(plain(id)) ?? []), ...(byEmail.get(plain(email ?? '')) ?? [])])];
    return sure.length > 0 || byId ? sure : named;
  });
}
