/** Where the library and all that it depends on lie. */
import { existsSync, readFileSync, realpathSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

export interface InstalledPackage {
  readonly name: string;
  readonly folder: string;
  /** The paths by which other packages find it, which are links under pnpm and in a workspace. */
  readonly aliases: readonly string[];
  /** What of the folder it needs. Ours is often a checkout, with assignments and hand-ins beside the build. */
  readonly parts: readonly string[];
}

/** The nearest of the folder and its ancestors that holds `path`. */
function holderOf(path: string, from: string): string | undefined {
  for (let folder = from; ; folder = dirname(folder)) {
    if (existsSync(join(folder, path))) return folder;
    if (folder === dirname(folder)) return undefined;
  }
}

/** Where Node would find the package from that folder. */
export function packageFolder(name: string, from: string): string | undefined {
  const holder = holderOf(join('node_modules', name, 'package.json'), from);
  return holder && realpathSync(join(holder, 'node_modules', name));
}

/** The package that holds the file at `url` comes first. */
export function installedPackages(url: string): InstalledPackage[] {
  const folders = new Map<string, string[]>([
    [realpathSync(holderOf('package.json', dirname(fileURLToPath(url))) as string), []],
  ]);
  const packages: InstalledPackage[] = [];
  for (const [folder, aliases] of folders) {
    const { name, dependencies = {} } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8')) as {
      name: string;
      dependencies?: object;
    };
    packages.push({
      name,
      folder,
      aliases,
      parts: /^(stateproof$|@stateproof\/)/.test(name) ? ['package.json', 'dist'] : ['.'],
    });
    for (const path of Object.keys(dependencies).map((dependency) => join('node_modules', dependency))) {
      const holder = holderOf(path, folder);
      if (!holder) continue;
      const alias = join(holder, path);
      const real = realpathSync(join(holder, path));
      if (!folders.has(real)) folders.set(real, []);
      if (alias !== real) folders.get(real)?.push(alias);
    }
  }
  return packages;
}
