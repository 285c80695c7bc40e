import { expect, test } from 'vitest';
import { eachWithDeadline } from '../src/marking/deadline.js';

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
