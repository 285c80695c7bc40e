/** Fetches other releases of Node from npm, for the checks that must hold on all of them. */
import { execFileSync } from 'node:child_process';
import { mkdirSync, readdirSync } from 'node:fs';
import { delimiter, join } from 'node:path';

/** The environment in which `node` is that release, which is unpacked in `folder`. */
export function withNode(release, folder) {
  const cwd = join(folder, `node-${release}`);
  mkdirSync(cwd, { recursive: true });
  execFileSync('npm', ['pack', '--silent', `node-${process.platform}-${process.arch}@${release}`], { cwd });
  execFileSync('tar', ['xzf', readdirSync(cwd)[0], 'package/bin/node'], { cwd });
  return { ...process.env, PATH: join(cwd, 'package', 'bin') + delimiter + process.env.PATH };
}
