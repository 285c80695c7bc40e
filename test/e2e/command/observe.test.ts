import { expect, test } from 'vitest';
import * as s from 'stateproof';
import { folderWith, stateproof } from '../../support/command.js';

const regex = s.regex('ab*');
const cfg = s.cfg('S -> aSb | ε');
const mealy = s.mealy({
  states: ['p'],
  alphabet: ['a', 'b'],
  outputAlphabet: ['x'],
  start: 'p',
  rules: [['p', 'a', 'p', 'x']],
});
const ctm = s.ctm({ alphabet: ['a', 'b'], steps: [{ write: 'a' }] });
const SAMPLES = {
  ...Object.fromEntries((['dfa', 'nfa', 'regex', 'rg', 'tm'] as const).map((kind) => [kind, s.convert(regex, kind)])),
  ...{
    cfg,
    pda: s.convert(cfg, 'pda'),
    csg: s.csg('S -> ab'),
    mealy,
    ctm,
    language: s.language('{ a^n b^n | n ≥ 0 }'),
  },
};

async function observe(name, files, ...rest) {
  const at = folderWith(files);
  return stateproof(['observe', name, ...Object.keys(files).map((file) => at(file)), ...rest]);
}
const rowsOf = ({ stdout }) =>
  stdout
    .trimEnd()
    .split('\n')
    .map((line) => line.trim().split(/ {2,}/));

const observers = s.standard.list().filter(({ role }) => role === 'observer' || role === 'simulator');
const cases = observers.flatMap(({ name, from }) => {
  const kinds = from.map((operand) => [operand].flat()[0]);
  return kinds.every((kind) => kind in SAMPLES) ? [[name, kinds] as const] : [];
});

test('there is a case for every observer', () => {
  expect(new Set(cases.map(([name]) => name))).toEqual(new Set(observers.map(({ name }) => name)));
});

test.each(cases)('%s on %s is printed for people, and as JSON', async (name, kinds) => {
  const files = Object.fromEntries(kinds.map((kind, i) => [`${i}.json`, s.toJSON(SAMPLES[kind])]));
  const takes = s.observerViews.in(s.standard).find(({ observer }) => observer === name)?.takes;
  const rest = takes ? [{ word: name === 'transduce' ? 'a' : 'ab', length: '2' }[takes]] : [];
  const { status, stdout, stderr } = await observe(name, files, ...rest);
  expect([status, stderr.replace(/^(warning|note): .*\n/gm, '')]).toEqual([0, '']);
  expect(stdout).toMatch(/\S/);
  expect(stdout).not.toMatch(/undefined|\[object|":/);
  expect(JSON.parse((await observe(name, files, ...rest, '--json')).stdout)).toHaveProperty('answer');
});

test('FIRST and FOLLOW are tables', async () => {
  const files = { 'g.grammar': 'S -> aTb | T\nT -> c | ε' };
  expect(rowsOf(await observe('first', files))).toEqual([
    ['nonterminal', 'FIRST'],
    ['S', '{a, c, ε}'],
    ['T', '{c, ε}'],
  ]);
  expect(rowsOf(await observe('follow', files))).toEqual([
    ['nonterminal', 'FOLLOW'],
    ['S', '{⊣}'],
    ['T', '{b, ⊣}'],
  ]);
});

test('the CYK table has a row for each length', async () => {
  expect(rowsOf(await observe('cykTable', { 'g.grammar': 'S -> AB\nA -> a\nB -> b' }, 'abb'))).toEqual([
    ['length', 'a', 'b', 'b'],
    ['1', '{A}', '{B}', '{B}'],
    ['2', '{S}', '∅'],
    ['3', '∅'],
  ]);
});

test('an ambiguous word comes with its two trees', async () => {
  const { stdout } = await observe('findAmbiguity', { 'g.grammar': 'S -> A | a\nA -> a' });
  const [heading, ...trees] = stdout.trimEnd().split('\n\n');
  expect([heading, trees.sort()]).toEqual(['"a" has two parse trees.', ['S\n└ A\n  └ a', 'S\n└ a']]);
});

test('an endless answer is cut, and says so', async () => {
  expect(rowsOf(await observe('words', { 'r.regex': 'a*' }, '--count', '2')).flat()).toEqual([
    'ε',
    'a',
    expect.stringContaining('and more'),
  ]);
});

test.each([
  ['frist', [], 'Did you mean "first"?'],
  ['minimize', [], 'stateproof transform minimize'],
  ['cykTable', [], 'FILE WORD'],
  ['first', ['ab'], 'nothing more'],
  ['compare', [], '2 files'],
])('%s with %j is refused', async (name, rest, message) => {
  const { status, stderr } = await observe(name, { 'g.grammar': 'S -> a' }, ...rest);
  expect([status, stderr]).toEqual([2, expect.stringContaining(message)]);
});

test('a conversion is said, and a deep derivation is printed', async () => {
  expect((await observe('isMinimal', { 'r.regex': 'a*' })).stderr).toContain('conversion');
  const deep = await observe('derive', { 'g.grammar': 'S -> aS | ε' }, 'a'.repeat(1500));
  expect([deep.status, deep.stderr]).toEqual([0, '']);
});
