/** Runs a user's `.ts`, `.js` or `.mjs` file. It gets our own copy of the library, wherever it lies. */
import { resolve } from 'node:path';
import { DefinitionError, StateproofError } from '@stateproof/kernel';
import { decodeText } from '@stateproof/jflap';
import { readBytes } from './disk.js';

export const isModule = (path: string): boolean => /\.[cm]?[jt]s$/i.test(path);

export async function importModule(path: string): Promise<Record<string, unknown>> {
  const [{ createJiti }, { library }] = await Promise.all([import('jiti'), import('./library.js')]);
  const filename = resolve(path);
  const jiti = createJiti(filename, {
    virtualModules: library,
    fsCache: false,
    moduleCache: false,
    interopDefault: false,
  });
  const bytes = readBytes(path);
  try {
    const options = { filename, ext: /ts$/i.test(path) ? '.ts' : '.js', async: true, forceTranspile: true };
    const exported = (await jiti.evalModule(decodeText(bytes), options)) as Record<string, unknown>;
    return exported;
  } catch (cause) {
    throw inModule(path, cause);
  }
}

export async function importDefault(path: string, what: string): Promise<unknown> {
  const exported = await importModule(path);
  if (exported.default !== undefined) return exported.default;
  if ('kind' in exported || 'name' in exported) return exported; // module.exports = …
  const [name = `your${what[0].toUpperCase()}${what.slice(1)}`] = Object.keys(exported);
  throw new StateproofError(`${path} has no default export. End it with: export default ${name};`);
}

function inModule(path: string, cause: unknown): StateproofError {
  if (cause instanceof DefinitionError)
    return new DefinitionError(cause.what, cause.faults, `The definition in ${path}`);
  const { message = String(cause), stack = '' } = cause instanceof Error ? cause : {};
  const line = stack
    .split(`${resolve(path)}:`)
    .at(1)
    ?.match(/^\d+/)?.[0];
  const reason = message.replace(/\s*(Require stack:[^]*|\S+:\d+:\d+\s*)$/, '');
  return new StateproofError(`${path}${line ? `, line ${line}` : ''}: ${reason}`, { cause });
}
