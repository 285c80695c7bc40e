/** Bundles the web pages of the packages that are named, each into a module that its package imports as text. */
import { writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';
import { buildSync } from 'esbuild';

const at = (path) => fileURLToPath(new URL(`../${path}`, import.meta.url));

function bundle(entry) {
  const options = {
    bundle: true,
    minify: true,
    write: false,
    charset: 'utf8',
    target: 'es2022',
    logLevel: 'error',
    tsconfig: at('tsconfig.json'),
  };
  return buildSync({ ...options, entryPoints: [at(`packages/${entry}`)] }).outputFiles[0].text.trim();
}

// Inside a <script>, "<!--" changes how the rest is parsed.
const inline = (entry) => bundle(entry).replaceAll('<!--', '\\x3c!--');

const PAGES = {
  diagram: () => ({
    script: inline('diagram/page/main.ts'),
    style: bundle('diagram/page/style.css'),
    bundledKinds: ['dfa', 'nfa', 'mealy', 'moore', 'rg', 'cfg', 'csg', 'pda', 'tm', 'mttm', 'ctm'],
  }),
  // Its worker holds the diagram's page, which must be built first.
  lab: () => ({
    script: inline('lab/page/main.ts'),
    style: bundle('lab/page/style.css'),
    worker: gzipSync(bundle('lab/page/worker/main.ts')).toString('base64'),
  }),
};

for (const name of process.argv.slice(2)) {
  const lines = Object.entries(PAGES[name]()).map(
    ([part, value]) => `export const ${part} = ${JSON.stringify(value)};\n`,
  );
  writeFileSync(at(`packages/${name}/src/page-script.js`), lines.join(''));
}
