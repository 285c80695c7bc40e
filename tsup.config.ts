/** The root package bundles every workspace package, each as a subpath. */
import { readdirSync } from 'node:fs';
import { defineConfig } from 'tsup';
import { keeping } from './packages/tsup.config.js';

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

export default defineConfig((options) => ({
  entry: {
    ...libraries,
    bin: 'packages/cli/src/bin.ts',
    'sandbox-child': 'packages/grading/src/sandbox-child.ts',
    'helper-thread': 'packages/grading/src/helper-thread.ts',
    'verify-child': 'packages/cli/src/verify-child.ts',
  },
  ...keeping(
    'packages/formats/src/libraries.cjs',
    'packages/jflap/src/libraries.cjs',
    'packages/grading/src/sucrase.cjs',
  ),
  format: 'esm',
  target: 'node20',
  splitting: true,
  clean: true,
  dts: options.dts === false ? false : { entry: libraries },
}));
