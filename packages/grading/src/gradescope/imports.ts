/** All that an assignment imports, in turn: its own files of any kind, and packages. */
import { readFileSync, statSync } from 'node:fs';
import { isBuiltin } from 'node:module';
import { dirname, join, resolve } from 'node:path';
import { packageFolder } from '../installation.js';

const SPECIFIER = /\b(?:from|import|import\s*\(|require\s*\(|new URL\s*\()\s*(['"`])([^'"`\n]+)\1/g;
const ENDINGS = ['', '.ts', '.js', '.mjs', '.cjs', '.mts', '.cts', '.json', '/index.ts', '/index.js'];

const isFile = (path: string): boolean => {
  try {
    return statSync(path).isFile();
  } catch {
    return false;
  }
};

/** Imports are found in the text. What is named only at run time is missed, which the trial run shows. */
export function importsOf(roots: readonly string[]): { files: string[]; packages: Map<string, string> } {
  const [files, packages] = [new Set(roots.map((file) => resolve(file))), new Map<string, string>()];
  for (const file of files) {
    if (!/\.[cm]?[jt]s$/i.test(file) || !isFile(file)) continue;
    const code = readFileSync(file, 'utf8').replace(/^\s*(?:\/\/.*|import\s+type\b[^;'"]*['"].*)/gm, '');
    for (const [whole, , specifier] of code.matchAll(SPECIFIER)) {
      if (specifier.startsWith('.') || whole.startsWith('new')) {
        const stems = [specifier, specifier.replace(/js$/, 'ts')].map((stem) => join(dirname(file), stem));
        const found = stems.flatMap((stem) => ENDINGS.map((ending) => stem + ending)).find(isFile);
        if (found) files.add(found);
      } else if (!isBuiltin(specifier) && !/^@?stateproof(\/|$)/.test(specifier)) {
        const name = specifier.split('/', specifier.startsWith('@') ? 2 : 1).join('/');
        const folder = /^[@\w]/.test(name) && packageFolder(name, dirname(file));
        if (folder) packages.set(name, folder);
      }
    }
  }
  return { files: [...files], packages };
}
