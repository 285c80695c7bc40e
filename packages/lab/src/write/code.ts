/** Gathers and compiles the instructor's modules that a page must run. Their paths on this machine stay out of it. */
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { basename, resolve } from 'node:path';
import { importsIn } from '@stateproof/grading';
import type { Compile } from '../compiler/packed.js';
import type { Module } from '../lab-data.js';

const isScript = (name: string): boolean => /\.[cm]?[jt]s$/i.test(name);

/** The roots come first, in their order. */
export function modulesOf(roots: readonly string[], compile: Compile): Module[] {
  const paths = roots.map((root) => resolve(root));
  const modules: Module[] = [];
  for (const path of paths) {
    const imports = importsIn(path).flatMap(({ specifier, file = inPackage(specifier, path) }) => {
      if (file === undefined) return [];
      if (!paths.includes(file)) paths.push(file);
      return [[specifier, paths.indexOf(file)] as const];
    });
    const name = basename(path);
    const source = readFileSync(path, 'utf8');
    const code = isScript(name) ? compile(source, name).code : source;
    modules.push({ name, code, imports: Object.fromEntries(imports) });
  }
  return modules;
}

/** Nothing for a package that is not there. If it is needed, the trial of the page says so. */
function inPackage(specifier: string, from: string): string | undefined {
  try {
    return createRequire(from).resolve(specifier);
  } catch {
    return undefined;
  }
}
