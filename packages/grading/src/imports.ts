/** All that an assignment imports, in turn: its own files of any kind, and packages. */
import { readFileSync, statSync } from 'node:fs';
import { isBuiltin } from 'node:module';
import { dirname, join, resolve } from 'node:path';
import { packageFolder } from './installation.js';

const SPECIFIER = /\b(?:from|import|import\s*\(|require\s*\(|new URL\s*\()\s*(['"`])([^'"`\n]+)\1/g;
const ENDINGS = ['', '.ts', '.js', '.mjs', '.cjs', '.mts', '.cts', '.json', '/index.ts', '/index.js'];

const isFile = (path: string): boolean => {
  try {
    return statSync(path).isFile();
  } catch {
    return false;
  }
};

/** @internal What a module imports, as far as its text shows: a file of its own, or else a package. Ours and Node's are left out. */
export function importsIn(file: string): { specifier: string; file?: string; package?: string }[] {
  if (!/\.[cm]?[jt]s$/i.test(file) || !isFile(file)) return [];
  const code = readFileSync(file, 'utf8').replace(/^[ \t]*(?:\/\/.*|import\s+type\b[^;'"]{0,2000}['"].*)/gm, '');
  return [...code.matchAll(SPECIFIER)].flatMap(([whole, , specifier]): ReturnType<typeof importsIn> => {
    if (specifier.startsWith('.') || whole.startsWith('new')) {
      const stems = [specifier, specifier.replace(/js$/, 'ts')].map((stem) => join(dirname(file), stem));
      const found = stems.flatMap((stem) => ENDINGS.map((ending) => stem + ending)).find(isFile);
      return found ? [{ specifier, file: found }] : [];
    }
    if (isBuiltin(specifier) || !/^[@\w]/.test(specifier) || /^@?stateproof(\/|$)/.test(specifier)) return [];
    return [{ specifier, package: specifier.split('/', specifier.startsWith('@') ? 2 : 1).join('/') }];
  });
}

/** What is named only at run time is missed, which a trial run shows. */
export function importsOf(roots: readonly string[]): { files: string[]; packages: Map<string, string> } {
  const files = new Set(roots.map((file) => resolve(file)));
  const packages = new Map<string, string>();
  for (const file of files) {
    for (const found of importsIn(file)) {
      const folder = found.package && packageFolder(found.package, dirname(file));
      if (found.file) files.add(found.file);
      if (folder) packages.set(found.package as string, folder);
    }
  }
  return { files: [...files], packages };
}
