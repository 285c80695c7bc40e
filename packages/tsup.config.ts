/** Builds the package in the current folder. */
import { existsSync } from 'node:fs';
import { defineConfig } from 'tsup';

export default defineConfig({
  entry: ['src/index.ts', 'src/bin.ts'].filter((file) => existsSync(file)),
  format: 'esm',
  target: 'node20',
  clean: true,
  dts: { entry: 'src/index.ts' },
});
