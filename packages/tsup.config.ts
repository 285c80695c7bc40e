/** Builds the package in the current folder. */
import { existsSync } from 'node:fs';
import { copyFile } from 'node:fs/promises';
import { defineConfig, type Options } from 'tsup';

const present = (...names: string[]): string[] =>
  names.map((name) => `src/${name}.ts`).filter((file) => existsSync(file));

const libraries = present('index', 'arbitraries', 'matchers');

/** The file that loads libraries on demand must stay CommonJS, so it is copied and not bundled. */
export const keeping = (file: string): Options => ({
  esbuildPlugins: [
    {
      name: 'libraries',
      setup: (build) =>
        build.onResolve({ filter: /\/libraries\.cjs$/ }, () => ({ path: './libraries.cjs', external: true })),
    },
  ],
  onSuccess: () => (existsSync(file) ? copyFile(file, 'dist/libraries.cjs') : Promise.resolve()),
});

export default defineConfig({
  ...keeping('src/libraries.cjs'),
  entry: [...libraries, ...present('bin', 'verify-child', 'sandbox-child', 'helper-thread')],
  format: 'esm',
  target: 'node20',
  clean: true,
  dts: { entry: libraries },
});
