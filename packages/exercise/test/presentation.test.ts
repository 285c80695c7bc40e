/** A problem's starter, help and givens, which its sort and its kind supply. */
import { expect, test } from 'vitest';
import * as s from 'stateproof';
import { trustedExercisesOf } from '@stateproof/exercise';
import { givensOf, helpOf, needsModule, starterOf } from '@stateproof/exercise/internal';

const exerciseOf = (fields, plugins: s.Plugin[] = []) =>
  trustedExercisesOf({ title: 'T', plugins, problems: [{ id: 'q', points: 1, ...fields }] }, {})[0];

const reference = s.regex('a*b');
const machine = s.toNfa(reference);
const grammar = s.cfg('S -> SS | a');
const transformer = s.defineConstruction({
  name: 'other',
  theorem: '{ w | w ∉ L }',
  build: (m: s.Operand) => ({ start: m.start, next: (q, a) => [m.next(q, a)], isFinal: (q) => !m.isFinal(q) }),
});

test.each([
  [{ reference, kinds: ['pda', 'cfg'] }, /^pda\nalphabet: a, b\n[^]*acceptBy: final[^]*q0 -> q1: a, pop -> push\n$/],
  [{ reference, kinds: ['pda'], conventions: 'sipser' }, /finals: \n\/\/ An edge/],
  [{ reference, minimal: true }, /^dfa\n[^]*q0 -> q1: a\n$/],
  [{ reference: machine }, /^nfa\n/],
  [{ subsetsOf: machine }, /^dfa\n[^]*start: \{q0\}\n/],
  [{ computes: (w) => w }, /^tm\n[^]*read -> write, R\n$/],
  [{ notRegular: s.language('{ a^n b^n | n ≥ 0 }') }, /word = \npump = \n$/],
  [{ reference }, /^$/],
])('starter %# fits its problem', (fields, pattern) => {
  expect(starterOf(exerciseOf(fields), false)).toMatch(pattern);
});

test("only a starter for practice has the problem's theorem", () => {
  const exercise = exerciseOf({ transformer });
  expect([true, false].map((isPractice) => starterOf(exercise, isPractice).includes('∉'))).toEqual([true, false]);
});

test.each([
  [{ reference }, 'an expression'],
  [{ reference, normalForm: 'chomsky' }, 'one rule on each line'],
  [{ reference, unambiguous: true }, 'one rule on each line'],
  [{ wordsOf: reference }, 'one word on each line'],
  [{ reference: machine }, 'Write your answer here.'],
])('help %# fits its problem', (fields, help) => {
  expect(helpOf(exerciseOf(fields))).toContain(help);
});

test.each([
  [{ subsetsOf: machine }, { machine }],
  [{ runOf: { machine, word: 'ab' } }, { machine, word: ['a', 'b'] }],
  [{ derivation: { grammar, word: 'aa' } }, { grammar, word: ['a', 'a'] }],
  [{ ambiguous: grammar }, { grammar }],
  [{ reference, solution: machine }, {}],
  [{ wordsOf: reference }, {}],
  [{ transformer }, {}],
])('problem %# gives its subject, and no reference', (fields, givens) => {
  expect(givensOf(exerciseOf(fields))).toEqual(givens);
});

test.each([
  [{ transformer }, true],
  [{ reference, kinds: ['ctm'] }, true],
  [{ reference, kinds: ['ctm', 'tm'] }, false],
  [{ reference, kinds: ['cfg'] }, false],
  [{ reference, kinds: ['regex'] }, false],
  [{ reference, kinds: ['language'] }, false],
  [{ wordsOf: reference }, false],
])('problem %# needs a module only if nothing else can answer it', (fields, isNeeded) => {
  expect(needsModule(exerciseOf(fields))).toBe(isNeeded);
});

test("a third party's sort has its own starter, help and givens", () => {
  const sort: s.Sort<s.ProblemBase & { echo: string }> = {
    field: 'echo',
    fields: { echo: ['text', (x) => typeof x === 'string'] },
    takes: 'text',
    starter: ({ echo }) => `${echo} = `,
    help: () => 'Say it again.',
    givens: ({ echo }) => ({ word: [...echo] }),
    mark: (text, { echo }) => ({ status: text === echo ? 'proved' : 'refuted', message: '' }),
  };
  const exercise = exerciseOf({ echo: 'ab' }, [{ name: 'mine', provides: [s.exerciseSorts.of(sort)] }]);
  expect([starterOf(exercise, false), helpOf(exercise), givensOf(exercise)]).toEqual([
    'ab = ',
    'Say it again.',
    { word: ['a', 'b'] },
  ]);
});
