/** Builds the package in the current folder. */
import { existsSync, readFileSync } from 'node:fs';
import { writeFile } from 'node:fs/promises';
import { basename } from 'node:path';
import { defineConfig, type Options } from 'tsup';

const present = (...names: string[]): string[] =>
  names.map((name) => `src/${name}.ts`).filter((file) => existsSync(file));

const libraries = present('index', 'internal', 'arbitraries', 'matchers');

/** The files that load libraries on demand must stay CommonJS, so they are not bundled. Those of one name are joined. */
export const keeping = (...files: string[]): Options => ({
  esbuildPlugins: [
    {
      name: 'libraries',
      setup: (build) =>
        build.onResolve({ filter: /^\..*\.cjs$/ }, ({ path }) => ({ path: `./${basename(path)}`, external: true })),
    },
  ],
  async onSuccess() {
    const found = files.filter((file) => existsSync(file));
    for (const name of new Set(found.map((file) => basename(file)))) {
      const texts = found.filter((file) => basename(file) === name).map((file) => readFileSync(file, 'utf8'));
      await writeFile(`dist/${name}`, texts.join(''));
    }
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
