/** Compares each built package's declarations, less their comments, with `api/`. With `--write`, it updates `api/`. */
import { spawnSync } from 'node:child_process';
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import ts from 'typescript';

const printer = ts.createPrinter({ removeComments: true });
const withoutHashes = (text) => text.replace(/-[\w-]{8}\.(js|d\.ts)\b/g, '.$1');

function reportOf(name) {
  const folder = `packages/${name}/dist`;
  const files = readdirSync(folder).filter((file) => file.endsWith('.d.ts') && file !== 'internal.d.ts');
  const parts = files.sort().map((file) => {
    const source = ts.createSourceFile(file, readFileSync(`${folder}/${file}`, 'utf8'), ts.ScriptTarget.Latest);
    const text = printer.printFile(source).replace(/^ *private .*\n/gm, '');
    // One name to a line, so that a difference is easy to see.
    return `// ${file}\n${text.replace(/^export \{ (.*) \};$/gm, (_, names) => `export {\n    ${names.replaceAll(', ', ',\n    ')}\n};`)}`;
  });
  return withoutHashes(parts.join('\n'));
}

const packages = readdirSync('packages', { withFileTypes: true }).filter((entry) => entry.isDirectory());
mkdirSync('api', { recursive: true });
for (const { name } of packages) {
  const path = `api/${name}.txt`;
  const report = reportOf(name);
  if (/\bany\b/.test(report)) throw new Error(`The API of ${name} has an "any".`);
  if (process.argv.includes('--write')) writeFileSync(path, report);
  else if (
    spawnSync('diff', ['-u', path, '-'], { input: report, stdio: ['pipe', 'inherit', 'inherit'] }).status !== 0
  ) {
    console.error(
      `The API of ${name} has changed. If that breaks no program, run "npm run api" and commit the result.`,
    );
    process.exitCode = 1;
  }
}
