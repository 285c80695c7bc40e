/** People's names, as gradebooks and downloads write them. */
import { columnsLike, type Roster, type Row } from './roster.js';

export const FULL_NAME = /^(student|name|full ?name|student name)$/i;
export const NAME_PARTS = [/^first ?name$/i, /^(last ?name|surname)$/i];

export const wordsOf = (name: string): string[] =>
  name
    .normalize('NFD')
    .replace(/[\p{M}'’ʻʼ]/gu, '')
    .toLowerCase()
    .match(/[\p{L}\p{N}]+/gu) ?? [];

/** The given name comes first, also if it was written "One, Student". */
export const partsOf = (name: string): string[] => name.split(',').reverse().flatMap(wordsOf);

/** Gives a row's names, as they are written. `otherwise` is the column to take if no header says "name". */
export function namesIn(roster: Roster, otherwise?: number): (row: Row) => string[] {
  const parts = NAME_PARTS.flatMap((pattern) => columnsLike(roster, pattern).slice(0, 1));
  if (parts.length === 2) return (row) => [parts.map((i) => row[i].replaceAll(',', '')).join(' ')];
  const columns = columnsLike(roster, FULL_NAME);
  if (columns.length === 0 && otherwise !== undefined) columns.push(otherwise);
  return (row) => columns.map((i) => row[i]);
}

/** Whether the names have the same words, or one has all the other's. */
export function isSameName(a: string, b: string): boolean {
  const first = wordsOf(a);
  const second = wordsOf(b);
  if (first.length === 0 || second.length === 0) return false;
  if (first.join('') === second.join('')) return true;
  return first.every((word) => second.includes(word)) || second.every((word) => first.includes(word));
}

/** Whether they have a word in common, as Bob Smith and Robert Smith do. Canvas runs the words of `given` together. */
export function isLikeName(given: string, listed: string): boolean {
  const words = wordsOf(given);
  const joined = words.join('');
  const isShared = (word: string): boolean => words.includes(word) || joined.startsWith(word) || joined.endsWith(word);
  return isSameName(given, listed) || wordsOf(listed).some((word) => word.length > 1 && isShared(word));
}
