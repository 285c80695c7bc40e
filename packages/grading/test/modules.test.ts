/** What a module gives when the command runs it. */
import { expect, test } from 'vitest';
import { byImportName, LIBRARY } from '@stateproof/exercise/internal';
import { runModule } from '@stateproof/grading';
import { folderWith } from '../../../test/support/folders.js';

const outcomeOf = (source, name = 'q.ts') =>
  runModule(folderWith({})(name), Buffer.from(source), name).then(
    ({ value }) => value,
    ({ message }) => message,
  );

test.each([
  ["import { regex as r, type Regex } from 'stateproof'\nconst x: Regex = r('a')\nexport default x.kind", 'regex'],
  ['/* import x from "stateproof" */ import * as s from "@stateproof/kernel"; export default s.BLANK;', '_'],
  ["import {\n  Dfa,\n  EPSILON,\n} from 'stateproof';\nexport default [EPSILON] as Dfa[] | string[];", ['']],
  ["import { LEFT } from 'stateproof'; export default `import { LEFT } from 'stateproof';${LEFT}`;", /'stateproof';L$/],
  ["import { sep } from 'node:path/posix'; export default await Promise.resolve(sep satisfies string);", '/'],
  ["export default [\n  ['a'], // first\n  // second\n  ['b'],\n] as const", [['a'], ['b']]],
  ["const first = <const T,>(...xs: T[]): T => xs[0]!\nexport { it as default }\nconst it = first('ε 𝜀')", 'ε 𝜀'],
  ["let x = 'b', y = 'a'\nconst none = [] as string[]\n[x, y] = [y, x]\nexport default x + y", 'ab'],
  ["import type { Dfa } from 'stateproof'\nimport { LEFT } from 'stateproof'\nexport default LEFT", 'L'],
])('%j runs', async (source, value) => {
  const expected = value instanceof RegExp ? expect.stringMatching(value) : value;
  expect(await outcomeOf(source)).toEqual(expected);
});

test.each(Object.keys(byImportName(LIBRARY)))('a module can import %s', async (name) => {
  const exported = await outcomeOf(`import * as all from '${name}'; export default { ...all };`);
  expect(exported).toEqual({ ...byImportName(LIBRARY)[name] });
});

test.each([
  ["namespace N { export const x = 'a'; }\nexport default N.x;", 'a'],
  [
    'enum Q { A, B }\nclass P<T> { y = 2; constructor(readonly x: T) {} }\nexport default { ...new P(Q.B) };',
    { x: 1, y: 2 },
  ],
  ["enum Q { A = 'q0', Start = A }\nexport default Object.values(Q)", ['q0', 'q0']],
  ['export default 1 + 2 as number / 2', 1.5],
  ["module.exports = { kind: require('stateproof').LEFT };", { kind: 'L' }],
  ["export default (await import('stateproof')).LEFT;", 'L'],
  ["export default import.meta.url.endsWith('/q.ts');", true],
  ["export default LEFT;\nimport { LEFT } from 'stateproof';", 'L'],
  ["import { LEFT, unheardOf } from 'stateproof'; export default [LEFT, unheardOf];", ['L', undefined]],
  ['const named = (c) => c.name;\n@named class C {}\nexport default C;', 'C'],
  ["#!/usr/bin/env node\nexport default 'a';", 'a'],
])('%j runs, though it needs more than its types removed', async (source, value) => {
  expect(await outcomeOf(source)).toEqual(value);
});

test.each([
  ["import { dfa } from 'stateproof';\n\nexport default dfa(missing);", 'q.ts, line 3: missing is not defined'],
  ["const x: number = 1;\nJSON.parse('{');", 'q.ts, line 2: '],
  ['export default (', 'q.ts, line 1: ParseError'],
  ['const x = 1;\nconst x = 2;', 'already been declared'],
  ["import { regex } from 'stateproof';\nexport default regex('(');", 'The definition in q.ts'],
  ["import { regex } from 'stateproof';\nconst regex = 1;", 'q.ts: '],
  ['export const answer = 1;', 'End it with: export default answer;'],
])('the fault in %j is told', async (source, message) => {
  expect(await outcomeOf(source)).toContain(message);
});

test('a module runs once each time, though it throws a SyntaxError', async () => {
  const source = "globalThis.runs = (globalThis.runs ?? 0) + 1; JSON.parse('{');";
  for (const name of ['q.ts', 'q.ts', 'q.js']) await outcomeOf(source, name);
  expect(globalThis).toHaveProperty('runs', 3);
});
