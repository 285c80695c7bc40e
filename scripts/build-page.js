/** Bundles the step-through page, with the real simulators, into a module that the diagram package imports as text. */
import { writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { buildSync } from 'esbuild';

const at = (path) => fileURLToPath(new URL(`../${path}`, import.meta.url));

function bundle(entry) {
  const options = {
    bundle: true,
    minify: true,
    write: false,
    charset: 'utf8',
    target: 'es2022',
    tsconfig: at('tsconfig.json'),
  };
  return buildSync({ ...options, entryPoints: [at(`packages/diagram/page/${entry}`)] }).outputFiles[0].text.trim();
}

const exports = {
  // Inside a <script>, "<!--" changes how the rest is parsed.
  script: bundle('main.ts').replaceAll('<!--', '\\x3c!--'),
  style: bundle('style.css'),
  bundledKinds: ['dfa', 'nfa', 'mealy', 'moore', 'rg', 'cfg', 'csg', 'pda', 'tm', 'mttm', 'ctm'],
};
const lines = Object.entries(exports).map(([name, value]) => `export const ${name} = ${JSON.stringify(value)};\n`);
writeFileSync(at('packages/diagram/src/page-script.js'), lines.join(''));
