/** How many right answers does testEquivalence prove right? Each two answers to an exercise are compared. */
import { fromJSON, testEquivalence, toJSON } from '../dist/index.js';
import { rightAnswers } from './right-answers.js';

const RUNS = 9;
const median = (numbers) => numbers.toSorted((a, b) => a - b)[numbers.length >> 1];

/** As in a class, the reference stays and the answer is new each time. */
function timed(answer, reference) {
  const start = performance.now();
  const { status } = testEquivalence(fromJSON(toJSON(answer)), reference);
  return { status, ms: performance.now() - start };
}

const results = Object.entries(rightAnswers).flatMap(([language, answers]) =>
  answers.flatMap((answer, i) =>
    answers.slice(0, i).map((reference) => {
      const runs = Array.from({ length: RUNS }, () => timed(answer, reference));
      return { language, status: runs[0].status, ms: median(runs.map(({ ms }) => ms)) };
    }),
  ),
);

const having = (status, some = results) => some.filter((result) => result.status === status);
console.table(
  Object.keys(rightAnswers).map((language) => {
    const own = results.filter((result) => result.language === language);
    return { language, pairs: own.length, proved: having('proved', own).length, passed: having('passed', own).length };
  }),
);
for (const status of ['proved', 'passed']) {
  const times = having(status).map(({ ms }) => ms);
  const [middle, most] = [median(times) ?? 0, Math.max(0, ...times)].map((ms) => ms.toPrecision(2));
  console.log(
    `${times.length} of ${results.length} pairs are ${status}, in a median of ${+middle} ms and at most ${+most} ms.`,
  );
}
process.exitCode = having('proved').length + having('passed').length === results.length ? 0 : 1;
