import fc from 'fast-check';
import { test } from 'vitest';

/** A slow search is cut short by default, and made in full from RUNS=150, as in CI. */
export const isThorough = (fc.readConfigureGlobal().numRuns ?? 0) >= 150;

/** A test that takes several seconds. Only a thorough run makes it. */
export const slowTest = test.runIf(isThorough);

/** Slow cases of one sort: all of them in a thorough run, and otherwise `count` that are evenly spread. */
export const someOf = <T>(cases: T[], count = 1): T[] =>
  isThorough ? cases : cases.filter((_, i) => (i * count) % cases.length < count);

/** A seeded property test. `share` scales the number of runs, for slow oracles. */
export function property(name: string, arbitraries: fc.Arbitrary<unknown>[], check, share = 1) {
  const numRuns = Math.ceil((fc.readConfigureGlobal().numRuns ?? 100) * share);
  test(name, () =>
    fc.assert(
      fc.property(fc.tuple(...arbitraries), (inputs) => void check(...inputs)),
      { numRuns },
    ),
  );
}

/** What `action` throws. */
export function thrownBy(action) {
  try {
    action();
  } catch (error) {
    return error;
  }
  throw new Error('Nothing was thrown.');
}
