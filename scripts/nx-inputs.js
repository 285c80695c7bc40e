/**
 * An nx plugin. A package's tests also import shared oracles, and packages that its sources do not need. This follows
 * their imports, so that the cached results of `test` and `lint` depend on just those files and packages.
 */
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join, posix, sep } from 'node:path';

function inputsOf(workspace, project) {
  const folder = join(workspace, project, 'test');
  const names = existsSync(folder) ? readdirSync(folder, { recursive: true }) : [];
  const files = new Set(
    names.filter((name) => name.endsWith('.ts')).map((name) => `${project}/test/${name.replaceAll(sep, '/')}`),
  );
  const packages = new Set([project.split('/')[1]]);
  for (const file of files) {
    for (const [, id] of readFileSync(join(workspace, file), 'utf8').matchAll(
      /^(?:import|export|\}) [^'\n]*?from '([^']+)'/gm,
    )) {
      const path = posix.join(posix.dirname(file), id);
      if (id.startsWith('.')) files.add(existsSync(join(workspace, path)) ? path : path.replace(/js$/, 'ts'));
      else if (/^@?stateproof/.test(id)) packages.add(id.split('/')[1] ?? 'cli');
    }
  }
  for (const name of packages) {
    const { dependencies, devDependencies } = JSON.parse(
      readFileSync(join(workspace, 'packages', name, 'package.json'), 'utf8'),
    );
    for (const id of Object.keys({ ...dependencies, ...devDependencies }))
      if (id.startsWith('@stateproof/')) packages.add(id.split('/')[1]);
  }
  // Tests that run the command hand it the examples, and one reads the manual.
  const data = packages.has('standard') ? ['examples/**/*', 'test/cases/*', 'docs/formats.md', 'src/*'] : [];
  const shared = [...files].filter((file) => !file.startsWith(`${project}/`));
  return [
    'default',
    'toolchain',
    { input: 'production', projects: [...packages].sort().map((name) => `@stateproof/${name}`) },
    ...[...shared.sort(), ...data].map((path) => `{workspaceRoot}/${path}`),
  ];
}

export const createNodes = [
  'packages/*/package.json',
  (manifests, _options, { workspaceRoot }) =>
    manifests.map((manifest) => {
      const project = posix.dirname(manifest);
      const inputs = inputsOf(workspaceRoot, project);
      return [manifest, { projects: { [project]: { targets: { test: { inputs }, lint: { inputs } } } } }];
    }),
];
