/** Runs the tests of the sandbox and the command on the releases of Node that are named. */
import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { withNode } from './other-nodes.js';

const TESTS = ['e2e/grading/sandbox', 'e2e/grading/command', 'e2e/grading/downloads', 'e2e/command/commands'];

const scratch = mkdtempSync(join(tmpdir(), 'stateproof-nodes-'));
process.on('exit', () => rmSync(scratch, { recursive: true, force: true }));

for (const release of process.argv.slice(2)) {
  const options = { env: withNode(release, scratch), stdio: 'inherit' };
  spawnSync('node', ['--version'], options);
  if (spawnSync('node', ['node_modules/vitest/vitest.mjs', 'run', ...TESTS], options).status !== 0)
    process.exitCode = 1;
}
