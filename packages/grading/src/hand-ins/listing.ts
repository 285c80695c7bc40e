/** Lists a folder as it comes. Links are never followed, and nothing is passed over without a word. */
import { readdirSync, type Dirent } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { StateproofError } from '@stateproof/kernel';

export interface Entry {
  /** With `/` between its parts. A folder's ends in one. */
  readonly name: string;
  /** Where its content is on disk. */
  readonly path: string;
  readonly isLink: boolean;
  /** It is of the sort that systems and editors leave behind. */
  readonly isLitter?: boolean;
  /** Why it cannot be read, such as "is damaged". */
  readonly fault?: string;
}

export const MOST_ENTRIES = 100_000;
const DEEPEST = 8;
const LITTER = /^(\.|__MACOSX$|node_modules$|thumbs\.db$|desktop\.ini$|~\$)|(~|\.bak|\.swp|\.tmp)$/i;

export const isLitter = (part: string): boolean => LITTER.test(part);
export const isFile = ({ name, isLitter }: Entry): boolean => !isLitter && name !== '' && !name.endsWith('/');

/** By code unit, which unlike a locale's order is the same everywhere. */
export const inOrder = (a: string, b: string): number => Number(a > b) - Number(a < b);

/** Paths in `ignore` are the instructor's own. */
export function listFolder(folder: string, ignore: readonly string[] = []): Entry[] {
  const ignored = new Set(ignore.map((path) => resolve(path)));
  const entries: Entry[] = [];
  const visit = (prefix: string, depth: number): void => {
    for (const found of contentsOf(join(folder, prefix))) {
      const entry = {
        name: prefix + found.name,
        path: join(folder, prefix, found.name),
        isLink: found.isSymbolicLink(),
      };
      if (ignored.size > 0 && ignored.has(resolve(entry.path))) continue;
      if (entries.length === MOST_ENTRIES) throw new StateproofError(`${folder} has more than 100,000 files.`);
      if (isLitter(found.name)) entries.push({ ...entry, isLitter: true });
      else if (found.isFile() || entry.isLink) entries.push(entry);
      else if (!found.isDirectory()) entries.push({ ...entry, fault: 'is not an ordinary file' });
      else if (depth === DEEPEST) entries.push({ ...entry, fault: `is a folder that lies ${DEEPEST} deep` });
      else {
        entries.push({ ...entry, name: `${entry.name}/` });
        visit(`${entry.name}/`, depth + 1);
      }
    }
  };
  visit('', 1);
  return entries;
}

function contentsOf(folder: string): Dirent[] {
  try {
    return readdirSync(folder, { withFileTypes: true }).sort((a, b) => inOrder(a.name, b.name));
  } catch (cause) {
    throw new StateproofError(`Cannot read the folder ${folder} (${(cause as NodeJS.ErrnoException).code}).`, {
      cause,
    });
  }
}

/** Some of the files round one that is marked alone. That may lie anywhere, so the search is short and never fails. */
export function filesBeside(path: string): Entry[] {
  const files: Entry[] = [];
  const folders = [''];
  for (const prefix of folders) {
    try {
      for (const found of contentsOf(join(dirname(path), prefix)).filter(({ name }) => !isLitter(name))) {
        const name = prefix + found.name;
        if (files.length + folders.length > 2000) return files;
        if (found.isFile()) files.push({ name, path: join(dirname(path), name), isLink: false });
        else if (found.isDirectory() && name.split('/').length < 3) folders.push(`${name}/`);
      }
    } catch {
      // A folder that cannot be read has nothing to import.
    }
  }
  return files;
}
