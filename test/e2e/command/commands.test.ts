import { lstatSync, readdirSync, readFileSync, symlinkSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { nthFromEnd, paperDfa } from '../../generators/finite.js';
import { folderWith, stateproof } from '../../support/command.js';

const REVERSAL = `
import { defineTransformer, definePlugin } from 'stateproof';
import { reverse } from '@stateproof/finite';
export default definePlugin({ name: 'mine', transformers: [defineTransformer({ name: 'flip', from: ['dfa'], to: 'nfa', run: reverse })] });`;

const files = () =>
  folderWith({
    'paper.json': paperDfa,
    'big.json': nthFromEnd(12),
    'odd.json': { ...paperDfa, states: [...paperDfa.states, '\x1b[2J'], finals: [] },
    'bad.json': { ...paperDfa, start: 'q9', rules: [['q0', 'a']] },
    'right.regex': 'a*bab*',
    'plus.regex': 'a+b',
    'reversal.ts': REVERSAL,
  });

describe('check', () => {
  test('proves, with status 0', async () => {
    const at = files();
    const result = await stateproof(['check', at('paper.json'), '--against', at('right.regex')]);
    expect(result).toEqual({ status: 0, stdout: '✓ Equivalent. This is proved for all words.\n', stderr: '' });
  });

  test('refutes with the word, the side and the path, and status 1', async () => {
    const args = ['check', files()('paper.json'), '--against-regex', 'b|aa*bab*'];
    expect(await stateproof(args)).toMatchObject({
      status: 1,
      stdout: `✗ Not equivalent.
  "b" should be accepted, but your machine rejects it:
    q0 ─b→ q1, and q1 is not final
  "ba" should be rejected, but your machine accepts it:
    q0 ─b→ q1 ─a→ q2, and q2 is final
`,
    });
    expect(JSON.parse((await stateproof([...args, '--json'])).stdout)).toMatchObject({
      status: 'refuted',
      counterexamples: [
        { word: ['b'], acceptedBy: 'second' },
        { word: ['b', 'a'], acceptedBy: 'first' },
      ],
    });
  });

  test('is undecided at a limit, with status 3', async () => {
    const big = files()('big.json');
    const { status, stdout } = await stateproof(['check', big, '--against', big, '--max-states', '10']);
    expect([status, stdout]).toEqual([3, expect.stringMatching(/^\? Undecided.*raise --max-states/)]);
  });

  test('warns of what surprises people, and shows control characters as text', async () => {
    const { stderr } = await stateproof(['check', files()('odd.json'), '--against-regex', 'a|c']);
    expect(stderr).toMatch(
      /\\u001b\[2J cannot be reached[^]*no final state[^]*only yours has "b", and only the reference's has "c"/,
    );
  });

  test('uses colour only on a terminal, and not under NO_COLOR', async () => {
    const args = ['check', files()('paper.json'), '--against-regex', 'a|b'];
    const coloured = async (settings) => (await stateproof(args, settings)).stdout.includes('\x1b[');
    expect([
      await coloured({ isTTY: true }),
      await coloured({}),
      await coloured({ isTTY: true, env: { NO_COLOR: '1' } }),
    ]).toEqual([true, false, false]);
  });
});

test('run gives verdicts and paths, and warns of a foreign symbol', async () => {
  const paper = files()('paper.json');
  expect(await stateproof(['run', paper, 'ba', '', '007', '["b","a"]'])).toEqual({
    status: 0,
    stdout: 'accept   ba\nreject   ε\nreject   007\naccept   ba\n',
    stderr: 'warning: In "007", "0", "7" are not in the alphabet.\n',
  });
  expect((await stateproof(['run', paper, 'ba', '--trace'])).stdout).toContain('q0 ─b→ q1 ─a→ q2');
  expect(JSON.parse((await stateproof(['run', paper, 'b', '--trace', '--json'])).stdout).results[0].path).toHaveLength(
    2,
  );
});

test('test lists words with their verdicts', async () => {
  const { stdout } = await stateproof(['test', files()('paper.json'), '--count', '12', '--seed', '4']);
  expect(stdout.trimEnd().split('\n')).toHaveLength(12);
  expect(stdout).toMatch(/^reject {3}ε\n[^]*accept {3}ba\n/);
});

describe('convert and transform', () => {
  test('print or save, and what they save opens again', async () => {
    const at = files();
    expect((await stateproof(['convert', at('paper.json'), '--to', 'regex'])).stdout).toBe('a*bab*\n');
    expect((await stateproof(['convert', at('plus.regex'), '--to', 'regex', '--plus', 'union'])).stdout).toBe('a|b\n');
    await stateproof(['convert', at('right.regex'), '--to', 'dfa', '-o', at('made.json')]);
    expect((await stateproof(['check', at('made.json'), '--against', at('paper.json')])).status).toBe(0);
    await stateproof(['transform', 'flip', at('paper.json'), '--plugin', at('reversal.ts'), '-o', at('flipped.regex')]);
    expect(readFileSync(at('flipped.regex'), 'utf8')).toBe('b*aba*\n');
    const { stdout } = await stateproof(['transform', 'union', at('paper.json'), at('right.regex'), '--json']);
    expect(JSON.parse(stdout)).toMatchObject({ format: 1, kind: 'nfa' });
  });

  test('--steps prints the notes of the construction', async () => {
    const { stdout } = await stateproof(['transform', 'minimize', files()('paper.json'), '--steps']);
    expect(stdout).toMatch(/^1\. Tell the final states from the others: \{q0,q1,ds\} \{q2\}\.\n2\. Split/);
  });

  test('a failure leaves an existing file whole, and a link stays a link', async () => {
    const at = files();
    const before = readdirSync(at());
    const failed = await stateproof([
      'convert',
      at('big.json'),
      '--to',
      'dfa',
      '--max-states',
      '9',
      '-o',
      at('paper.json'),
    ]);
    expect([failed.status, JSON.parse(readFileSync(at('paper.json'), 'utf8')), readdirSync(at())]).toEqual([
      2,
      paperDfa,
      before,
    ]);
    symlinkSync(at('plus.regex'), at('link.regex'));
    await stateproof(['convert', at('paper.json'), '-o', at('link.regex')]);
    expect([lstatSync(at('link.regex')).isSymbolicLink(), readFileSync(at('plus.regex'), 'utf8')]).toEqual([
      true,
      'a*bab*\n',
    ]);
  });
});

test('list shows who supplies what', async () => {
  const { stdout } = await stateproof(['list', '--plugin', files()('reversal.ts')]);
  expect(stdout).toMatch(/flip\(dfa\) → nfa +mine\n[^]*minimize\(dfa\|nfa\) → dfa +finite/);
});

describe('modules', () => {
  const source = "import { regex } from 'stateproof';\nexport default regex('a*bab*');";
  test.each([
    ['m.ts', source],
    ['m.js', source],
    ['m.mjs', `\ufeff${source}`],
    ['M.TS', source],
    ['m.js', "module.exports = require('stateproof').regex('a*bab*');"],
    ['m.mjs', "export { default } from './inner.mjs';"],
    ['m.ts', `export default ${JSON.stringify(paperDfa)};`],
    ['m.ts', "export default (word: string[]) => /^a*bab*$/.test(word.join(''));"],
  ])('%s works where nothing is installed (%#)', async (name, code) => {
    const at = folderWith({ [name]: code, 'inner.mjs': source, 'paper.json': paperDfa });
    expect(await stateproof(['check', at('paper.json'), '--against', at(name)])).toMatchObject({
      status: 0,
      stderr: '',
    });
  });

  test.each([
    ['export const m = 1;', 'has no default export. End it with: export default m;'],
    ['export default 3;', 'but exports 3'],
    ['\nthrow new TypeError("oops");', 'm.ts, line 2: oops'],
    ['\n\nexport default {;', 'm.ts, line 3: '],
    ["import { dfa } from 'stateproof'; export default dfa({});", 'm.ts is not a valid DFA (5 problems)'],
  ])('%j is refused', async (code, cause) => {
    const { status, stderr } = await stateproof(['run', folderWith({ 'm.ts': code })('m.ts'), 'a']);
    expect([status, stderr]).toEqual([2, expect.stringContaining(cause)]);
    expect(stderr).not.toMatch(/\n +at /);
  });
});

describe('bad input and usage', () => {
  test.each([
    ['check @bad.json --against-regex a', 'bad.json is not a valid DFA (2 problems)'],
    ['check @none.json --against-regex a', 'there is no such file'],
    ['check @ --against-regex a', 'it is a folder'],
    ['check @paper.json', '--against FILE or --against-regex TEXT'],
    ['check @paper.json --against @plus.regex', '--plus union or --plus repeat'],
    ['check @paper.json --against-regex a{999999999}', 'raise --max-size'],
    ['convert @paper.json --to nfaa', 'Did you mean "nfa"?'],
    ['convert @paper.json -o @out.doc', 'says no format'],
    ['convert @paper.json -o @no/out.json', 'Cannot write'],
    ['transform minimise @paper.json', 'Did you mean "minimize"?'],
    ['transform union @paper.json', 'takes 2 operands'],
    ['test @paper.json --count -3', 'whole number'],
    ['chek', 'Did you mean check?'],
  ])('%s gives status 2 and its cause', async (line, cause) => {
    const args = line.split(' ').map((arg) => (arg.startsWith('@') ? files()(arg.slice(1)) : arg));
    expect(await stateproof(args)).toEqual({ status: 2, stdout: '', stderr: expect.stringContaining(cause) });
    expect(JSON.parse((await stateproof([...args, '--json'])).stdout).error.message).toContain(cause);
  });

  test.each([
    '',
    'check',
    'run',
    'test',
    'convert',
    'transform',
    'verify',
    'draw',
    'grade',
    'autograder',
    'new',
    'list',
  ])('%s --help gives examples', async (command) => {
    const { status, stdout } = await stateproof([...(command ? [command] : []), '--help']);
    expect([status, stdout]).toEqual([0, expect.stringContaining(`Examples:\n  stateproof ${command}`)]);
  });
});
