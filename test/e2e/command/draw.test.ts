import { spawn } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { expect, onTestFinished, test } from 'vitest';
import { paperDfa } from '../../generators/finite.js';
import { folderWith, root, stateproof } from '../../support/command.js';

test.each([
  ['svg', '<svg'],
  ['DOT', 'digraph'],
  ['tex', '% Needs'],
  ['html', '<!doctype html>'],
])('draw writes .%s', async (extension, opening) => {
  const at = folderWith({ 'm.json': paperDfa });
  expect((await stateproof(['draw', at('m.json'), '-o', at(`out.${extension}`)])).status).toBe(0);
  expect(readFileSync(at(`out.${extension}`), 'utf8').startsWith(opening)).toBe(true);
});

test('draw names the formats, and the flag for its limit', async () => {
  const at = folderWith({ 'm.json': paperDfa });
  expect((await stateproof(['draw', at('m.json'), '-o', at('out.png')])).stderr).toContain('.svg, .dot, .tex or .html');
  expect((await stateproof(['draw', at('m.json'), '-o', at('out.svg'), '--max-nodes', '2'])).stderr).toContain(
    'raise --max-nodes',
  );
});

test('--watch redraws on each save, and keeps the last good picture', async () => {
  const source = (text) => `import { regex } from 'stateproof'; export default regex('${text}');`;
  const at = folderWith({ 'm.ts': source('x') });
  const child = spawn(process.execPath, [`${root}dist/bin.js`, 'draw', at('m.ts'), '-o', at('m.dot'), '--watch']);
  onTestFinished(() => void child.kill());
  let errors = '';
  child.stderr.on('data', (text) => {
    errors += text;
  });
  const picture = () => readFileSync(at('m.dot'), 'utf8');
  const patiently = { timeout: 30_000 };

  await expect.poll(picture, patiently).toContain(' x ');
  writeFileSync(at('m.ts'), source('(y'));
  await expect.poll(() => errors, patiently).toMatch(/never closed[^]*left as it was/);
  expect(picture()).toContain(' x ');
  writeFileSync(at('m.ts'), source('z'));
  await expect.poll(picture, patiently).toContain(' z ');
});
