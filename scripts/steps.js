/** Installing and building, each done only if it is out of date. They write only to standard error. */
import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const root = fileURLToPath(new URL('..', import.meta.url));

/** Runs `command` unless the first of `stamps` shows that it has already run on the same `inputs`. */
function ensure(what, stamps, inputs, command) {
  const hash = createHash('sha256');
  for (const file of inputs) hash.update(file).update(readFileSync(join(root, file)));
  const digest = hash.digest('hex');
  const first = join(root, stamps[0]);
  if (existsSync(first) && readFileSync(first, 'utf8') === digest) return;
  console.error(`${what}…`);
  const { status, stdout, stderr } = spawnSync(command, { cwd: root, shell: true, encoding: 'utf8' });
  if (status !== 0) {
    console.error(`${stdout}${stderr}\n"${command}" failed.`);
    process.exit(2);
  }
  for (const stamp of stamps) writeFileSync(join(root, stamp), digest);
}

const packages = readdirSync(join(root, 'packages')).map((name) => `packages/${name}/src`);
const sources = ['src', 'packages/diagram/page', ...packages]
  .filter((folder) => existsSync(join(root, folder)))
  .flatMap((folder) => readdirSync(join(root, folder), { recursive: true }).map((file) => join(folder, file)))
  .filter((file) => !file.endsWith('page-script.js') && statSync(join(root, file)).isFile());

const settings = [
  'tsup.config.ts',
  'tsconfig.json',
  'package-lock.json',
  'scripts/build-page.js',
  'scripts/notices.js',
];
const inputs = [...settings, ...sources.sort()];

export function install() {
  ensure('Installing', ['node_modules/.installed'], ['package-lock.json'], 'npm ci --ignore-scripts --include=dev');
}

/** Enough to run the command and the tests. */
export function build() {
  ensure('Building', ['dist/.built'], inputs, 'npm run build -- --no-dts');
}

/** What a package needs. */
export function buildWithTypes() {
  ensure('Building', ['dist/.typed', 'dist/.built'], inputs, 'npm run build');
}
