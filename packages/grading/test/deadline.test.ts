import { expect, test } from 'vitest';
import { exercisesOf } from '@stateproof/exercise';
import * as s from 'stateproof';
import { eachWithDeadline } from '../src/marking/deadline.js';
import { markEach } from '../src/marking/verdict-first.js';

const forever = () => {
  for (;;);
};
const late = (error) => error.message;

test('a job that never ends is stopped, and costs the others nothing', () => {
  let runs = 0;
  const count = () => ++runs;
  const stopped = 'Checking it took more than 1 second.';
  expect(eachWithDeadline([count, forever, count, count, forever], late, 1)).toEqual([1, stopped, 2, 3, stopped]);
});

test('what a job throws is not taken for a delay', () => {
  expect(() => eachWithDeadline([() => JSON.parse('{')], late)).toThrow(SyntaxError);
});

/** To the deadline, this is like a suspension: the clock runs, and no processor time is used. */
const sleep = (ms) => Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, ms);

test('time that a job did not use is not held against it', () => {
  let tries = 0;
  const suspendedOnce = () => (++tries === 1 ? sleep(Infinity) : 'done');
  expect(eachWithDeadline([() => 'first', suspendedOnce], late, 0.2)).toEqual(['first', 'done']);
});

test('a job that waits for ever is given up', () => {
  expect(eachWithDeadline([() => sleep(Infinity)], late, 0.02)).toEqual([expect.stringContaining('took more than')]);
});

test.each([
  [{ hints: true }, { status: 'refuted', share: 0, needsReview: false }],
  [{ creditBy: 'edits' }, { status: 'refuted', share: 0, needsReview: true }],
])('with %j, a search for a repair that meets the deadline leaves the verdict', (fields, expected) => {
  const problem = { id: 'q', points: 10, reference: s.regex('(a|b)*abb'), ...fields };
  const [exercise] = exercisesOf({ title: 'T', problems: [problem] }, {});
  const mark = (given) => {
    const { hints, creditBy, partialCredit } = given.problem;
    if (hints || (creditBy && partialCredit !== false)) forever();
    return given.markFile('q.regex', '(a|b)*ab');
  };
  expect(markEach([[exercise, mark]], 1)).toMatchObject([expected]);
});
