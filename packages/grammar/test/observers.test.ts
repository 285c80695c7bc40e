import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import * as grammar from '@stateproof/grammar';
import { regex, toNfa } from '@stateproof/regex';
import { anyFinite } from '../../../test/generators/finite.js';
import { anyCfg } from '../../../test/generators/grammar.js';
import { naiveAccepts } from '../../../test/oracles/finite.js';
import { naiveDerives, naiveLanguages, yieldOf } from '../../../test/oracles/grammar.js';
import { wordsUpTo } from '../../../test/oracles/words.js';
import { property } from '../../../test/property.js';

const { cfg, compare } = grammar;
const members = (g, length) => wordsUpTo(length, g.alphabet).filter(naiveDerives(g, length));
const short = anyCfg.filter(
  (g: grammar.Cfg) => g.nonterminals.length < 3 && g.rules.every(([, right]) => right.length <= 2),
);

property(
  'isEmpty and isFinite agree with the pumping bounds',
  [short],
  (g) => {
    // With two nonterminals and rules of two symbols, a word of over four symbols can be pumped.
    const lengths = members(
      { ...g, alphabet: ['a'], rules: g.rules.map(([l, r]) => [l, r.map((x) => (g.alphabet.includes(x) ? 'a' : x))]) },
      20,
    ).map((w) => w.length);
    expect([grammar.isEmpty(g), grammar.isFinite(g)]).toEqual([lengths.length === 0, lengths.every((n) => n <= 4)]);
  },
  2,
);

property('words, countWords and sampleWords agree with brute force', [anyCfg], (g) => {
  const all = members(g, 5);
  expect([...grammar.words(g, { maxLength: 5 })]).toEqual(all);
  if (grammar.isFinite(g)) expect([...grammar.words(g)].slice(0, all.length)).toEqual(all);
  for (const length of [0, 1, 4]) {
    const these = all.filter((w) => w.length === length);
    const drawn = grammar.sampleWords(g, length, { count: 5 });
    expect([grammar.countWords(g, length), drawn.length]).toEqual([BigInt(these.length), these.length > 0 ? 5 : 0]);
    for (const word of drawn) expect(these).toContainEqual(word);
  }
});

test('words ends with a finite language, across gaps, and counts an ambiguous word once', () => {
  expect([...grammar.words(cfg('S -> a | AAAA\nA -> bbbbbbbb'))].map((w) => w.length)).toEqual([1, 32]);
  expect(grammar.countWords(cfg('S -> SS | (S) | ε'), 40)).toBe(6564120420n);
});

test('sampling an unambiguous grammar is uniform', () => {
  const tally = new Map();
  for (const word of grammar.sampleWords(cfg('S -> (S)S | ε'), 6, { count: 10_000 }))
    tally.set(word.join(''), (tally.get(word.join('')) ?? 0) + 1);
  expect([...tally.values()].map((n) => Math.abs(n - 2000) < 150)).toEqual([true, true, true, true, true]);
});

property('covering words are in the language', [anyCfg], (g) => {
  const words = grammar.coveringWords(g, { count: 5 });
  expect([words.length === 0, words.every((word) => grammar.accepts(g, word))]).toEqual([grammar.isEmpty(g), true]);
});

test('covering words use a rule that only long words need', () => {
  expect(
    grammar.coveringWords(cfg(`S -> aS | bS | ε | ${'c'.repeat(90)}A\nA -> d | e`)).some((word) => word.includes('e')),
  ).toBe(true);
});

property('nullable, FIRST and FOLLOW are those of the textbook iteration', [anyCfg], (g) => {
  const [first, follow] = [0, 1].map(() => new Map<string, Set<string>>(g.nonterminals.map((a) => [a, new Set()])));
  const firstOf = ([x, ...rest]: string[]) =>
    x === undefined ? [''] : [...(first.get(x) ?? [x])].flatMap((a) => (a === '' ? firstOf(rest) : [a]));
  const reached = new Set([g.start]);
  follow.get(g.start)!.add('');
  for (let round = 0; round < 20; round++) {
    for (const [left, right] of g.rules) {
      for (const a of firstOf(right)) first.get(left)!.add(a);
      if (!reached.has(left)) continue;
      right.forEach((x, i) => {
        reached.add(x);
        for (const a of firstOf(right.slice(i + 1)))
          for (const b of a === '' ? follow.get(left)! : [a]) follow.get(x)?.add(b);
      });
    }
  }
  const asSets = (record) => new Map(Object.entries(record).map(([a, symbols]) => [a, new Set(symbols as string[])]));
  expect([asSets(grammar.first(g)), asSets(grammar.follow(g))]).toEqual([first, follow]);
  expect(grammar.nullable(g)).toEqual(g.nonterminals.filter((a) => naiveDerives(g, 0, a)([])));
});

