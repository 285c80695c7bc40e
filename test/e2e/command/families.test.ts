import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { mealy, regex, writeJff } from 'stateproof';
import { paperDfa } from '../../generators/finite.js';
import { anbnPda } from '../../generators/pushdown.js';
import { anbnTm, counter, slowpoke } from '../../generators/turing.js';
import { fa, grammar } from '../../support/drawings.js';
import { folderWith, stateproof } from '../../support/command.js';

const files = () =>
  folderWith({ 'pda.json': anbnPda, 'right.grammar': 'S -> aSb | ab', 'wrong.grammar': 'S -> aSb | ε | A' });

test('check compares a PDA with a grammar', async () => {
  const at = files();
  expect((await stateproof(['check', at('pda.json'), '--against', at('right.grammar')])).status).toBe(0);
  expect(await stateproof(['check', at('wrong.grammar'), '--against', at('pda.json')])).toEqual({
    status: 1,
    stdout: '✗ Not equivalent.\n  ε (the empty word) should be rejected, but your grammar accepts it:\n    S ⇒ ε\n',
    stderr: expect.stringContaining('The nonterminal A has no rules.'),
  });
});

test('run --trace prints a derivation', async () => {
  const args = ['run', files()('right.grammar'), 'aabb', '--trace'];
  expect((await stateproof(args)).stdout).toBe('accept   aabb\n  S ⇒ aSb ⇒ aabb\n');
  expect(JSON.parse((await stateproof([...args, '--json'])).stdout).results[0].steps).toHaveLength(3);
});

test('convert and transform write grammars as text', async () => {
  const at = files();
  await stateproof(['convert', at('pda.json'), '-o', at('out.grammar')]);
  expect(readFileSync(at('out.grammar'), 'utf8')).toBe('S -> aA\nA -> b | aAb\n');
  expect((await stateproof(['transform', 'toChomsky', at('right.grammar'), '--steps'])).stdout).toMatch(
    /^1\. Remove[^]*\n4\. Cut long rules[^]*S0 -> /,
  );
});

test('check on a machine that counts for ever is refuted, and on one that is too slow it is undecided and names a word', async () => {
  const at = folderWith({ 'counter.json': counter, 'slow.json': slowpoke });
  expect((await stateproof(['check', at('counter.json'), '--against-regex', '(a|b)*'])).status).toBe(1);
  const { status, stdout } = await stateproof(['check', at('slow.json'), '--against-regex', '(a|b)*']);
  expect([status, stdout]).toEqual([3, expect.stringMatching(/a run on ε \(the empty word\).* ran out of steps/)]);
  expect((await stateproof(['run', at('counter.json'), 'a', '--max-steps', '50'])).status).toBe(3);
});

test('run shows the tape that a Turing machine leaves', async () => {
  const tm = folderWith({ 'tm.json': anbnTm })('tm.json');
  expect((await stateproof(['run', tm, 'ab'])).stdout).toBe('accept   ab\n  _ [_] _  (state y, step 6)\n');
  expect((await stateproof(['run', tm, 'b_ab', '--head', '2'])).stdout).toMatch(/^accept/);
  expect(
    (await stateproof(['run', 'examples/add-or-subtract/corrected.ts', 'add1 _ I _', '--head', '3'])).stdout,
  ).toContain('add1 _ I I [_]');
});

test('check works on JFLAP files of every type, and across types', async () => {
  const echo = (output) =>
    mealy({ states: ['s'], alphabet: ['a'], outputAlphabet: ['0', '1'], start: 's', rules: [['s', 'a', 's', output]] });
  const values = { fa: paperDfa, re: regex('a*bab*'), pda: anbnPda, tm: anbnTm, zero: echo('0'), one: echo('1') };
  const at = folderWith({
    ...Object.fromEntries(Object.entries(values).map(([name, x]) => [`${name}.jff`, writeJff(x)])),
    'cfg.jff': grammar(['S', 'aSb'], ['S', '']),
  });
  const check = (a, b) => stateproof(['check', at(`${a}.jff`), '--against', at(`${b}.jff`)]);
  const statuses = [];
  for (const pair of ['fa re', 'tm cfg', 'pda cfg', 'fa pda', 'one one', 'one fa'])
    statuses.push((await check(...(pair.split(' ') as [string, string]))).status);
  expect(statuses).toEqual([0, 0, 1, 1, 0, 2]);
  expect((await check('one', 'zero')).stdout).toContain('"a" should give "0", but your machine gives "1"');
  expect((await stateproof(['run', at('one.jff'), 'aa'])).stdout).toBe('accept   aa\n  output: 11\n');
});

test('a label that JFLAP reads otherwise gets a warning, and a flag', async () => {
  const args = ['check', folderWith({ 'm.jff': fa('0,1') })('m.jff'), '--against-regex', '0|1'];
  expect(await stateproof(args)).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('If it means "0" or "1", use --as-intended.'),
  });
  expect(await stateproof([...args, '--as-intended'])).toMatchObject({ status: 0, stderr: '' });
});
