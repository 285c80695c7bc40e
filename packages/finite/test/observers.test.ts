import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import {
  compare,
  concat,
  countWords,
  determinize,
  dfa,
  isEmpty,
  isFinite,
  isSubset,
  minimize,
  nfa,
  reverse,
  sampleWords,
  trim,
  union,
  words,
} from '@stateproof/finite';
import { LimitError } from '@stateproof/kernel';
import { anyDfa, anyFinite, cycle, nfas, nthFromEnd, paperDfa } from '../../../test/generators/finite.js';
import { naiveAccepts as has, naiveEquivalent, naiveShortestOnlyIn } from '../../../test/oracles/finite.js';
import { wordsUpTo } from '../../../test/oracles/words.js';
import { property } from '../../../test/property.js';
import { isMinimal } from '../src/observers/minimality.js';

const members = (m, length) => wordsUpTo(length, m.alphabet).filter((w) => has(m, w));

property('isEmpty: no word shorter than the number of states is accepted', [anyFinite], (m) => {
  expect(isEmpty(m)).toBe(members(m, m.states.length).length === 0);
});

property(
  'isFinite: no word long enough to be pumped is accepted',
  [nfas(4)],
  (m) => {
    const n = m.states.length;
    expect(isFinite(m)).toBe(members(m, 2 * n).every((w) => w.length < n));
  },
  2,
);

property('words lists the language in order, and ends when it does', [anyFinite], (m) => {
  expect([...words(m, { maxLength: 6 })]).toEqual(members(m, 6));
  if (isFinite(m)) expect([...words(m)]).toEqual(members(m, 6));
});

test('words is lazy, even where the DFA is out of reach', () => {
  const [first, second] = words(nthFromEnd(60));
  expect([first.join(''), second.join('')]).toEqual(['a'.repeat(60), `${'a'.repeat(59)}b`]);
});

property('countWords and sampleWords agree with brute force', [anyFinite, fc.nat(5)], (m, length) => {
  const all = members(m, length).filter((w) => w.length === length);
  expect(countWords(m, length)).toBe(BigInt(all.length));
  const drawn = new Set(sampleWords(m, length, { count: 600 }).map((w) => w.join(' ')));
  expect(drawn).toEqual(new Set(all.map((w) => w.join(' '))));
});

test('sampling is uniform over words, not over paths, and is seeded', () => {
  const m = union(paperDfa, union(nthFromEnd(3), nthFromEnd(3)));
  const tally = new Map();
  for (const word of sampleWords(m, 3, { count: 10_000 }))
    tally.set(word.join(''), (tally.get(word.join('')) ?? 0) + 1);
  expect(tally.size).toBe(5);
  for (const n of tally.values()) expect(Math.abs(n - 2000)).toBeLessThan(150);
  expect(sampleWords(m, 30, { seed: 5 })).toEqual(sampleWords(m, 30, { seed: 5 }));
  expect(sampleWords(m, 30, { seed: 5 })).not.toEqual(sampleWords(m, 30, { seed: 6 }));
  expect(countWords(nthFromEnd(3), 200)).toBe(2n ** 199n);
  expect(() => countWords(paperDfa, 1e12)).toThrow(LimitError);
});

describe('compare', () => {
  function expectShortestWitnesses(a, b) {
    const { onlyFirst, onlySecond, exact } = compare(a, b);
    expect([exact, onlyFirst?.length, onlySecond?.length]).toEqual([
      true,
      naiveShortestOnlyIn(a, b),
      naiveShortestOnlyIn(b, a),
    ]);
    if (onlyFirst) expect([has(a, onlyFirst), has(b, onlyFirst)]).toEqual([true, false]);
    if (onlySecond) expect([has(a, onlySecond), has(b, onlySecond)]).toEqual([false, true]);
    expect(isSubset(a, b)).toBe(!onlyFirst);
  }

  property('gives a shortest witness on each side', [anyFinite, anyFinite], expectShortestWitnesses, 4);

  property(
    'does so where the subsets outgrow the machines',
    [nfas(3), nfas(3)],
    (a, b) => {
      expectShortestWitnesses(concat(nthFromEnd(8), a), concat(nthFromEnd(8), b));
    },
    0.15,
  );

  test('builds neither DFA', () => {
    const other = reverse(determinize(reverse(nthFromEnd(50))));
    expect(compare(nthFromEnd(50), other, { maxStates: 5000 })).toMatchObject({
      exact: true,
      onlyFirst: undefined,
      onlySecond: undefined,
    });
    const { onlyFirst, onlySecond } = compare(nthFromEnd(50), nthFromEnd(51));
    expect([onlyFirst?.length, onlySecond?.length]).toEqual([50, 51]);
  });

  test('does not build the product of two equivalent DFAs', () => {
    expect(
      compare(
        cycle(3001, () => true),
        cycle(3011, () => true),
        { maxStates: 10_000 },
      ),
    ).toEqual({ exact: true });
  });

  test('keeps a difference that it found before the limit, and throws without one', () => {
    const all = dfa({ ...cycle(1) });
    const late = nfa(cycle(500, (i) => i > 0));
    expect(compare(all, late, { maxStates: 100 })).toEqual({ onlyFirst: [], exact: false });
    expect(() => compare(late, late, { maxStates: 100 })).toThrow(LimitError);
  });
});

property(
  'a DFA is minimal just when each state is reached, and accepts other words than the rest',
  [anyDfa],
  (given) => {
    for (const m of [given, minimize(given), trim(minimize(given))]) {
      const isReached = (q) => naiveShortestOnlyIn({ ...m, finals: [q] }, { ...m, finals: [] }) !== undefined;
      const hasTwin = (q) => m.states.some((p) => p !== q && naiveEquivalent({ ...m, start: p }, { ...m, start: q }));
      expect(isMinimal(m)).toBe(m.states.every((q) => isReached(q) && !hasTwin(q)));
    }
  },
  3,
);
