/** A module means the same to the command, which has jiti, as to the lab, which has TypeScript's own compiler. */
import { expect, test } from 'vitest';
import { runModule } from '@stateproof/grading';
import { compilerIn } from '../src/compiler/packed.js';
import { compiler } from '../src/page-script.js';
import { runAnswer } from '../src/worker/modules.js';

const compile = compilerIn(compiler);
const inCommand = async (source) => (await runModule('q.ts', Buffer.from(source))).value;
const inLab = async (source) => runAnswer(compile(source, 'q.ts'), 'q.ts');
const faultInLab = (source) => inLab(source).catch((error: unknown) => error);

const ENDINGS = [
  'z = note as F',
  'z = [] as string[]',
  'z = 1 satisfies number',
  'let w: F',
  'let w!: F',
  'type S = string',
  'type S = string;',
  'export type S = Array<string>',
  'interface S { a: 1 }',
  'declare const w: 1;',
  'z = 1 as number\ntype S = string;',
  "import type { Dfa } from 'stateproof'",
  "import { type Dfa, Nfa } from 'stateproof';",
  "export type { Dfa } from 'stateproof';",
];
const BEGINNINGS = [
  '[x, y] = [y, x]',
  '(note(1))',
  '`${note(2)}`',
  '/x/g.valueOf(note(3))',
  '+note(4)',
  '-note(5)',
  '++y',
];
const GAPS = ['\n', '\n;', '\r\n\r\n// A comment,\r\n', '\n/* A comment */ '];

test.each(ENDINGS)('what follows %j has one meaning', async (ending) => {
  // Some beginnings do go on from the line before, and that must stay so.
  for (const rest of GAPS.flatMap((gap) => BEGINNINGS.map((beginning) => gap + beginning))) {
    const source = `const notes = [], note = (n) => (notes.push(typeof n), note)\nlet x = 1, y = 2, z = note, g = 3\n${ending}${rest}
      export default [x, y, typeof z, notes]`;
    expect(await inLab(source), source).toEqual(await inCommand(source));
  }
});

test.each([
  ["const f = <T,>(x: T) => x\nexport default f!\n('a') + f<string>\n('b')", 'ab'],
  ["function f() { return <string>\n'a' }\nexport default f()", 'a'],
  ["function* f() { yield <\nT,\n>(x: T) => x }\nexport default f().next().value('a')", 'a'],
  ["class C { set: string[]\n add(x: string) { return x } }\nexport default new C().add('a')", 'a'],
  ["class C { a = 'a'\n private *b() { yield this.a } }\nexport default [...new C().b()]", ['a']],
  ["const f = () => <State>{ state: 'a' }\nexport default f()", { state: 'a' }],
  ["let all = ''\nfor (const x: string of 'ab') for (const i: string in x) all += x + i\nexport default all", 'a0b0'],
  [
    "class C { h?() { return this.return<string>('a') } return<T>(x: T) { return x } }\nexport default new C().h()",
    'a',
  ],
  ["type F = (module: string) => { class: string }\nexport default 'a'", 'a'],
  ['function f() { return<number>3 }\nexport default f()', 3],
  ["enum Q { A = 'q0', Start = A, B = `q1` }\nexport default Object.values(Q)", ['q0', 'q0', 'q1']],
  ['enum Q { A = 1, B = A + 1, C }\nexport default { ...Q }', { A: 1, B: 2, C: 3, 1: 'A', 2: 'B', 3: 'C' }],
  ["const o = { import: 'a', export() { return 'b' } }\nlet x = o.import\nx += o?.export()\nexport default x", 'ab'],
  ['export default `${1 as number}(import x; ${2}export y`', '1(import x; 2export y'],
  ['namespace N { export type T = 1 }\ndeclare namespace M { const x: 1 }\nexport default 1 as N.T', 1],
  ['function f() {}\nnamespace f { export const x = 1 }\nexport default f.x', 1],
  ['export const a = 1, b = 2\nexport default a + b', 3],
  ["import s from 'stateproof'\nexport default typeof s", 'undefined'],
  ['export default 1 + 2 as number / 2', 1.5],
  ["export default (await import('stateproof')).LEFT", 'L'],
  ["export default await (Promise.resolve('a'))", 'a'],
  [
    "import * as s from '@stateproof/kernel'\nimport { Dfa, LEFT } from 'stateproof'\nexport default s.BLANK + LEFT",
    '_L',
  ],
  ["module.exports = { kind: require('stateproof').LEFT }", { kind: 'L' }],
  ['const named = (c) => c.name;\n@named class C {}\nexport default C;', 'C'],
  ["#!/usr/bin/env node\nexport default 'a';", 'a'],
])('%j has one meaning', async (source, value) => {
  expect([await inCommand(source), await inLab(source)]).toEqual([value, value]);
});

/** The compiler drops these lines, and writes others. */
const OPENING = "import { LEFT } from 'stateproof'\n\ninterface A {\n  a: 1\n}\nenum Q { A, B }\n\n";

test.each([
  ['const x: A = missing', 8],
  ['function f() {\n\n  throw new Error(LEFT)\n}\nf()', 10],
  ["export default [\n\n  LEFT,\n  JSON.parse('{'),\n]", 11],
  ['const x = 1\n\nexport default {;', 10],
])('both find the fault in %j on its line', async (source, line) => {
  await expect(inCommand(OPENING + source)).rejects.toMatchObject({ line });
  expect(await faultInLab(OPENING + source)).toMatchObject({ line });
});

test('a syntax error has its column in the lab', async () => {
  expect(await faultInLab(`${OPENING}const ε: A = (1 + ;`)).toMatchObject({
    line: 8,
    column: 19,
    message: 'q.ts, line 8, column 19: Expression expected.',
  });
});
