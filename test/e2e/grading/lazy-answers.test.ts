/** The laziest answers pass no problem in `examples/`. */
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import * as s from 'stateproof';
import { postcondition, precondition } from '../../../examples/add-or-subtract/specification.js';
import { derivesNothing } from '../../../examples/cfg-emptiness.js';
import assignment from '../../../examples/homework/assignment.js';
import { folderWith, installed } from '../../support/command.js';
import { moduleOf } from '../../support/grading.js';

const languages = (alphabet) => ['∅', 'Σ*', 'ε', 'Σ'].map((text) => s.regex(text, { alphabet }));
const idle = (alphabet) => s.tm({ states: ['h'], alphabet, start: 'h', finals: ['h'], rules: [] });
const writesOne = (alphabet) =>
  s.ctm({ alphabet, steps: alphabet.length > 0 ? [s.buildingBlocks(alphabet).write(alphabet[0])] : [] });

/** Of every kind, and over the problem's symbols, over one of them, and over none. */
const valuesFor = (symbols) =>
  [symbols, symbols.slice(0, 1), []].flatMap((alphabet) => [
    ...languages(alphabet).flatMap((r) => [
      r,
      s.minimize(r),
      ...(['cfg', 'pda', 'tm'] as const).map((kind) => s.convert(r, kind)),
    ]),
    idle(alphabet),
    writesOne(alphabet),
  ]);

const RUNS = [
  '(m) => m',
  ...['∅', 'Σ*', 'ε'].map((text) => `(m) => s.toNfa(s.regex('${text}', { alphabet: m.alphabet }))`),
];

test('in the homework', () => {
  const files = assignment.problems.flatMap((problem) =>
    'transformer' in problem
      ? RUNS.map((run, i) => [`class/${i}/${problem.id}.ts`, moduleOf(`export default { run: ${run} };`)])
      : valuesFor(problem.alphabet ?? ['a', 'b']).map((x, i) => [`class/${i}/${problem.id}.json`, x]),
  );
  const at = folderWith(Object.fromEntries(files));
  expect(
    installed(['grade', 'examples/homework/assignment.ts', at('class'), '--out', at('out'), '--no-diagrams']).status,
  ).toBe(0);
  const marks = JSON.parse(readFileSync(at('out/grades.json'), 'utf8')).flatMap(({ problems }) => problems);
  const pointsOf = (id) => assignment.problems.find((problem) => problem.id === id)!.points;
  expect(marks.filter(({ status }) => status === 'proved' || status === 'passed')).toEqual([]);
  expect(marks.filter(({ id, score, status }) => score > (status === 'refuted' ? pointsOf(id) / 4 : 0))).toEqual([]);
  expect(new Set(marks.filter(({ status }) => status === 'refuted').map(({ id }) => id)).size).toBe(
    assignment.problems.length,
  );
});

test('in the decision procedure, and in the function', () => {
  for (const constant of [true, false])
    expect(s.checkObserver({ ...derivesNothing, run: () => constant }, { reference: derivesNothing }).status).toBe(
      'refuted',
    );
  for (const m of [['I', 'add1', 'sub1'], ['I'], []].flatMap((alphabet) => [idle(alphabet), writesOne(alphabet)]))
    expect(s.checkComputation(m, postcondition, precondition).status).toBe('refuted');
});
