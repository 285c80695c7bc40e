/** Runs TypeScript in a browser. Types are stripped and not checked, as in the command. */
import * as exercise from '@stateproof/exercise';
import { quote, StateproofError } from '@stateproof/kernel';
import { defaultExportOf } from '../../../grading/src/isolation/serving.js';
import { byImportName, LIBRARY, type Exports, type Library } from '../../../grading/src/library.js';
import { withoutTypes } from '../../../grading/src/type-stripping.js';
import type { Module } from '../lab-data.js';

type Body = (require: (specifier: string) => unknown, exports: object, module: object) => unknown;

const AsyncFunction = (async () => Promise.resolve()).constructor;
/** What `new Function` puts before the body. */
const LINES_BEFORE = 2;

const compiled = (source: string, name: string, Maker: unknown = Function): Body => {
  const code = withoutTypes(source, 'commonjs');
  return (Maker as (...parts: string[]) => Body)(
    'require',
    'exports',
    'module',
    `${code}\n//# sourceURL=${encodeURIComponent(name)}`,
  );
};

function requiring(library: Library): (specifier: string) => Exports {
  const packages = byImportName({ ...library, grading: { ...exercise } });
  return (specifier) => {
    if (Object.hasOwn(packages, specifier)) return packages[specifier];
    throw new StateproofError(`${quote(specifier)} cannot be imported in a browser.`);
  };
}

/** A student's module, which can import only the library. An error's message begins with its line, if that is known. */
export async function runAnswer(source: string, name: string, library: Library = LIBRARY): Promise<unknown> {
  const module = { exports: {} };
  try {
    await compiled(source, name, AsyncFunction)(requiring(library), module.exports, module);
  } catch (cause) {
    const {
      message = String(cause),
      stack = '',
      loc,
    } = (cause ?? {}) as Partial<Error> & { loc?: { line: number; column: number } };
    const line =
      Number(
        stack
          .split(`${encodeURIComponent(name)}:`)
          .at(1)
          ?.match(/^\d+/)?.[0],
      ) - LINES_BEFORE;
    const place = loc ? `line ${loc.line}, column ${loc.column}: ` : line > 0 ? `line ${line}: ` : '';
    throw new StateproofError(place + (loc ? message.replace(/ \(\d+:\d+\)$/, '.') : message), { cause });
  }
  return defaultExportOf(module.exports, name);
}

/** Gives the default export of any of the instructor's modules. */
export function loaderOf(modules: readonly Module[]): (i: number) => unknown {
  const loaded = new Map<number, { exports: Exports }>();
  const fromLibrary = requiring(LIBRARY);
  const load = (i: number): Exports => {
    const { name, source, imports } = modules[i];
    if (!loaded.has(i)) {
      const module = { exports: name.endsWith('.json') ? (JSON.parse(source) as Exports) : {} };
      loaded.set(i, module);
      const require = (specifier: string): Exports =>
        Object.hasOwn(imports, specifier) ? load(imports[specifier]) : fromLibrary(specifier);
      if (!name.endsWith('.json')) compiled(source, name)(require, module.exports, module);
    }
    return loaded.get(i)?.exports as Exports;
  };
  return (i) => defaultExportOf(load(i), modules[i].name);
}
