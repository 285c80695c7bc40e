import { expect, test } from 'vitest';
import * as s from 'stateproof';
import { symbolicOf, theoremOf } from '@stateproof/kernel';
import { proved, tested } from '../../../../bench/closures.js';
import { wordsUpTo } from '../../../../test/oracles/words.js';
import { isThorough, someOf } from '../../../../test/property.js';
import { mutantsOf, naiveLanguage, someDfas } from './mutants.js';

const pairs = someDfas(24, 7).map((m, i) => [m, someDfas(26, 11)[i + 1]]);
const named = (rows) => rows.map((row) => [row.name, row]);

test.each(named(proved))('%s is proved', (_, row) => {
  const construction = s.defineConstruction(row);
  const check = s.checkTransformer(construction);
  expect(check).toMatchObject({ status: 'proved', method: 'proof' });
  expect(check.message).toContain(
    `over {0, 1}, its result accepts ${row.theorem}. This assumes that its functions are pure.`,
  );

  for (const pair of pairs.slice(5, 8)) {
    const operands = pair.slice(0, construction.from.length).map((m) => s.dfa(m));
    const expected = naiveLanguage(row.build, operands, 5);
    const result = construction.run(...operands);
    for (const word of wordsUpTo(5, ['0', '1']))
      expect([s.accepts(result, word), construction.law(word, ...operands)]).toEqual(
        Array(2).fill(expected.includes(word.join(''))),
      );
  }
});

test.each(named(someOf(tested(s.accepts))))('%s is passed, and told why it is not proved', (_, row) => {
  const { status, message } = s.checkTransformer(s.defineConstruction(row), { count: 50 });
  expect([status, message]).toEqual(['passed', expect.stringMatching(/not a proof, because \w/)]);
});

/** Set STRIDE=1 and RUNS=150 to try every mutant. */
const STRIDE = Number(process.env.STRIDE ?? (isThorough ? 4 : 16));

test('no mutant that brute force shows to be wrong is proved or passed', () => {
  const tally = { wrong: 0, right: 0, provedRight: 0 };
  for (const row of proved) {
    const count = row.build.length;
    const languagesOf = (build) => pairs.map((pair) => naiveLanguage(build, pair.slice(0, count), 5).join());
    const expected = languagesOf(row.build);
    for (const build of mutantsOf(row.build).filter((_, i) => i % STRIDE === 0)) {
      let isWrong;
      try {
        isWrong = pairs.some((pair, i) => naiveLanguage(build, pair.slice(0, count), 5).join() !== expected[i]);
      } catch {
        continue;
      }
      const mutant = s.defineConstruction({ ...row, build });
      // The prover is asked on its own, since the tests that follow it would hide its mistakes.
      const steps = theoremOf(mutant.law)!.prove(symbolicOf(mutant.run)!.describe());
      let step = steps.next();
      for (let i = 0; isThorough && i < 6 && !step.done; i++) step = steps.next();
      tally[isWrong ? 'wrong' : 'right']++;
      if (!isWrong) tally.provedRight += Number(step.value === true);
      if (!isWrong) continue;
      expect(step.value, String(build)).not.toBe(true);
      // Shrinking a counterexample takes most of the time.
      if (STRIDE > 1 && tally.wrong % 4 !== 0) continue;
      const { status, failure } = s.checkTransformer(mutant);
      expect(status, String(build)).toBe('refuted');
      if (failure?.word)
        expect(s.accepts(mutant.run(...failure.inputs), failure.word)).not.toBe(
          mutant.law(failure.word, ...failure.inputs),
        );
    }
  }
  if (process.env.STRIDE) console.log(tally);
  expect(tally.wrong).toBeGreaterThan(800 / STRIDE);
  expect(tally.provedRight).toBeGreaterThan(0);
}, 600_000);
