/** How many right answers does testEquivalence prove right? Each two answers to an exercise are compared. */
import { accepts, cfg, fromJSON, language, testEquivalence, toJSON } from '../dist/index.js';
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

/** The bounded exercises, as a textbook states them. To have an answer tested, the reference is given as a predicate. */
const STATEMENTS = {
  aⁿbⁿ: '{ a^n b^n | n ≥ 0 }',
  'aⁿb²ⁿ': '{ a^n b^(2n) | n ≥ 0 }',
  'aⁿbᵐ, n > m': '{ a^n b^m | n > m }',
  'aⁿbᵐ, n ≠ m': '{ a^n b^m | n ≠ m }',
  'aⁿbᵐ, n ≤ m ≤ 2n': '{ a^n b^m | n ≤ m ≤ 2n }',
  'aⁱbʲcᵏ, i = j or j = k': '{ a^i b^j c^k | i = j or j = k }',
  'aⁿbᵐcⁿ⁺ᵐ': '{ a^n b^m c^(n+m) }',
  'aⁿbⁿ⁺ᵐcᵐ': '{ a^n b^(n+m) c^m }',
};
const stated = Object.entries(STATEMENTS).flatMap(([name, text]) =>
  rightAnswers[name].map((answer) => {
    const [exact, tested] = [language(text), (word) => accepts(rightAnswers[name][0], word)].map((reference) =>
      Array.from({ length: RUNS }, () => timed(answer, reference)),
    );
    return { status: exact[0].status, ms: [exact, tested].map((runs) => median(runs.map(({ ms }) => ms))) };
  }),
);
const [exact, tested] = [0, 1].map((i) => median(stated.map(({ ms }) => ms[i])));
console.log(
  `${having('proved', stated).length} of ${stated.length} answers are proved equal to their language's statement, in a median of ${exact.toPrecision(2)} ms. Testing them takes ${(tested / exact).toPrecision(2)} times as long.`,
);
process.exitCode = [...results, ...stated].every(({ status }) => status === 'proved' || status === 'passed') ? 0 : 1;

// These were written apart from the prover. It was tuned on the first half, and the second is the measure.
for (const half of ['tuning', 'unseen']) {
  const { default: exercises } = await import(`./data/grammars-${half}.js`);
  const pairs = Object.values(exercises).flatMap((texts) =>
    texts.flatMap((text, i) => texts.slice(0, i).map((other) => timed(cfg(text), cfg(other)))),
  );
  const times = pairs.map(({ ms }) => Math.round(ms));
  console.log(
    `${half}: ${having('proved', pairs).length} of ${pairs.length} pairs are proved, in a median of ${median(times)} ms and at most ${Math.max(...times)} ms.`,
  );
}
