/** Files that the student opens. The worker turns each into text, which replaces a sheet's answer. */
import { unzipSync, type UnzipFileInfo } from 'fflate';
import type { Word } from '@stateproof/kernel';
import { andThen, change, tell, type Change } from './change.js';
import { replaceAnswer } from './checking.js';
import type { GivenFile } from './events.js';
import { openSheet } from './sheets.js';
import type { NamedFile, Opening, Workspace } from './state.js';

const LARGEST_FILE = 5 * 2 ** 20;

const stemOf = (name: string): string => name.replace(/\.\w+$/, '');

export function openFile(state: Workspace, file: GivenFile): Change {
  if (file.size > LARGEST_FILE) return tell(state, `${file.name} is larger than 5 MB.`);
  return change(state, { type: 'readFile', file });
}

export function unpack(state: Workspace, file: NamedFile): Change {
  let files: NamedFile[];
  try {
    files = answersIn(state, file);
  } catch (error) {
    return tell(state, (error as Error).message);
  }
  if (files.length === 0) return tell(state, `${file.name} has no answer to this assignment.`);
  return askForText(state, { files, at: 0, notes: [] });
}

/** A zip that Download saved brings back all its answers. */
function answersIn({ data, sheets }: Workspace, file: NamedFile): NamedFile[] {
  if (data.mode === 'free' || !/\.zip$/i.test(file.name)) return [file];
  const isAnswer = ({ name, originalSize }: UnzipFileInfo): boolean =>
    originalSize <= LARGEST_FILE && sheets.some(({ id }) => id === stemOf(name));
  return Object.entries(unzipSync(file.content, { filter: isAnswer })).map(([name, content]) => ({ name, content }));
}

/** A file is for the problem that it is named after, or else for the open sheet. */
function askForText(state: Workspace, opening: Omit<Opening, 'sheet'>): Change {
  const { name, content } = opening.files[opening.at];
  const named = state.sheets.find(({ id, problem }) => problem && id.toLowerCase() === stemOf(name).toLowerCase());
  const sheet = named ?? state.sheet;
  const alphabet = sheet.problem?.fields.expects as Word | undefined;
  return change(
    { ...state, opening: { ...opening, sheet } },
    { type: 'ask', job: 'opened', args: [name, content, alphabet, sheet.problem?.takes === 'text'] },
  );
}

export function takeText(state: Workspace, text: string, newNotes: readonly string[]): Change {
  if (!state.opening) return change(state);
  const { files, at, sheet } = state.opening;
  const notes = [...state.opening.notes, ...newNotes];
  const onSheet = sheet === state.sheet ? change(state) : openSheet(state, sheet);
  const replaced = andThen(onSheet, (next) => replaceAnswer(next, text));
  if (at + 1 < files.length) return andThen(replaced, (next) => askForText(next, { files, at: at + 1, notes }));

  const names = files.map(({ name }) => name).join(', ');
  const notice = [`Opened ${names}. Ctrl+Z in the editor brings back what was there.`, ...notes].join(' ');
  return andThen(replaced, (next) => tell({ ...next, opening: undefined }, notice));
}
