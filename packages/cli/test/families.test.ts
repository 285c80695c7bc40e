import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { anbnPda } from '../../../test/generators/pushdown.js';
import { folderWith, stateproof } from './command.js';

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
  expect(readFileSync(at('out.grammar'), 'utf8')).toBe('S -> ab | aSb\n');
  expect((await stateproof(['transform', 'toChomsky', at('right.grammar'), '--steps'])).stdout).toMatch(
    /^1\. Remove[^]*\n4\. Cut long rules[^]*S0 -> /,
  );
});
