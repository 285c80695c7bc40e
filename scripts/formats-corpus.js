/**
 * Checks a folder of other simulators' files against its expected.json: by their own names, by their content alone, and
 * after each is written as .machine and as .csv and read again.
 * Usage: npm run corpus:formats -- FOLDER
 */
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { apply, parseFile, printFile, run } from '../dist/index.js';

const [folder] = process.argv.slice(2);
if (!folder) {
  console.error('Usage: npm run corpus:formats -- FOLDER');
  process.exit(2);
}

/** In the expected tapes, _ is the file's blank. */
function tapeAfter(m, input) {
  const { tape, halted } = run(
    m,
    Array.from(input, (symbol) => (symbol === '_' ? m.blank : symbol)),
    { head: 0 },
  );
  return (
    halted &&
    tape
      .map((symbol) => (symbol === m.blank ? '_' : symbol))
      .join('')
      .replace(/^_+|_+$/g, '')
  );
}

function resultsOf({ file, alphabet, accept = [], reject = [], input, tape }) {
  const bytes = readFileSync(join(folder, file));
  const m = parseFile(file, bytes, { alphabet });
  const copies = ['copy.machine', 'copy.csv'].map((name) => parseFile(name, printFile(name, m)));
  return [m, parseFile('pasted.txt', bytes, { alphabet }), ...copies].flatMap((x) => [
    ...accept.map((word) => [word, 'accept', apply(x, [...word])]),
    ...reject.map((word) => [word, 'reject', apply(x, [...word])]),
    ...(input === undefined ? [] : [[input, tape, tapeAfter(x, input)]]),
  ]);
}

let compared = 0;
let failed = 0;
const entries = JSON.parse(readFileSync(join(folder, 'expected.json'), 'utf8'));
for (const entry of entries) {
  const results = resultsOf(entry);
  const wrong = results.find(([, expected, actual]) => actual !== expected);
  compared += results.length;
  if (wrong) console.log(`✗ ${entry.file} (${++failed}): on "${wrong[0]}", ${wrong[2]} and not ${wrong[1]}`);
}
console.log(`${compared} verdicts and tapes compared.\n${entries.length - failed} passed, ${failed} failed`);
process.exitCode = failed > 0 || compared === 0 ? 1 : 0;
