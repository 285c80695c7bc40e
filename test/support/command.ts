import { spawnSync } from 'node:child_process';
import { mkdirSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { main } from '@stateproof/cli';
import { root } from './folders.js';

export { folderWith, root } from './folders.js';

export async function stateproof(args, { isTTY = false, env = {} } = {}) {
  const output = { stdout: '', stderr: '' };
  const stream = (name) => ({
    isTTY,
    write(text) {
      output[name] += text;
    },
  });
  const status = await main(args, { stdout: stream('stdout'), stderr: stream('stderr'), env });
  return { status, ...output };
}

/** Runs the built command, in a process of its own. */
export function installed(args, cwd = root) {
  const { status, stdout, stderr } = spawnSync(process.execPath, [join(root, 'dist/bin.js'), ...args], {
    cwd,
    encoding: 'utf8',
  });
  return { status, stdout, stderr };
}

/** Makes the built package and Vitest importable from `folder`. */
function linkPackages(folder) {
  mkdirSync(join(folder, 'node_modules'));
  symlinkSync(root, join(folder, 'node_modules/stateproof'));
  symlinkSync(join(root, 'node_modules/vitest'), join(folder, 'node_modules/vitest'));
}

export function vitestIn(folder) {
  linkPackages(folder);
  const args = [
    join(root, 'node_modules/vitest/vitest.mjs'),
    'run',
    '--reporter=json',
    '--no-isolate',
    '--maxWorkers=1',
  ];
  return JSON.parse(spawnSync(process.execPath, args, { cwd: folder, encoding: 'utf8' }).stdout);
}
