/** Makes the README's diagram and screenshot. */
import { mkdirSync, writeFileSync } from 'node:fs';
import { createJiti } from 'jiti';
import * as stateproof from '../dist/index.js';
import { launchBrowser } from './browser.js';

const jiti = createJiti(import.meta.url, { virtualModules: { stateproof } });
const load = (name) => jiti.import(`../examples/starts-and-ends-with-a/${name}.ts`, { default: true });
const [first, second] = [await load('first-try'), await load('second-try')];
const folder = new URL('../docs/pictures/', import.meta.url);
mkdirSync(folder, { recursive: true });
writeFileSync(new URL('first-try.svg', folder), await stateproof.toSvg(first));

const [{ word }] = stateproof.testEquivalence(first, second).counterexamples;
const note = `"${word.join('')}" should be accepted, but your machine rejects it.`;
const browser = await launchBrowser();
const page = await browser.newPage({ viewport: { width: 1280, height: 720 } });
await page.setContent(
  await stateproof.toHtml([first, second], {
    title: '✗ Not equivalent.',
    note,
    word,
    captions: ['Your answer', 'The reference'],
  }),
);
writeFileSync(new URL('report.png', folder), await page.screenshot());
await browser.close();
