import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import * as s from 'stateproof';
import { wordsUpTo } from '../../oracles/words.js';
import { slowTest } from '../../property.js';
import { folderWith, stateproof, vitestIn } from '../../support/command.js';

const count = (word, symbol) => word.split(symbol).length - 1;
const PIECES = wordsUpTo(3, ['a', 'b']).map((word) => word.join(''));
const COMMON = [
  ...PIECES.flatMap((x) => [
    (w) => w.startsWith(x),
    (w) => w.endsWith(x),
    (w) => w.includes(x),
    (w) => w.replaceAll(x, '') === '',
    ...PIECES.map((y) => (w) => w.startsWith(x) && w.endsWith(y)),
  ]),
  ...[1, 2, 3].flatMap((k) => [
    (w) => w.length % k === 0,
    ...['a', 'b'].flatMap((x) => [(w) => count(w, x) % k === 0, (w) => count(w, x) === k, (w) => w.at(-k) === x]),
    (w) => !w.includes('ba') && count(w, 'b') === k * count(w, 'a'),
  ]),
  (w) => !w.includes('ba') && count(w, 'a') >= count(w, 'b'),
  (w) => count(w, 'a') === count(w, 'b'),
  (w) => count(w, 'a') === count(w, 'b') && [...w].every((_, i) => 2 * count(w.slice(0, i), 'a') >= i),
  (w) => w === [...w].reverse().join(''),
];
const WORDS = wordsUpTo(6, ['a', 'b']).filter((word) => word.length > 0);

test.each([
  ...['dfa', 'nfa', 'cfg', 'pda', 'tm'].map((kind) => `${kind}.ts`),
  ...['dfa', 'nfa', 'pda', 'tm', 'mttm'].map((kind) => `${kind}.machine`),
])('the starter %s accepts no common language, nor the complement of one', async (name) => {
  const file = folderWith({})(name);
  await stateproof(['new', name.split('.')[0], file]);
  const { stdout } = await stateproof(['run', file, ...WORDS.map((word) => word.join(''))]);
  const accepted = stdout
    .trimEnd()
    .split('\n')
    .filter((line) => /^(accept|reject)/.test(line))
    .map((line) => line.startsWith('accept'));
  expect(accepted).toHaveLength(WORDS.length);
  const isSolved = (has) => new Set(WORDS.map((word, i) => has(word.join('')) === accepted[i])).size === 1;
  expect(COMMON.filter(isSolved).map(String)).toEqual([]);
});

test.each([
  ['dfa', s.regex('(a|b)*a')],
  ['pda', s.cfg('S -> aSb | ε')],
])('the unchanged starter of a %s earns nothing', async (kind, reference) => {
  const file = folderWith({})('q.machine');
  await stateproof(['new', kind, file]);
  const mark = s.markAnswer(
    { id: 'q', points: 10, reference },
    { name: 'q.machine', text: readFileSync(file, 'utf8') },
  );
  expect(mark).toMatchObject({ status: 'refuted', score: 0 });
});

slowTest("the construction's starter passes its test", async () => {
  const at = folderWith({});
  await stateproof(['new', 'construction', at('mine')]);
  expect(vitestIn(at())).toMatchObject({ numPassedTests: 1, numFailedTests: 0 });
});
