/** What a student is told comes from a mark's fields. */
import { expect, test } from 'vitest';
import * as s from 'stateproof';
import { trustedExercisesOf } from '@stateproof/exercise';
import { feedbackOf } from '@stateproof/exercise/internal';

function markOf(fields, name, text) {
  const problem = { id: 'q', points: 1, reference: s.regex('a(a|b)*'), ...fields };
  return trustedExercisesOf({ title: 'T', problems: [problem] }, {})[0].markFile(name, text);
}

test('the message ends with the hint, and the feedback has them apart', () => {
  const mark = markOf({ hints: true }, 'q.regex', 'b(a|b)*');
  const { message, hint } = feedbackOf(mark);
  expect([`${message}\n${hint}`, hint]).toEqual([mark.message, expect.any(String)]);
});

test("a hint that a third party's sort puts in its message is not told twice", () => {
  expect(feedbackOf({ status: 'refuted', message: 'No.\nLook here.', hint: 'Look here.' })).toEqual({
    message: 'No.\nLook here.',
  });
});

test.each([
  ['q.regex', 'a{999999999}', 'Checking it takes more work'],
  ['q.machine', 'tm\nstart: s\nfinals: y\ns -> t: a -> R\nt -> t: a, b -> R\nt -> y: _ -> S', 'ran out of steps'],
])('only the instructor is told which limit %s met', (name, text, cause) => {
  const mark = markOf({ maxSteps: 3 }, name, text);
  expect(mark.message).toMatch(/^Undecided: .*max[A-Z]/);
  expect(feedbackOf(mark).message).toContain(cause);
  expect(feedbackOf(mark).message).not.toMatch(/Undecided|max[A-Z]/);
});
