/** Gathers the instructor's modules that a page must run. Their paths on this machine stay out of it. */
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { basename, resolve } from 'node:path';
import { importsIn } from '@stateproof/grading';
import type { Module } from '../lab-data.js';

/** The roots come first, in their order. */
export function modulesOf(roots: readonly string[]): Module[] {
  const paths = roots.map((root) => resolve(root));
  const modules: Module[] = [];
  for (const path of paths) {
    const imports = importsIn(path).flatMap(({ specifier, file = inPackage(specifier, path) }) => {
      if (file === undefined) return [];
      if (!paths.includes(file)) paths.push(file);
      return [[specifier, paths.indexOf(file)] as const];
    });
    modules.push({ name: basename(path), source: readFileSync(path, 'utf8'), imports: Object.fromEntries(imports) });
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
