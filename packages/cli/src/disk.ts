/** Reading and writing files, with errors that a person can act on. */
import {
  chmodSync,
  closeSync,
  mkdirSync,
  openSync,
  readSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { LARGEST_FILE } from '@stateproof/formats';
import { StateproofError } from '@stateproof/kernel';

const CAUSES: Readonly<Record<string, string>> = {
  ENOENT: 'there is no such file or folder',
  EEXIST: 'it exists already, and was left as it is',
  EISDIR: 'it is a folder',
  ENOTDIR: 'part of its path is not a folder',
  EACCES: 'permission is denied',
  EPERM: 'permission is denied',
  EROFS: 'the disk is read-only',
  ENOSPC: 'the disk is full',
};

function failure(action: string, path: string, cause: unknown): StateproofError {
  const { code = '', message } = cause as NodeJS.ErrnoException;
  return new StateproofError(`Cannot ${action} ${path}: ${CAUSES[code] ?? message}.`, { cause });
}

/** Reads in pieces, so that a pipe works and an endless device is refused. */
export function readBytes(path: string): Uint8Array {
  const pieces: Buffer[] = [];
  let file: number | undefined;
  try {
    file = openSync(path, 'r');
    for (let size = 0; size <= LARGEST_FILE;) {
      const piece = Buffer.allocUnsafe(2 ** 16);
      const length = readSync(file, piece);
      if (length === 0) return Buffer.concat(pieces);
      pieces.push(piece.subarray(0, length));
      size += length;
    }
    throw new Error(`it is larger than ${LARGEST_FILE / 2 ** 20} MB`);
  } catch (error) {
    throw failure('read', path, error);
  } finally {
    if (file !== undefined) closeSync(file);
  }
}

/** Writes beside the target and then renames, so that a failure leaves an existing file as it was. */
export function writeAtomically(path: string, content: string | Uint8Array): void {
  let draft: string | undefined;
  try {
    const existing = statSync(path, { throwIfNoEntry: false });
    if (existing && !existing.isFile()) return writeFileSync(path, content);
    const target = existing ? realpathSync(path) : path;
    draft = join(dirname(target), `.${basename(target).slice(0, 100)}.${process.pid}.tmp`);
    writeFileSync(draft, content, { flush: true });
    if (existing) chmodSync(draft, existing.mode);
    renameSync(draft, target);
  } catch (error) {
    if (draft) rmSync(draft, { force: true });
    throw failure('write', path, error);
  }
}

/** Writes all the files or, if any exists already, none. */
export function createFiles(files: Readonly<Record<string, string>>): void {
  const created: string[] = [];
  for (const [path, content] of Object.entries(files)) {
    try {
      mkdirSync(dirname(path), { recursive: true });
      writeFileSync(path, content, { flag: 'wx' });
      created.push(path);
    } catch (error) {
      for (const earlier of created) rmSync(earlier);
      throw failure('write', path, error);
    }
  }
}
