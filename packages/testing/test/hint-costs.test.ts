/** A hint is an extra: its budget holds, and its failure costs no verdict. */
import { expect, test } from 'vitest';
import * as s from 'stateproof';
import { slowTest } from '../../../test/property.js';
import { hint } from '../src/hints/hint.js';

/** Its branches write every word on the blanks, so a run that does not accept uses all its steps. */
const BRANCHING = `tm
alphabet: a, b
start: p
finals: y
p -> p: a -> a, R
p -> p: b -> b, R
p -> p: _ -> a, R
p -> p: _ -> b, R
p -> q: _ -> a, L
q -> q: a -> b, L
q -> q: b -> b, L
q -> p: a -> a, R
q -> y: _ -> _, R`;

test.each([
  [20_000, 3_000_000],
  [400_000, 30_000_000],
])('with the budget %i, the runs of a nondeterministic machine take fewer than %i steps in all', (budget, most) => {
  let steps = 0;
  const apply = (x, word, options) => {
    const verdict = s.standard.apply(x, word, options);
    if (verdict === 'unknown') steps += options?.maxSteps ?? 1_000_000;
    if (steps >= most) throw new Error('The budget does not hold.');
    return verdict;
  };
  const answer = s.parseFile('q.machine', BRANCHING);
  hint({ ...s.standard, apply }, answer, s.regex('(a|b)*abb'), { budget, wrongOn: [['a']] });
  expect(steps).toBeGreaterThan(0);
});

slowTest('that machine is refuted with hints, as it is without', () => {
  const problem = { id: 'q', points: 10, reference: s.cfg('S -> aSb | ε'), hints: true };
  expect(s.markAnswer(problem, { name: 'q.machine', text: BRANCHING })).toMatchObject({ status: 'refuted', score: 0 });
});

/** Says whether a word ends in a, but fails on a long one. Only a test of a repair gets that far. */
const fragile = (word) => {
  if (word.length > 12) throw new RangeError('too long');
  return word.at(-1) === 'a';
};

test.each([
  [{ hints: true }, false],
  [{ creditBy: 'edits' }, true],
])('with %j, a search that throws leaves the verdict', (fields, needsReview) => {
  const problem = { id: 'q', points: 10, alphabet: ['a', 'b'], reference: fragile, ...fields };
  expect(() => s.hint(s.regex('(a|b)*b'), fragile)).toThrow('too long');
  const mark = s.markAnswer(problem, { name: 'q.regex', text: '(a|b)*b' });
  expect(mark).toMatchObject({ status: 'refuted', score: 0, needsReview });
});
