/** Runs a `.ts`, `.js` or `.mjs` file in this process. It gets our own copy of the library, wherever it lies. */
import { createRequire } from 'node:module';
import { resolve } from 'node:path';
import type * as Jiti from 'jiti';
import { decodeText } from '@stateproof/jflap';
import { DefinitionError, StateproofError } from '@stateproof/kernel';
import { defaultExportOf } from './isolation/serving.js';
import { byImportName, LIBRARY, type Exports, type Library } from './library.js';
import { runPlain } from './plain-modules.js';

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
  const label = `module-${Math.random()}`;
  const packages = byImportName({ ...LIBRARY, ...library });
  const isTypeScript = /ts$/i.test(path);
  const cache = {};
  let exported: Exports;
  try {
    const source = decodeText(content);
    exported =
      (await runPlain(source, isTypeScript, packages, label)) ??
      (await runWithJiti(source, isTypeScript, packages, filename, cache));
  } catch (cause) {
    throw inModule(name, [filename, label], cause);
  }
  return { value: defaultExportOf(exported, name), files: [...new Set([filename, ...Object.keys(cache)])] };
}

/** The module's exports. Each file that it imports becomes a key of `cache`. */
async function runWithJiti(
  source: string,
  isTypeScript: boolean,
  virtualModules: Library,
  filename: string,
  cache: Jiti.ModuleCache,
): Promise<Exports> {
  // With `import`, Node would first scan all of jiti's text for the names that it exports.
  const { createJiti } = createRequire(import.meta.url)('jiti') as typeof Jiti;
  const jiti = createJiti(filename, { virtualModules, fsCache: false, moduleCache: false, interopDefault: false });
  const ext = isTypeScript ? '.ts' : '.js';
  return (await jiti.evalModule(source, { filename, cache, ext, async: true, forceTranspile: true })) as Exports;
}

/** `places` are what a stack trace may call the module. */
function inModule(name: string, places: readonly string[], cause: unknown): StateproofError {
  if (cause instanceof DefinitionError) return cause.within(`The definition in ${name}`);
  const { message = String(cause), stack = '' } = cause instanceof Error ? cause : {};
  const line = places.flatMap((place) => stack.split(`${place}:`).at(1)?.match(/^\d+/) ?? []).at(0);
  const reason = message
    .split('Require stack:')[0]
    .trimEnd()
    .replace(/(?<!\S)\S+:\d+:\d+$/, '')
    .trimEnd();
  return new StateproofError(`${name}${line ? `, line ${line}` : ''}: ${reason}`, { cause });
}
