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
  const [filename, label] = [resolve(path), `module-${Math.random()}`];
  const [virtualModules, isTypeScript] = [byImportName({ ...LIBRARY, ...library }), /ts$/i.test(path)];
  const cache = {};
  let exported: Exports | undefined;
  try {
    const source = decodeText(content);
    exported = await runPlain(source, isTypeScript, virtualModules, label);
    // With `import`, Node would first scan all of jiti's text for the names that it exports.
    exported ??= (await (createRequire(import.meta.url)('jiti') as typeof Jiti)
      .createJiti(filename, { virtualModules, fsCache: false, moduleCache: false, interopDefault: false })
      .evalModule(source, {
        filename,
        cache,
        ext: isTypeScript ? '.ts' : '.js',
        async: true,
        forceTranspile: true,
      })) as Exports;
  } catch (cause) {
    throw inModule(name, [filename, label], cause);
  }
  return { value: defaultExportOf(exported, name), files: [...new Set([filename, ...Object.keys(cache)])] };
}

/** `places` are what a stack trace may call the module. */
function inModule(name: string, places: readonly string[], cause: unknown): StateproofError {
  if (cause instanceof DefinitionError) return cause.within(`The definition in ${name}`);
  const { message = String(cause), stack = '' } = cause instanceof Error ? cause : {};
  const line = places.flatMap((place) => stack.split(`${place}:`).at(1)?.match(/^\d+/) ?? []).at(0);
  const reason = message.replace(/\s*(Require stack:[^]*|\S+:\d+:\d+\s*)$/, '');
  return new StateproofError(`${name}${line ? `, line ${line}` : ''}: ${reason}`, { cause });
}
