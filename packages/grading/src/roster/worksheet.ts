/**
 * Moodle's grading worksheet. Its headers are in the user's language, but its columns have one order: the participant, the
 * name unless marking is blind, further ids, the status, the group if there is one, a marker, the grade and the maximum.
 */
import type { Grade } from '../grade.js';
import { FULL_NAME, NAME_PARTS, wordsOf } from './people.js';
import { columnsLike, rowsBy, type Roster, type Row } from './roster.js';

export interface Worksheet {
  /** The 11 of "Participant 11". */
  readonly numberIn: (row: Row) => string | undefined;
  /** Whether a name in the download is only the word that blind marking puts for everybody. */
  readonly isBlind: (name: string) => boolean;
  readonly nameColumn?: number;
}

const GROUP = /^(group|gruppe|groupe|grupo|gruppo|groep)$/i;
const OF_PEOPLE = /marker|grader|tutor|partner|comment|bewerter|évaluateur/i;
const STATUS = /^(status|statut|estado|stato)$/i;

export function worksheetOf(roster: Roster): Worksheet | undefined {
  const { headers, rows, column } = roster;
  const [at = 0] = columnsLike(roster, /^identifier$/i);
  if ([/^user ?name$|login/i, FULL_NAME, ...NAME_PARTS].some((pattern) => pattern.test(headers[at]))) return undefined;
  const numberIn = (row: Row): string | undefined => /^\p{L}[^\d@]*(\d+)$/u.exec(row[at])?.[1];
  const participants = rows.filter((row) => numberIn(row) !== undefined);
  if (participants.length === 0 || 2 * participants.length < rows.filter((row) => row[at] !== '').length)
    return undefined;

  const word = wordsOf(participants[0][at].replace(/\d/g, '')).join('');
  // Older versions put the group's name and a dash first.
  const isBlind = (name: string): boolean =>
    [name, name.slice(name.lastIndexOf('-') + 1)].some((each) =>
      [word, 'participant'].includes(wordsOf(each).join('')),
    );
  const next = at + 1;
  const hasNames = next < column && ![GROUP, STATUS, /mail|number/i].some((pattern) => pattern.test(headers[next]));
  return { numberIn, isBlind, nameColumn: hasNames ? next : undefined };
}

/** In a folder's name, Moodle puts a space for `_`, escapes `&`, and leaves out the signs that a disk may refuse. */
const groupKey = (name: string): string =>
  name
    .normalize()
    .toLowerCase()
    .replace(/amp;|[\s_&<>"`|':\\/*?]/g, '');

export interface Groups {
  /** The rows of the group that has the hand-in's name. */
  readonly membersOf: (grade: Grade) => number[];
  /** Whether these rows show that they are of several groups with one name. */
  readonly areSeveral: (members: readonly number[]) => boolean;
}

/**
 * Under a header in another language, the column of groups is known by its place in the `worksheet`, and by holding the
 * download's names. A column of partners or markers may hold those too, so give no `worksheet` if any hand-in is a person's.
 */
export function groupsIn(roster: Roster, grades: readonly Grade[], worksheet?: Worksheet): Groups | undefined {
  const namesOfHandIns = new Set(grades.map(({ name = '' }) => groupKey(name)));
  const indexOf = (column: number): Map<string, number[]> => rowsBy(roster, (row) => [groupKey(row[column])]);
  const holdsHandIns = (column: number): boolean => [...indexOf(column).keys()].some((key) => namesOfHandIns.has(key));
  const names = [FULL_NAME, ...NAME_PARTS].flatMap((pattern) => columnsLike(roster, pattern));
  const beforeGrade = worksheet ? [roster.column - 2, roster.column - 1] : [];
  const possible = beforeGrade.filter((i) => !OF_PEOPLE.test(roster.headers[i] ?? ''));
  const column =
    columnsLike(roster, GROUP).at(0) ?? possible.find((i) => i > 1 && !names.includes(i) && holdsHandIns(i));
  if (column === undefined) return undefined;

  const index = indexOf(column);
  const status = columnsLike(roster, STATUS).at(0);
  // The members of one group share a submission, and so the first part of their status.
  const describe = (row: Row): string => `${row[column]}\n${status === undefined ? '' : row[status].split(' - ')[0]}`;
  return {
    membersOf: ({ name = '' }) => index.get(groupKey(name)) ?? [],
    areSeveral: (members) => new Set(members.map((i) => describe(roster.rows[i]))).size > 1,
  };
}
