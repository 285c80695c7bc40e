import { readFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { expect, onTestFinished, test } from 'vitest';
import { browserPath, launchBrowser } from '../../../scripts/browser.js';
import { folderWith, installed } from '../../support/command.js';
import { moduleOf } from '../../support/grading.js';

const skips = !browserPath && !process.env.REQUIRE_BROWSER;

test.skipIf(skips)('a module that a page cannot run is still downloaded, and earns its marks', async () => {
  const problem = "{ id: 'q', points: 2, statement: 'Any number of a.', reference: s.regex('a*') }";
  const at = folderWith({
    'hw.ts': moduleOf(`export default s.defineAssignment({ title: 'T', problems: [${problem}] });`),
  });
  expect(installed(['lab', 'hw.ts', '-o', 'lab.html'], at()).status).toBe(0);
  const browser = await launchBrowser();
  onTestFinished(() => browser.close());
  const page = await browser.newPage();
  await page.goto(pathToFileURL(at('lab.html')).href);
  await page.getByRole('textbox', { name: 'Answer' }).focus();
  await page.keyboard.insertText(moduleOf("export default s.regex('a*');"));
  await page.getByText('This page cannot run a module').waitFor({ timeout: 60_000 });

  const [download] = await Promise.all([
    page.waitForEvent('download'),
    page.getByRole('button', { name: 'Download' }).click(),
  ]);
  await download.saveAs(at('hand-in.zip'));
  installed(['grade', 'hw.ts', 'hand-in.zip', '--gradescope', 'results.json'], at());
  expect(JSON.parse(readFileSync(at('results.json'), 'utf8')).tests).toMatchObject([{ score: 2 }]);
});
