/** Finds each student's file for each problem, in folders as they come. Links are never followed. */
import { readdirSync, type Dirent } from 'node:fs';
import { join, resolve } from 'node:path';
import type { Exercise } from '@stateproof/exercise';
import { quote, StateproofError } from '@stateproof/kernel';

export interface HandIn {
  readonly student: string;
  /** The folder that is the student's own. In a flat class folder there is none. */
  readonly folder?: string;
  readonly files: readonly StudentFile[];
}

export interface StudentFile {
  readonly path: string;
  /** Relative to the student's folder. */
  readonly name: string;
  readonly isLink: boolean;
}

const DEEPEST = 3;
const MOST_FILES = 2000;
const LITTER = /^(\.|__MACOSX$|node_modules$|thumbs\.db$|desktop\.ini$|~\$)|(~|\.bak|\.swp|\.tmp)$/i;
/** Tests and declarations. They are litter too, unless a problem's id ends that way. */
const BY_PRODUCT = /\.(test|spec|d)\.[cm]?[jt]s$/i;

const patterns = new WeakMap<readonly string[], RegExp>();

/** Matches the ending of a data file with one of the `extensions`, of text, or of a module. Notepad may have added another. */
function readableEnding(extensions: readonly string[]): RegExp {
  const data = extensions.map((extension) => extension.replace(/\W/g, '\\$&')).join('|');
  if (!patterns.has(extensions))
    patterns.set(extensions, new RegExp(`(${data})?(${data}|\\.(txt|xml|[cm]?[jt]s))$`, 'i'));
  return patterns.get(extensions) as RegExp;
}

/** By code unit, which unlike a locale's order is the same everywhere. */
const byName = (a: Dirent, b: Dirent): number => Number(a.name > b.name) - Number(a.name < b.name);

const entriesOf = (folder: string): Dirent[] =>
  readdirSync(folder, { withFileTypes: true })
    .filter(({ name }) => !LITTER.test(name))
    .sort(byName);

const stemOf = (name: string, ending: RegExp): string =>
  name
    .replace(/^.*\//, '')
    .replace(ending.test(name) ? ending : /\.\w+$/, '')
    .normalize();

export function handInAt(folder: string, student: string): HandIn {
  const files: StudentFile[] = [];
  const visit = (prefix: string, depth: number): void => {
    for (const entry of entriesOf(join(folder, prefix))) {
      const name = prefix + entry.name;
      if (files.length === MOST_FILES) return;
      if (entry.isFile() || entry.isSymbolicLink())
        files.push({ path: join(folder, name), name, isLink: entry.isSymbolicLink() });
      else if (entry.isDirectory() && depth < DEEPEST) visit(`${name}/`, depth + 1);
    }
  };
  readable(folder, () => visit('', 1));
  return { student, folder, files };
}

/** A folder for each student or, if `allowsFlat`, a file for each. Paths in `ignore` are no students. */
export function handInsIn(
  folder: string,
  allowsFlat: boolean,
  ignore: readonly string[],
  extensions: readonly string[],
): HandIn[] {
  const ignored = new Set(ignore.map((path) => resolve(path)));
  const handIns = new Map<string, HandIn>();
  for (const entry of readable(folder, () => entriesOf(folder)).filter(
    ({ name }) => !ignored.has(resolve(folder, name)),
  )) {
    const [path, isLink] = [join(folder, entry.name), entry.isSymbolicLink()];
    if (entry.isDirectory()) handIns.set(entry.name, handInAt(path, entry.name));
    else if (isLink && !entry.name.includes('.'))
      handIns.set(entry.name, { student: entry.name, files: [{ path, name: entry.name, isLink }] });
    else if (allowsFlat && (isLink || entry.isFile()) && !BY_PRODUCT.test(entry.name)) {
      const student = stemOf(entry.name, readableEnding(extensions));
      const earlier = handIns.get(student);
      if (!earlier?.folder)
        handIns.set(student, { student, files: [...(earlier?.files ?? []), { path, name: entry.name, isLink }] });
    }
  }
  if (handIns.size === 0)
    throw new StateproofError(`${folder} has no hand-ins. Answers lie at FOLDER/<student>/<id>.<extension>.`);
  return [...handIns.values()];
}

function readable<T>(folder: string, list: () => T): T {
  try {
    return list();
  } catch (cause) {
    throw new StateproofError(`Cannot read the folder ${folder} (${(cause as NodeJS.ErrnoException).code}).`, {
      cause,
    });
  }
}

export type Found =
  { readonly file: StudentFile } | { readonly status: 'missing' | 'invalid'; readonly message: string };

/** A second download, such as "q1 (1).jff", counts as a file for the problem too. An id may have dots in it. */
export function isNamed(name: string, id: string, extensions: readonly string[]): boolean {
  const base = name.replace(/^.*\//, '').normalize();
  const stems = [stemOf(name, readableEnding(extensions)), base.replace(/\.\w+$/, ''), base];
  return stems.some(
    (stem) =>
      stem
        .replace(/\s*\(\d+\)$/, '')
        .trim()
        .toLowerCase() === id.normalize().toLowerCase(),
  );
}

/** Whether there is a file that answers none of the problems, and so may be an answer under another name. */
export const hasUnusedFile = ({ folder, files }: HandIn, exercises: readonly Exercise[]): boolean =>
  folder !== undefined &&
  files.some(
    ({ name }) =>
      !BY_PRODUCT.test(name) && !exercises.some(({ problem, extensions }) => isNamed(name, problem.id, extensions)),
  );

/** A PDF beside the answer does not count as a second file. */
export function fileFor({ folder, files }: HandIn, { problem: { id }, extensions, sharedExtensions }: Exercise): Found {
  const named = files.filter(({ name }) => !folder || isNamed(name, id, extensions));
  const data = named.filter(({ name }) => readableEnding(extensions).test(name));
  const surest = data.filter(
    ({ name }) => !sharedExtensions.some((extension) => name.toLowerCase().endsWith(extension)),
  );
  const [file, ...others] = [surest, data].find(({ length }) => length > 0) ?? named;
  const listed = (some: readonly StudentFile[]): string =>
    some
      .slice(0, 10)
      .map(({ name }) => quote(name))
      .join(', ');
  if (!file)
    return {
      status: 'missing',
      message: `No file is named ${id}.${files.length > 0 ? ` The hand-in has ${listed(files)}.` : ''}`,
    };
  if (others.length > 0)
    return {
      status: 'invalid',
      message: `There are several files for this problem, so none was marked: ${listed([file, ...others])}.`,
    };
  return file.isLink
    ? { status: 'invalid', message: `${file.name} is a link, and links are not followed. Hand in the file itself.` }
    : { file };
}
