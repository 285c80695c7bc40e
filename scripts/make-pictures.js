/** Makes the README's screenshot of the lab. */
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { labPage } from '../dist/lab.js';
import { launchBrowser } from './browser.js';

const folder = mkdtempSync(join(tmpdir(), 'stateproof-'));
writeFileSync(join(folder, 'lab.html'), await labPage());
const browser = await launchBrowser();
const page = await browser.newPage({ viewport: { width: 1200, height: 720 } });
await page.goto(pathToFileURL(join(folder, 'lab.html')).href);
await page.getByRole('button', { name: 'Find the bug' }).click();
await page.locator('.word').first().waitFor();
await page.getByRole('button', { name: 'Hint' }).waitFor();
writeFileSync(new URL('../docs/pictures/lab.png', import.meta.url), await page.screenshot());
await browser.close();
rmSync(folder, { recursive: true });
