/**
 * The releases of Node on which a module can be confined.
 *
 * The others find a package only if all of node_modules may be read. That would show a student's code the instructor's
 * other packages, and whatever their links lead to.
 */
import { StateproofError } from '@stateproof/kernel';

export const NODES_FOR_MODULES = '20.19.5 or a later 20, 22.13 or a later 22, or 23.3 or later';

/** `setup.sh` runs the text of this function, so it uses nothing from outside itself. */
export function runsModules(release: string): boolean {
  const [major, minor, patch] = release.split('.').map(Number);
  if (major === 20) return minor > 19 || (minor === 19 && patch >= 5);
  if (major === 22) return minor >= 13;
  if (major === 23) return minor >= 3;
  return major > 23;
}

export function requireNodeForModules(name: string): void {
  const release = process.versions.node;
  if (runsModules(release)) return;
  throw new StateproofError(
    `${name} is a module, which Node ${release} cannot run safely, so nothing was marked. Use Node ${NODES_FOR_MODULES}.`,
  );
}
