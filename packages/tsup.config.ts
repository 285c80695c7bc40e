/** Builds the package in the current folder. */
import { existsSync, readFileSync } from 'node:fs';
import { writeFile } from 'node:fs/promises';
import { defineConfig, type Options } from 'tsup';

const present = (...names: string[]): string[] =>
  names.map((name) => `src/${name}.ts`).filter((file) => existsSync(file));

const libraries = present('index', 'arbitraries', 'matchers');

/** The files that load libraries on demand must stay CommonJS, so they are joined into one and not bundled. */
export const keeping = (...files: string[]): Options => ({
  esbuildPlugins: [
    {
      name: 'libraries',
      setup: (build) =>
        build.onResolve({ filter: /\/libraries\.cjs$/ }, () => ({ path: './libraries.cjs', external: true })),
    },
  ],
  async onSuccess() {
    const texts = files.filter((file) => existsSync(file)).map((file) => readFileSync(file, 'utf8'));
    if (texts.length > 0) await writeFile('dist/libraries.cjs', texts.join(''));
  },
});

export default defineConfig({
  ...keeping('src/libraries.cjs'),
  entry: [...libraries, ...present('bin', 'verify-child', 'sandbox-child', 'helper-thread')],
  format: 'esm',
  target: 'node20',
  clean: true,
  dts: { entry: libraries },
});
