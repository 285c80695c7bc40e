/** All pages have one shell, and the grader must still tell its own reports from the others. */
import { expect, test } from 'vitest';
import * as s from 'stateproof';
import { markup, page } from '../../../packages/grading/src/reports/html.js';
import { isOurPage, showsRun } from '../../../packages/grading/src/reports/record.js';
import { folderWith } from '../../support/command.js';

const RELEASED = `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<title>HW: the class</title>
<style></style>
<h1>HW: the class</h1>
</html>
`;

test("old and new reports are recognised, and a diagram's page is not", async () => {
  const title = 'HW: the class';
  const pages = { old: RELEASED, new: page(title, markup``), diagram: await s.toHtml(s.regex('a'), { title }) };
  const at = folderWith(pages);
  const names = Object.keys(pages);
  expect(names.filter((name) => isOurPage(at(name)))).toEqual(['old', 'new']);
  expect(names.filter((name) => showsRun('summary.html', at(name)))).toEqual(['old', 'new']);
});
