/** The oracle is TypeScript's own compiler. */
import { compileFunction } from 'node:vm';
import ts from 'typescript';
import { expect, test } from 'vitest';
import { withoutTypes } from '../src/type-stripping.js';

const compiled = (source) =>
  ts.transpileModule(source, { compilerOptions: { module: ts.ModuleKind.CommonJS, target: ts.ScriptTarget.ES2022 } })
    .outputText;

function exportOf(code) {
  const exports = { default: undefined };
  compileFunction(code, ['require', 'exports'])(() => ({}), exports);
  return exports.default;
}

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

test.each(ENDINGS)('what follows %j keeps its meaning', (ending) => {
  // Some beginnings do go on from the line before, and that must stay so.
  for (const rest of GAPS.flatMap((gap) => BEGINNINGS.map((beginning) => gap + beginning))) {
    const source = `const notes = [], note = (n) => (notes.push(typeof n), note)\nlet x = 1, y = 2, z = note, g = 3\n${ending}${rest}
      export default [x, y, typeof z, notes]`;
    expect(exportOf(withoutTypes(source, 'commonjs')), source).toEqual(exportOf(compiled(source)));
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
])('%j keeps its meaning, and its lines', (source, value) => {
  const code = withoutTypes(source, 'commonjs');
  expect([exportOf(code), exportOf(compiled(source))]).toEqual([value, value]);
  expect(code.split('\n')).toHaveLength(source.split('\n').length);
});

test('a namespace of values is refused, and not dropped', () => {
  expect(() => withoutTypes('function f() {}\nnamespace f { export const x = 1 }', 'commonjs')).toThrow('namespace');
});
