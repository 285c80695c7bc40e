/**
 * Checks a folder of JFLAP files against the verdicts in its expected.json, before and after a write and a re-read.
 * Usage: npm run corpus -- FOLDER
 */
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { apply, readJff, StateproofError, transduce, writeJff } from '../dist/index.js';

const [folder] = process.argv.slice(2);
if (!folder) {
  console.error('Usage: npm run corpus -- FOLDER');
  process.exit(2);
}

/** What is wrong with `x`. A word is a list of characters, because in JFLAP a space is a symbol. */
function faultsOf(x, { accept = [], reject = [], outputs = {}, defectVerdicts = {} }) {
  const righted = Object.entries(defectVerdicts).map(([word, wrong]) => [
    word,
    wrong === 'accept' ? 'reject' : 'accept',
  ]);
  const verdicts = [...accept.map((word) => [word, 'accept']), ...reject.map((word) => [word, 'reject']), ...righted];
  const results = [
    ...verdicts.map(([word, expected]) => [word, expected, apply(x, [...word])]),
    ...Object.entries(outputs).map(([word, expected]) => [word, expected, transduce(x, [...word]).join('')]),
  ];
  compared += results.length;
  return results
    .filter(([, expected, actual]) => actual !== expected)
    .map(([word, expected, actual]) => `${JSON.stringify(word)}: ${actual}, not ${expected}`);
}

function check(entry) {
  const bytes = readFileSync(join(folder, entry.file));
  let x;
  try {
    x = readJff(bytes);
  } catch (error) {
    if (!entry.error || !(error instanceof StateproofError)) return [error.stack];
    console.log(`${entry.file} is refused: ${error.message}`);
    return [];
  }
  if (entry.error) console.log(`${entry.file} is read as a ${x.kind}, where JFLAP has: ${entry.error}`);
  const modes = entry.emptyStack
    ? [
        [readJff(bytes, { acceptBy: 'final' }), entry],
        [x, entry.emptyStack],
      ]
    : [[x, entry]];
  return modes.flatMap(([m, expected]) => [
    ...faultsOf(m, expected),
    ...faultsOf(readJff(writeJff(m)), expected).map((fault) => `written and read again, ${fault}`),
  ]);
}

let compared = 0;
let failed = 0;
const entries = JSON.parse(readFileSync(join(folder, 'expected.json'), 'utf8'));
for (const entry of entries) {
  const faults = check(entry);
  if (faults.length > 0)
    console.log(`✗ ${entry.file} (${++failed}): ${faults.length} faults: ${faults.slice(0, 4).join('; ')}`);
}
console.log(`${compared} verdicts and outputs compared.\n${entries.length - failed} passed, ${failed} failed`);
process.exitCode = failed > 0 || compared === 0 ? 1 : 0;
