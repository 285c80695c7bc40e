/** Runs a `.ts`, `.js` or `.mjs` file in this process. It gets our own copy of the library, wherever it lies. */
import { createRequire } from 'node:module';
import { resolve } from 'node:path';
import type * as Jiti from 'jiti';
import { decodeText } from '@stateproof/jflap';
import { DefinitionError, StateproofError } from '@stateproof/kernel';
import { defaultExportOf } from './isolation/serving.js';
import { byImportName, LIBRARY, type Exports, type Library } from './library.js';

export interface LoadedModule {
  readonly value: unknown;
  /** The files that it imported, itself included. */
  readonly files: readonly string[];
}

/** With `import`, Node would first scan all of its text for the names that it exports. */
export const loadJiti = (): typeof Jiti => createRequire(import.meta.url)('jiti') as typeof Jiti;

/** @internal The module's default export. `name` is what errors call the file, and `library` adds or replaces packages. */
export async function runModule(
  path: string,
  content: Uint8Array,
  name = path,
  library: Library = {},
): Promise<LoadedModule> {
  const { createJiti } = loadJiti();
  const filename = resolve(path);
  const virtualModules = byImportName({ ...LIBRARY, ...library });
  const jiti = createJiti(filename, { virtualModules, fsCache: false, moduleCache: false, interopDefault: false });
  const cache = {};
  let exported: Exports;
  try {
    const options = { filename, cache, ext: /ts$/i.test(path) ? '.ts' : '.js', async: true, forceTranspile: true };
    exported = (await jiti.evalModule(decodeText(content), options)) as Exports;
  } catch (cause) {
    throw inModule(name, filename, cause);
  }
  return { value: defaultExportOf(exported, name), files: Object.keys(cache) };
}

function inModule(name: string, filename: string, cause: unknown): StateproofError {
  if (cause instanceof DefinitionError) return cause.within(`The definition in ${name}`);
  const { message = String(cause), stack = '' } = cause instanceof Error ? cause : {};
  const line = stack.split(`${filename}:`).at(1)?.match(/^\d+/)?.[0];
  const reason = message.replace(/\s*(Require stack:[^]*|\S+:\d+:\d+\s*)$/, '');
  return new StateproofError(`${name}${line ? `, line ${line}` : ''}: ${reason}`, { cause });
}
