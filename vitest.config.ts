import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';

const here = (path: string): string => fileURLToPath(new URL(path, import.meta.url));

export default defineConfig({
  resolve: {
    alias: [
      { find: /^stateproof$/, replacement: here('src/index.ts') },
      { find: /^@stateproof\/(\w+)\/(\w+)$/, replacement: here('packages/$1/src/$2.ts') },
      { find: /^@stateproof\/(\w+)$/, replacement: here('packages/$1/src/index.ts') },
    ],
  },
  test: {
    include: ['**/*.test.ts'],
    setupFiles: ['test/seed.ts'],
    isolate: false,
    // Each package's run would otherwise compile the same sources again.
    experimental: { fsModuleCache: true },
    maxWorkers: 2,
    // The searches make many short-lived objects, and more room for those means fewer collections.
    execArgv: ['--min-semi-space-size=32', '--max-semi-space-size=32'],
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
});
