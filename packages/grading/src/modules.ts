/** Runs a `.ts`, `.js` or `.mjs` file in this process. It gets our own copy of the library, wherever it lies. */
import { createRequire } from 'node:module';
import { resolve } from 'node:path';
import type * as Jiti from 'jiti';
import {
  byImportName,
  defaultExportOf,
  LIBRARY,
  ModuleError,
  positionInStack,
  type Exports,
  type Library,
} from '@stateproof/exercise/internal';
import { decodeText } from '@stateproof/jflap';
import { DefinitionError, type StateproofError } from '@stateproof/kernel';
import { messageOf } from '@stateproof/kernel/internal';

export interface LoadedModule {
  readonly value: unknown;
  /** The files that it imported, itself included. */
  readonly files: readonly string[];
}

/** @internal The module's default export. `name` is what errors call the file, and `library` adds or replaces packages. */
export async function runModule(
  path: string,
  content: Uint8Array,
  name = path,
  library: Library = {},
): Promise<LoadedModule> {
  const filename = resolve(path);
  const virtualModules = byImportName({ ...LIBRARY, ...library });
  // With `import`, Node would first scan all of jiti's text for the names that it exports.
  const { createJiti } = createRequire(import.meta.url)('jiti') as typeof Jiti;
  const jiti = createJiti(filename, { virtualModules, fsCache: false, moduleCache: false, interopDefault: false });
  const ext = /ts$/i.test(path) ? '.ts' : '.js';
  // Each file that the module imports becomes a key of this.
  const cache: Jiti.ModuleCache = {};
  let exported: Exports;
  try {
    const source = decodeText(content);
    exported = (await jiti.evalModule(source, { filename, cache, ext, async: true, forceTranspile: true })) as Exports;
  } catch (cause) {
    throw inModule(name, filename, cause);
  }
  return { value: defaultExportOf(exported, name), files: [...new Set([filename, ...Object.keys(cache)])] };
}

/** jiti keeps each line where it was, but not each column. */
function inModule(name: string, filename: string, cause: unknown): StateproofError {
  if (cause instanceof DefinitionError) return cause.within(`The definition in ${name}`);
  const line = positionInStack(cause, filename)?.line;
  const reason = withoutPaths(messageOf(cause));
  return new ModuleError(name, reason, { line }, { cause });
}

/** Node and jiti end their own errors with paths on this machine, and have no field for the rest. */
function withoutPaths(text: string): string {
  return text
    .split('Require stack:')[0]
    .trimEnd()
    .replace(/(?<!\S)\S+:\d+:\d+$/, '')
    .trimEnd();
}
