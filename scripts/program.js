/** TypeScript's view of some files and all that they import, with the packages resolved to their sources. */
import { existsSync } from 'node:fs';
import { dirname } from 'node:path';
import { fileURLToPath } from 'node:url';
import ts from 'typescript';

const config = fileURLToPath(new URL('../tsconfig.json', import.meta.url));

export function programOf(files, more = {}) {
  const { options } = ts.parseJsonConfigFileContent(
    ts.readConfigFile(config, (path) => ts.sys.readFile(path)).config,
    ts.sys,
    dirname(config),
    undefined,
    config,
  );
  return ts.createProgram(files, { ...options, ...more });
}

export const filesIn = (folders) =>
  folders.filter(existsSync).flatMap((folder) => ts.sys.readDirectory(folder, ['.ts', '.tsx']));
