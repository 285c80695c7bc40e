/** `npm start -- ARGS` runs the command. With no arguments, it checks the paper's two DFAs. */
import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { root } from './set-up.js';

const stateproof = (args, cwd) =>
  spawnSync(process.execPath, [join(root, 'dist/bin.js'), ...args], { cwd, stdio: 'inherit' }).status ?? 2;

if (process.argv.length > 2) process.exit(stateproof(process.argv.slice(2), process.env.INIT_CWD));

const reference = 'a|a(a|b)*a';
console.log('Two answers to "the words that start and end with a".');
const statuses = ['first-try.ts', 'second-try.ts'].map((name) => {
  const file = `examples/starts-and-ends-with-a/${name}`;
  console.log(`\n$ stateproof check ${file} --against-regex '${reference}'`);
  return stateproof(['check', file, '--against-regex', reference], root);
});
// The first is meant to be refuted.
process.exit(statuses[0] === 1 && statuses[1] === 0 ? 0 : 2);
