import { readFileSync } from 'node:fs';
import { buildSync } from 'esbuild';
import { expect, test } from 'vitest';
import * as s from 'stateproof';
import { noticesOf } from '../../../scripts/notices.js';
import { folderWith, root } from '../../../test/support/folders.js';
import { labPage } from '../src/write/lab-page.js';

const footerOf = (page) => page.slice(page.lastIndexOf('<footer id="licences"'));
const copyrightOf = (folder) => /^Copyright.*\w/m.exec(readFileSync(`${root}${folder}/LICENSE`, 'utf8'))![0];

test("the lab has the notices of its own script's packages, and of its worker's", async () => {
  const footer = footerOf(await labPage());
  for (const folder of ['.', 'node_modules/fflate', 'node_modules/js-yaml'])
    expect(footer).toContain(copyrightOf(folder));
  for (const text of ['== @codemirror/view', '== saxes', 'Michael Daines', 'Eclipse Public License', 'Expat is'])
    expect(footer).toContain(text);
  expect(footer).not.toContain(root);
});

test("a diagram's page bundles only our own code, and has its licence", async () => {
  const footer = footerOf(await s.toHtml(s.regex('a')));
  expect([footer.match(/^== .*|(?<=>)== .*/gm)!.length, footer.includes(copyrightOf('.'))]).toEqual([1, true]);
});

function noticesWith(files) {
  const at = folderWith({
    'package.json': { name: 'ours', version: '1.0.0', license: 'MIT' },
    'main.js': "import { used } from '@of/used'; import 'idle'; console.log(used);",
    'node_modules/@of/used/index.js': 'export const used = Math.random();',
    'node_modules/idle/index.js': 'export const idle = 1;',
    'node_modules/idle/package.json': { name: 'idle' },
    'node_modules/@of/used/package.json': { name: '@of/used', version: '2.0.0' },
    ...files,
  });
  const options = { entryPoints: ['main.js'], absWorkingDir: at(), bundle: true, write: false, metafile: true };
  return noticesOf([buildSync(options).metafile], at());
}

test('a notice stays text, and only what is in the page has one', () => {
  const notices = noticesWith({ 'node_modules/@of/used/COPYING': '</pre><script>A & B' });
  expect(notices).toContain('== @of/used 2.0.0 ==\n\n&#60;/pre&#62;&#60;script&#62;A &#38; B');
  expect(notices).not.toContain('idle');
});

test('a package that states no licence stops the build', () => {
  expect(() => noticesWith({})).toThrow('@of/used states no licence');
});
