/** The two scripts that Gradescope runs: one to build the image, and one for each submission. */
import { runsModules } from '../isolation/node-releases.js';
import { FAILED_RESULTS } from './results.js';

const shellQuoted = (text: string): string => `'${text.replaceAll("'", "'\\''")}'`;

/** Node comes as a package of npm's that holds only the program, so no install script has to run. */
export const SET_UP = `#!/usr/bin/env bash
# The library comes in the zip, so all that is needed is a maintained Node that can run students' modules.
set -euo pipefail
cd "$(dirname "$0")"
PATH="$PWD/runtime/bin:$PATH"
runs_modules=${shellQuoted(String(runsModules))}
has_node() {
  node -e "const release = process.versions.node; process.exit(parseInt(release) >= $1 && ($runs_modules)(release) ? 0 : 1)" 2>/dev/null
}
fail() {
  if has_node 20; then echo "setup.sh: $1 The image's own, older Node will be used." >&2; exit 0; fi
  echo "setup.sh: $1 Choose an Ubuntu or Debian image, or one with Node 24 or later." >&2
  exit 1
}
if has_node 22; then exit 0; fi

if ! command -v npm >/dev/null; then
  command -v apt-get >/dev/null || fail "This image has neither apt-get nor npm, so Node cannot be installed."
  { apt-get update && DEBIAN_FRONTEND=noninteractive apt-get install -y npm; } || fail "apt-get could not install npm."
fi
case "$(uname -m)" in aarch64 | arm64) processor=arm64 ;; *) processor=x64 ;; esac
mkdir -p runtime
(cd runtime && npm pack --silent --ignore-scripts --fetch-retries 1 "node-linux-$processor@24" >/dev/null &&
  tar xzf ./*.tgz --strip-components 1 && rm ./*.tgz) || fail "Node 24 could not be downloaded."
runtime/bin/node --version || { rm -r runtime; hash -r; fail "Node 24 does not run on this image."; }
`;

/** `folder` is where the `command` runs, and counts from the zip's root. */
export const runScript = (folder: string, command: readonly string[]): string => `#!/usr/bin/env bash
# Gradescope copies this file to /autograder, beside source, submission and results.
set -euo pipefail
cd "$(dirname "$0")"
mkdir -p results
# The grader replaces this, unless it fails.
echo ${shellQuoted(JSON.stringify(FAILED_RESULTS))} >results/results.json
PATH="$PWD/source/runtime/bin:$PATH"
cd ${shellQuoted(`source/${folder}`)}
exec node ${command.map(shellQuoted).join(' ')}
`;