property(
  'the CYK table lists who derives each stretch of the word',
  [anyCfg, fc.array(fc.nat(), { maxLength: 4 })],
  (g, picks) => {
    const word = picks.map((i) => g.alphabet[i % g.alphabet.length]);
    const languages = naiveLanguages(g, 4);
    const cell = (i, length) =>
      g.nonterminals.filter((a) => languages.get(a)!.has(JSON.stringify(word.slice(i, i + length))));
    expect(grammar.cykTable(g, word)).toEqual(word.map((_, row) => word.slice(row).map((_, i) => cell(i, row + 1))));
  },
);

describe('findAmbiguity', () => {
  /** The number of trees of bounded height, capped at two. */
  function trees(g, form, word, height, memo = new Map()) {
    if (form.length === 0) return Number(word.length === 0);
    const key = JSON.stringify([form, word, height]);
    const one = (x, part) =>
      g.alphabet.includes(x)
        ? Number(part.length === 1 && part[0] === x)
        : height === 0
          ? 0
          : g.rules.reduce((n, [l, r]) => n + (l === x ? trees(g, r, part, height - 1, memo) : 0), 0);
    if (!memo.has(key))
      memo.set(
        key,
        Math.min(
          2,
          [...word, ''].reduce(
            (n, _, i) => n + one(form[0], word.slice(0, i)) * trees(g, form.slice(1), word.slice(i), height, memo),
            0,
          ),
        ),
      );
    return memo.get(key);
  }

  property(
    'finds a shortest ambiguous word, with two different trees',
    [anyCfg],
    (g) => {
      const found = grammar.findAmbiguity(g, { maxLength: 3 });
      const memo = new Map();
      expect(found.word?.length).toBe(
        wordsUpTo(3, g.alphabet).find((word) => trees(g, [g.start], word, 20, memo) === 2)?.length,
      );
      if (!found.trees) return;
      expect(found.trees.map((tree) => yieldOf(g, tree as never))).toEqual([found.word, found.word]);
      expect(found.trees[0]).not.toEqual(found.trees[1]);
    },
    0.5,
  );

  test('states how far it looked', () => {
    expect(grammar.findAmbiguity(cfg('E -> E+E | a')).word?.join('')).toBe('a+a+a');
    expect(grammar.findAmbiguity(cfg('S -> aSb | ε'))).toEqual({ upTo: 30 });
    expect(grammar.findAmbiguity(cfg('S -> aS | bS | ε'), { maxSteps: 1000 }).upTo).toBeLessThan(10);
  });
});

describe('compare', () => {
  const language = (x) => (x.states ? (w) => naiveAccepts(x, w) : naiveDerives(x, 5));
  property(
    'finds the shortest difference, and proves only what is true',
    [anyCfg, fc.oneof(anyCfg, anyFinite), fc.boolean()],
    (g, other, swap) => {
      const [a, b] = swap ? [other, g] : [g, other];
      const inA = language(a);
      const inB = language(b);
      const { onlyFirst, onlySecond, exact } = compare(a, b);
      const words = wordsUpTo(5, [...new Set([...a.alphabet, ...b.alphabet])]);
      for (const [found, has, lacks] of [
        [onlyFirst, inA, inB],
        [onlySecond, inB, inA],
      ] as const) {
        const shortest = words.find((w) => has(w) && !lacks(w));
        if (shortest ?? (found && found.length <= 5))
          expect([found?.length, has(found), lacks(found)]).toEqual([shortest?.length, true, false]);
      }
      if (exact && !onlyFirst && !onlySecond) expect(words.filter((w) => inA(w) !== inB(w))).toEqual([]);
    },
    2,
  );

  property(
    'never tells a grammar from its Chomsky form or its renaming',
    [anyCfg],
    (g) => {
      const { onlyFirst, onlySecond } = compare(g, grammar.toChomsky(g));
      expect([onlyFirst, onlySecond]).toEqual([undefined, undefined]);
      expect(compare(g, grammar.renameNonterminals(g)).exact).toBe(true);
    },
    0.5,
  );

  test('goes far beyond what trying every word could, without calling that a proof', () => {
    const differentIdeas = [
      cfg('Z -> S | Zc | Zd; S -> aSb | A | B; A -> aA | a; B -> bB | b'),
      cfg('Z -> S | Zc | Zd; S -> AT | TB; T -> aTb | ε; A -> aA | a; B -> bB | b'),
    ] as const;
    expect(compare(...differentIdeas)).toMatchObject({
      exact: false,
      upTo: expect.toSatisfy((n) => n >= 30),
    });
  });

  test.each(['S -> AB; A -> aA | ε; B -> Bb | ε', 'S -> aS | Sb | ε'])('proves that %s is a*b*', (text) => {
    expect(compare(cfg(text), toNfa(regex('a*b*')))).toEqual({ exact: true });
  });

  test('decides whether a grammar has a word outside a regular language', () => {
    const g = cfg('S -> aSb | ε');
    const m = toNfa(regex('a{0,60}b*'));
    expect(compare(g, m).onlyFirst).toHaveLength(122);
    expect([grammar.isSubset(g, m), grammar.isSubset(g, toNfa(regex('a*b*')))]).toEqual([false, true]);
  });
});
