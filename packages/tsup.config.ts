/** Builds the package in the current folder. */
import { existsSync } from 'node:fs';
import { defineConfig } from 'tsup';

const present = (...names: string[]): string[] =>
  names.map((name) => `src/${name}.ts`).filter((file) => existsSync(file));

const libraries = present('index', 'arbitraries', 'matchers');

export default defineConfig({
  entry: [...libraries, ...present('bin', 'verify-child', 'sandbox-child', 'helper-thread')],
  format: 'esm',
  target: 'node20',
  clean: true,
  dts: { entry: libraries },
});
