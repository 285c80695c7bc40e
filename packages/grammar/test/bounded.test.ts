import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { accepts, Arithmetic, cfg, compare, countable, Linear } from '@stateproof/grammar';
import { anyCfg } from '../../../test/generators/grammar.js';
import { naiveDerives } from '../../../test/oracles/grammar.js';
import { expectSameWords } from '../../../test/oracles/words.js';
import { property } from '../../../test/property.js';

const upTo = (n) => [...Array(n + 1).keys()];
const BOX = 5;

const { formula } = fc.letrec((tie) => ({
  formula: fc.oneof(
    { maxDepth: 3 },
    fc.tuple(
      fc.constantFrom('equal', 'atMost'),
      fc.array(fc.integer({ min: -4, max: 4 }), { minLength: 4, maxLength: 4 }),
    ),
    fc.tuple(fc.constantFrom('and', 'or'), tie('formula'), tie('formula')),
    fc.tuple(fc.constant('not'), tie('formula')),
    fc.tuple(fc.constant('exists'), fc.nat(2), tie('formula')),
  ),
}));

/** Each quantifier is over the box, so that brute force can follow. */
function holds([op, a, b], point) {
  if (op === 'and' || op === 'or')
    return op === 'and' ? holds(a, point) && holds(b, point) : holds(a, point) || holds(b, point);
  if (op === 'not') return !holds(a, point);
  if (op === 'exists') return upTo(3 * BOX).some((n) => holds(b, point.with(a, n)));
  const sum = point.reduce((total, n, i) => total + n * a[i], a[3]);
  return op === 'equal' ? sum === 0 : sum <= 0;
}

property(
  'the arithmetic agrees with brute force, and finds the least solution',
  [formula],
  (given) => {
    const z = new Arithmetic(1e8);
    const xs = upTo(2).map(() => z.variable());
    const relationOf = ([op, a, b]) => {
      if (op === 'and' || op === 'or') return z[op](relationOf(a), relationOf(b));
      if (op === 'not') return z.not(relationOf(a));
      if (op === 'exists') return z.exists([xs[a]], z.atMost(xs[a], 3 * BOX), relationOf(b));
      return z[op](Linear.sum(xs.map((x, i) => x.times(a[i]))).plus(a[3]), 0);
    };
    const relation = relationOf(given);
    const points = upTo(BOX).flatMap((x) => upTo(BOX).flatMap((y) => upTo(BOX).map((w) => [x, y, w])));
    const isIn = (point) => !z.isEmpty(z.and(relation, ...xs.map((x, i) => z.equal(x, point[i]))));
    const solutions = points.filter((point) => holds(given, point));
    expect(points.filter(isIn)).toEqual(solutions);
    expect(z.least(z.and(relation, ...xs.map((x) => z.atMost(x, BOX))), xs)).toEqual(solutions[0]);
  },
  0.6,
);

test('a hidden number may be far larger than the others', () => {
  const z = new Arithmetic(1e6);
  const x = z.variable();
  const y = z.variable();
  expect(z.isEmpty(z.not(z.exists([y], z.equal(y, x.times(100).plus(5000)))))).toBe(true);
});

const BOUNDS = [
  [[0], [1]],
  [[0], [1], [0]],
  [[0, 1], [1]],
  [[1, 0], [0], [0, 1]],
];

property(
  'the exponents of a grammar are those that brute force finds',
  [anyCfg, fc.constantFrom(...BOUNDS)],
  (g, shape) => {
    const bound = shape.map((word) => word.map((i) => g.alphabet[i % g.alphabet.length]));
    const z = new Arithmetic(2e6);
    const powers = bound.map((word) => ({ word, exponent: z.variable() }));
    const relation = countable(g, z).has(powers);
    const derives = naiveDerives(g, 6);
    const points = bound.reduce((all) => all.flatMap((point) => upTo(6).map((n) => [...point, n])), [[]] as number[][]);
    for (const point of points) {
      const word = point.flatMap((n, i) => Array(n).fill(bound[i]).flat());
      if (word.length > 6) continue;
      const isIn = !z.isEmpty(z.and(relation, ...powers.map(({ exponent }, i) => z.equal(exponent, point[i]))));
      expect([point, isIn]).toEqual([point, derives(word)]);
    }
  },
  2,
);

describe('bounded grammars', () => {
  const UNEQUAL = [
    'S -> aSb | A | B; A -> aA | a; B -> bB | b',
    'S -> AT | TB; T -> aTb | ε; A -> aA | a; B -> bB | b',
  ];

  test.each([
    UNEQUAL,
    ['S -> aSb | aSbb | ε', 'S -> aSbb | T; T -> aTb | ε'],
    ['S -> SS | aaa | aaaaa', 'S -> aaa | aaaaa | aaaaaa | aaaaaaaaA; A -> aA | ε'],
    ['S -> abSc | ε', 'S -> aT | ε; T -> baTc | bc'],
  ])('%s is proved equal to %s', (g, h) => {
    expect(compare(cfg(g), cfg(h))).toMatchObject({ exact: true });
    expect(Object.values(compare(cfg(g), cfg(h))).filter(Array.isArray)).toEqual([]);
  });

  test('differ on a word of 600 symbols', () => {
    const [as, bs] = ['a', 'b'].map((symbol) => symbol.repeat(300));
    const found = compare(cfg(`S -> T | ${as}U${bs.slice(2)}; U -> aa; T -> aTb | ε`), cfg('S -> aSb | ε'));
    expect([found.exact, found.onlyFirst?.join(''), found.onlySecond]).toEqual([
      true,
      `${as}aa${bs.slice(2)}`,
      undefined,
    ]);
  });

  // The two are made alike on short words, so that it is the arithmetic that must tell them apart.
  const late = (g) =>
    cfg({
      ...g,
      nonterminals: ['Z', ...g.nonterminals],
      start: 'Z',
      rules: [['Z', [...'aaaaa', g.start, ...'bbbb']], ...g.rules],
    });
  const mutations = [fc.nat(20), fc.array(fc.constantFrom(...'abSTAB'), { maxLength: 3 }), fc.boolean()];

  property('are never proved equal to a mutant that differs', mutations, (at, body, replaces) => {
    const [right, g] = UNEQUAL.map((text) => cfg(text));
    const rules = g.rules.toSpliced(at % g.rules.length, Number(replaces), [g.rules[at % g.rules.length][0], body]);
    const mutant = cfg({ ...g, rules });
    const { exact, onlyFirst, onlySecond } = compare(late(mutant), late(right));
    if (onlyFirst) expect([accepts(late(mutant), onlyFirst), accepts(late(right), onlyFirst)]).toEqual([true, false]);
    if (onlySecond)
      expect([accepts(late(mutant), onlySecond), accepts(late(right), onlySecond)]).toEqual([false, true]);
    if (exact && !onlyFirst && !onlySecond)
      expectSameWords(naiveDerives(mutant, 7), naiveDerives(right, 7), ['a', 'b'], 7);
  });
});
