/**
 * Holds us to what was released. `api/released.txt` lists every exported name with its members, and a hash of each file
 * in `test/consumers` and `test/saved`. This fails if a line of it is no longer true. With `--write`, it adds the new
 * lines, and it never removes one.
 */
import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import ts from 'typescript';
import { programOf } from './program.js';

const LIST = 'api/released.txt';

function exportedNames() {
  const modules = [
    'src/index.ts',
    ...readdirSync('packages').flatMap((name) =>
      ['index', 'arbitraries', 'matchers'].map((entry) => `packages/${name}/src/${entry}.ts`),
    ),
  ].filter(existsSync);
  const program = programOf(modules);
  const checker = program.getTypeChecker();
  const isOurs = (member) =>
    (member.declarations ?? []).every(
      (node) =>
        !node.getSourceFile().fileName.includes('node_modules') &&
        !(ts.getCombinedModifierFlags(node) & ts.ModifierFlags.Private),
    );
  return modules.flatMap((path) =>
    checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(path))).flatMap((exported) => {
      const symbol = exported.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(exported) : exported;
      const type =
        symbol.flags & ts.SymbolFlags.Type ? checker.getDeclaredTypeOfSymbol(symbol) : checker.getTypeOfSymbol(symbol);
      const members = checker.getPropertiesOfType(type).filter(isOurs);
      const name = `${path.replace(/^packages\/|src\/|\/?index\.ts$|\.ts$/g, '').replace(/\/$/, '') || 'stateproof'} ${exported.name}`;
      return [name, ...members.map((member) => `${name}.${member.name}`)];
    }),
  );
}

const keptFiles = () =>
  ['test/consumers', 'test/saved'].flatMap((folder) =>
    readdirSync(folder).map((name) => {
      const text = readFileSync(`${folder}/${name}`, 'utf8').replaceAll('\r\n', '\n');
      return `${folder}/${name} ${createHash('sha256').update(text).digest('hex').slice(0, 16)}`;
    }),
  );

const released = existsSync(LIST)
  ? readFileSync(LIST, 'utf8')
      .split(/\r?\n/)
      .filter((line) => line !== '')
  : [];
const now = new Set([...exportedNames(), ...keptFiles()]);
const all = [...new Set([...released, ...now])].sort();
const gone = released.filter((line) => !now.has(line));
if (gone.length > 0) {
  console.error(`These were released, and are gone or changed:\n  ${gone.join('\n  ')}`);
  process.exitCode = 1;
} else if (process.argv.includes('--write')) writeFileSync(LIST, `${all.join('\n')}\n`);
else if (all.length > released.length) {
  console.error(`${LIST} lacks some new names or files. Run "npm run api" and commit the result.`);
  process.exitCode = 1;
}
