/** Gradescope's two formats: the results of one submission, and the autograder's zip. */
import { readdirSync, readFileSync, statSync } from 'node:fs';
import { dirname, join, relative, resolve, sep } from 'node:path';
import { zipSync, type Zippable } from 'fflate';
import { StateproofError } from '@stateproof/kernel';
import type { Assignment } from '@stateproof/exercise';
import type { Grade } from './grade.js';
import { installedPackages } from './installation.js';
import { feedbackText } from './reports/text.js';

export type Visibility = 'visible' | 'hidden' | 'after_due_date' | 'after_published';

export interface GradescopeResults {
  readonly tests: readonly { name: string; score: number; max_score: number; output: string; visibility: Visibility }[];
}

/** What `results.json` holds. */
export function gradescopeResults(
  assignment: Assignment,
  grade: Grade,
  visibility: Visibility = 'visible',
): GradescopeResults {
  const tests = grade.problems.map((problem, i) => {
    const { id, title = id, points } = assignment.problems[i];
    return { name: title, score: problem.score, max_score: points, output: feedbackText(problem), visibility };
  });
  return { tests };
}

export interface AutograderOptions {
  /** The assignment's module, and then the other files that it needs. */
  readonly files: readonly string[];
  /** Those of `files` that are plugins. */
  readonly plugins?: readonly string[];
  readonly visibility?: Visibility;
  /** A file of the package that has the command. Default: of this one, which is right for `stateproof`. */
  readonly from?: string;
}

const SET_UP = `#!/usr/bin/env bash
# The library comes in the zip, so all that is needed is Node 20 or later.
set -euo pipefail
cd "$(dirname "$0")"
if node -e 'process.exit(parseInt(process.versions.node) >= 20 ? 0 : 1)' 2>/dev/null; then exit 0; fi
apt-get update
DEBIAN_FRONTEND=noninteractive apt-get install -y nodejs npm
npm install --prefix runtime node@20
`;

const shellQuoted = (text: string): string => `'${text.replaceAll("'", "'\\''")}'`;

/** A zip with `setup.sh` and `run_autograder` at its root, the assignment, and the library with all its dependencies. */
export function autograderZip({
  files,
  plugins = [],
  visibility = 'visible',
  from = import.meta.url,
}: AutograderOptions): Uint8Array {
  const entries: Zippable = {};
  // A fixed time, so that the same inputs give the same zip.
  const add = (name: string, content: Uint8Array, mode = 0o644): void => {
    entries[name.replaceAll(sep, '/')] = [content, { os: 3, attrs: (0o100000 | mode) << 16, mtime: new Date(2000, 0) }];
  };

  let base = dirname(resolve(files[0]));
  while (files.some((file) => relative(base, file).startsWith(`..${sep}`))) base = dirname(base);
  const inZip = (file: string): string => join('assignment', relative(base, file)).replaceAll(sep, '/');
  for (const file of files) add(inZip(file), contentOf(file));

  const packages = installedPackages(from);
  for (const { name, folder, parts } of packages) {
    for (const file of parts.flatMap((part) => filesIn(join(folder, part))))
      add(join('node_modules', name, relative(folder, file)), contentOf(file));
  }

  const command = [
    `node_modules/${packages[0].name}/dist/bin.js`,
    'grade',
    inZip(files[0]),
    '../submission',
    '--gradescope',
    '../results/results.json',
    '--visibility',
    visibility,
  ];
  const run = `#!/usr/bin/env bash
# Gradescope copies this file to /autograder, beside source, submission and results.
set -euo pipefail
cd "$(dirname "$0")/source"
mkdir -p ../results
PATH="$PWD/runtime/node_modules/node/bin:$PATH"
exec node ${[...command, ...plugins.flatMap((plugin) => ['--plugin', inZip(plugin)])].map(shellQuoted).join(' ')}
`;
  add('setup.sh', Buffer.from(SET_UP), 0o755);
  add('run_autograder', Buffer.from(run), 0o755);
  return zipSync(entries);
}

function contentOf(file: string): Uint8Array {
  try {
    return readFileSync(file);
  } catch (cause) {
    throw new StateproofError(`Cannot read ${file} (${(cause as NodeJS.ErrnoException).code}).`, { cause });
  }
}

/** Types, source maps and hidden files are of no use at run time. */
function filesIn(path: string): string[] {
  if (!statSync(path).isDirectory()) return [path];
  const names = readdirSync(path).filter((name) => !/^\.|^node_modules$|\.map$|\.d\.[cm]?ts$/.test(name));
  return names.sort().flatMap((name) => filesIn(join(path, name)));
}
