/** The root package bundles every workspace package, each as a subpath. */
import { execFileSync } from 'node:child_process';
import { mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { defineConfig, type Options } from 'tsup';
import { keeping } from './packages/tsup.config.js';
import tsconfig from './tsconfig.json' with { type: 'json' };

const libraries = {
  index: 'src/index.ts',
  arbitraries: 'packages/testing/src/arbitraries.ts',
  matchers: 'packages/testing/src/matchers.ts',
  ...Object.fromEntries(
    readdirSync('packages', { withFileTypes: true })
      .filter((entry) => entry.isDirectory())
      .map(({ name }) => [name, `packages/${name}/src/index.ts`]),
  ),
};

/**
 * Given sources, tsup keeps a compiler in memory for each entry's folder, which takes gigabytes. So one run of tsc
 * writes all the declarations, and tsup only joins them. Checking the types is the job of `npm run typecheck`.
 */
function declarations(): Options['dts'] {
  const folder = mkdtempSync(join(tmpdir(), 'stateproof-types-'));
  process.on('exit', () => rmSync(folder, { recursive: true, force: true }));
  const flags = ['--noEmit', 'false', '--declaration', '--emitDeclarationOnly', '--noCheck'];
  const args = ['node_modules/typescript/bin/tsc', ...flags, '--rootDir', '.', '--outDir', folder];
  execFileSync(process.execPath, args, { stdio: 'inherit' });

  const declarationOf = (source: string): string => join(folder, source.replace(/\.ts$/, '.d.ts'));
  const paths = Object.entries(tsconfig.compilerOptions.paths).map(
    ([name, [source]]) => [name, [declarationOf(source)]] as const,
  );
  return {
    entry: Object.fromEntries(Object.entries(libraries).map(([name, source]) => [name, declarationOf(source)])),
    compilerOptions: { paths: Object.fromEntries(paths) },
  };
}

export default defineConfig((options) => ({
  entry: {
    ...libraries,
    bin: 'packages/cli/src/bin.ts',
    'sandbox-child': 'packages/grading/src/sandbox-child.ts',
    'helper-thread': 'packages/grading/src/helper-thread.ts',
    'verify-child': 'packages/cli/src/verify-child.ts',
  },
  ...keeping('packages/formats/src/libraries.cjs', 'packages/jflap/src/libraries.cjs'),
  format: 'esm',
  target: 'node20',
  splitting: true,
  clean: true,
  dts: options.dts === false ? false : declarations(),
}));
