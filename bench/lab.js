/** How soon is the lab ready, and how long after the last key is an answer marked? A bare page is the peer for the first. */
import { mkdtempSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { labPage } from '../dist/lab.js';
import { launchBrowser } from '../scripts/browser.js';

const RUNS = 7;
const DEBOUNCE_MS = 150;
const median = (numbers) => Math.round(numbers.toSorted((a, b) => a - b)[numbers.length >> 1]);

const folder = mkdtempSync(join(tmpdir(), 'stateproof-'));
const [lab, bare] = ['lab.html', 'bare.html'].map((name) => join(folder, name));
writeFileSync(lab, await labPage());
writeFileSync(bare, '<div role="status">Wrong</div>');
const browser = await launchBrowser();

/** Until the page shows its first verdict, by the page's own clock. */
async function opened(file) {
  const page = await browser.newPage();
  await page.goto(`${pathToFileURL(file).href}#text=a*&reference=a`);
  const shown = "document.querySelector('[role=status]')?.textContent.includes('Wrong') && performance.now()";
  return { page, ms: await (await page.waitForFunction(shown)).jsonValue() };
}
const ready = [];
for (const file of [lab, bare]) {
  const times = [];
  for (let run = 0; run < RUNS; run++) {
    const { page, ms } = await opened(file);
    times.push(ms);
    await page.close();
  }
  ready.push(median(times));
}
console.log(
  `The page has ${(statSync(lab).size / 1e6).toFixed(1)} MB. Its first verdict shows after ${ready[0]} ms, ${(ready[0] / ready[1]).toFixed(0)} times as long as a bare page takes.`,
);

const { page } = await opened(lab);
await page.evaluate(`addEventListener('keydown', () => (window.pressed = performance.now()), true);
  new MutationObserver(() => (window.marked = performance.now())).observe(document.querySelector('[role=status]'), { childList: true })`);
for (const example of ['Find the bug', 'Grammar', 'Pushdown', 'Pumping', 'Turing machine', 'Construction']) {
  await page.getByRole('button', { name: example, exact: true }).click();
  await page.getByRole('textbox', { name: 'Answer' }).focus();
  await page.keyboard.press('ControlOrMeta+End');
  const times = [];
  for (let run = 0; run < RUNS; run++) {
    await page.keyboard.press('Space');
    times.push((await (await page.waitForFunction('marked > pressed && marked - pressed')).jsonValue()) - DEBOUNCE_MS);
  }
  console.log(`${example}: marked ${median(times)} ms after the last key and the debounce.`);
}
await browser.close();
rmSync(folder, { recursive: true });
