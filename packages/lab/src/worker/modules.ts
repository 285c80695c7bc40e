/** Runs compiled modules in a browser. */
import {
  byImportName,
  defaultExportOf,
  LIBRARY,
  ModuleError,
  positionInStack,
  type Exports,
  type Library,
} from '@stateproof/exercise/internal';
import { quote, StateproofError } from '@stateproof/kernel';
import { functionOf, LINES_BEFORE } from '../compiler/function-of.js';
import type { Compiled } from '../compiler/packed.js';
import type { Module } from '../lab-data.js';

/** For a module that is not being marked as a hand-in. All of `grading` that can run in a browser is in `exercise`. */
const WHOLE_LIBRARY: Library = { ...LIBRARY, grading: LIBRARY.exercise };

const PARAMETERS = ['require', 'exports', 'module'];

function requiring(library: Library): (specifier: string) => Exports {
  const packages = byImportName(library);
  return (specifier) => {
    if (!Object.hasOwn(packages, specifier))
      throw new StateproofError(`${quote(specifier)} cannot be imported in a browser.`);
    // Unless it is marked as an ES module, compiled code gives it a default export, which it has not in the command.
    return Object.defineProperty({ ...packages[specifier] }, '__esModule', { value: true });
  };
}

/** The default export of a student's module, which can import only the library. */
export async function runAnswer({ code, lineAt }: Compiled, name: string, library = WHOLE_LIBRARY): Promise<unknown> {
  const module = { exports: {} };
  const address = encodeURIComponent(name);
  try {
    const body = functionOf(PARAMETERS, `${code}\n//# sourceURL=${address}`, { isAsync: true });
    await body(requiring(library), module.exports, module);
  } catch (cause) {
    const thrownAt = positionInStack(cause, address);
    const line =
      thrownAt && thrownAt.line > LINES_BEFORE ? lineAt(thrownAt.line - LINES_BEFORE, thrownAt.column) : undefined;
    const { message = String(cause) } = (cause ?? {}) as Partial<Error>;
    throw new ModuleError(name, message, { line }, { cause });
  }
  return defaultExportOf(module.exports, name);
}

/** Gives the default export of any of the instructor's modules. */
export function loaderOf(modules: readonly Module[]): (i: number) => unknown {
  const loaded = new Map<number, { exports: Exports }>();
  const fromLibrary = requiring(WHOLE_LIBRARY);
  const load = (i: number): Exports => {
    const known = loaded.get(i);
    if (known) return known.exports;
    const { name, code, imports } = modules[i];
    if (name.endsWith('.json')) {
      loaded.set(i, { exports: JSON.parse(code) as Exports });
      return load(i);
    }
    // It is listed before it runs, as two modules may import each other.
    const module = { exports: {} };
    loaded.set(i, module);
    const require = (specifier: string): Exports =>
      Object.hasOwn(imports, specifier) ? load(imports[specifier]) : fromLibrary(specifier);
    functionOf(PARAMETERS, code)(require, module.exports, module);
    return module.exports;
  };
  return (i) => defaultExportOf(load(i), modules[i].name);
}
