import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import * as grammar from '@stateproof/grammar';
import { LimitError } from '@stateproof/kernel';
import { regex, toNfa } from '@stateproof/regex';
import { anyFinite } from '../../../test/generators/finite.js';
import { anyCfg, anyRg, growingCsg } from '../../../test/generators/grammar.js';
import { naiveAccepts } from '../../../test/oracles/finite.js';
import { naiveDerives, naiveRewrites } from '../../../test/oracles/grammar.js';
import { expectSameWords, inConcat, inStar } from '../../../test/oracles/words.js';
import { property } from '../../../test/property.js';

const { cfg, csg } = grammar;
const language = (g) => (g.kind === 'csg' ? naiveRewrites(g, 4) : naiveDerives(g));
const expectLanguage = (g, expected) => expectSameWords(language(g), expected, g.alphabet);

describe.each([
  ['rg', anyRg],
  ['cfg', anyCfg],
  ['csg', growingCsg],
] as const)('closure of %s', (kind, any) => {
  const theorems = {
    union: (w, a, b) => a(w) || b(w),
    concat: inConcat,
    star: inStar,
    reverse: (w, a) => a(w.toReversed()),
  };
  for (const [name, theorem] of Object.entries(theorems)) {
    const operands = theorem.length === 3 ? [any, any] : [any];
    property(name, operands, (...given) => {
      const result = grammar[name](...given);
      const [a, b] = given.map(language);
      expect(result.kind).toBe(kind);
      expectLanguage(result, (w) => theorem(w, a, b));
    });
  }

  property(
    'renameNonterminals',
    [any, fc.subarray(['S', 'A', 'S_2', 'B'])],
    (g, avoid) => {
      const result = grammar.renameNonterminals(g, avoid);
      expect(result.nonterminals.filter((name) => avoid.includes(name))).toEqual([]);
      expectLanguage(result, language(g));
    },
    0.3,
  );
});

test('the halves of a csg do not rewrite across their seam, even when one vanishes', () => {
  const first = csg('S -> a | A | ε\nAb -> cc');
  const second = csg('S -> b | B\naB -> cc\nBB -> cc');
  const has = (g, word) => naiveRewrites(g, 6)([...word]);
  expect(['ab', 'b', 'cc'].map((word) => has(grammar.concat(first, second), word))).toEqual([true, true, false]);
  const erasing = csg('S -> B | E | b\nBB -> cc\nE -> ε');
  expect(['bb', '', 'cc'].map((word) => has(grammar.star(erasing), word))).toEqual([true, true, false]);
});

describe('normal forms', () => {
  const isNonterminal = (g) => (symbol) => g.nonterminals.includes(symbol);
  const onlyStartErases = (g) =>
    g.rules.every(
      ([left, right]) => right.length > 0 || (left === g.start && !g.rules.some(([, r]) => r.includes(left))),
    );
  function isLeftRecursive(g) {
    const erases = (x) => isNonterminal(g)(x) && naiveDerives(g, 0, x)([]);
    const corners = (a) =>
      g.rules.flatMap(([left, right]) => (left === a ? right.filter((_, i) => right.slice(0, i).every(erases)) : []));
    return g.nonterminals.some((a) => {
      const seen = new Set(corners(a));
      for (const x of seen) for (const y of corners(x)) seen.add(y);
      return seen.has(a);
    });
  }
  const shapes = {
    removeUseless: (g) =>
      g.nonterminals.every(
        (a) =>
          a === g.start || (!grammar.isEmpty({ ...g, start: a }) && g.rules.some(([l, r]) => l !== a && r.includes(a))),
      ),
    removeEpsilon: onlyStartErases,
    removeUnitRules: (g) => g.rules.every(([, right]) => right.length !== 1 || !isNonterminal(g)(right[0])),
    removeLeftRecursion: (g) => !isLeftRecursive(g),
    toChomsky: (g) =>
      onlyStartErases(g) &&
      g.rules.every(([, r]) =>
        r.length === 2 ? r.every(isNonterminal(g)) : r.length < 2 && !r.some(isNonterminal(g)),
      ) &&
      grammar.isChomsky(g),
    toGreibach: (g) =>
      onlyStartErases(g) &&
      g.rules.every(([, r]) => r.every((x, i) => isNonterminal(g)(x) === i > 0)) &&
      grammar.isGreibach(g),
  };
  for (const [name, hasShape] of Object.entries(shapes)) {
    const isLarge = name === 'toGreibach' || name === 'removeLeftRecursion';
    const small = anyCfg.filter((g: grammar.Cfg) => !isLarge || g.rules.flat(2).length < 22);
    property(name, [small], (g) => {
      const result = grammar[name](g);
      expectLanguage(result, language(g));
      expect(hasShape(result)).toBe(true);
    });
  }

  test('a grammar in no normal form is told apart', () => {
    expect(
      ['S -> aSb', 'S -> SS | a | ε', 'S -> A\nA -> a'].flatMap((text) => [
        grammar.isChomsky(cfg(text)),
        grammar.isGreibach(cfg(text)),
      ]),
    ).not.toContain(true);
  });

  test('direct left recursion gives the textbook result', () => {
    expect(grammar.printGrammar(grammar.removeLeftRecursion(cfg('E -> E+a | a')))).toBe("E -> aE'\nE' -> +aE' | ε");
  });

  test('stay polynomial where the naive constructions are exponential', () => {
    const n = [...Array(24).keys()];
    const optional = cfg([`S -> ${n.map((i) => `A${i}`).join(' ')}`, ...n.map((i) => `A${i} -> a | ε`)].join('\n'));
    const doubling = cfg([...n.map((i) => `A${i} -> A${i + 1} a | A${i + 1} b`), 'A24 -> A0 a | b'].join('\n'));
    for (const result of [
      grammar.removeEpsilon(optional),
      grammar.toChomsky(optional),
      grammar.toGreibach(doubling),
      grammar.removeLeftRecursion(doubling),
    ]) {
      expect(result.rules.length).toBeLessThan(2000);
    }
    expect(() => grammar.toGreibach(doubling, { maxSize: 100 })).toThrow(LimitError);
  });

  test('toChomsky reports its stages', () => {
    const steps: { partial? }[] = [];
    const result = grammar.toChomsky(cfg('S -> aSb | ε'), { onStep: (step) => steps.push(step) });
    expect([steps.length, steps.at(-1)?.partial]).toEqual([7, result]);
  });
});

describe('with finite automata', () => {
  property('intersect', [anyCfg, anyFinite], (g, m) => {
    const has = language(g);
    expectLanguage(grammar.intersect(g, m), (w) => has(w) && naiveAccepts(m, w));
  });
  property(
    'difference',
    [anyCfg, anyFinite],
    (g, m) => {
      const has = language(g);
      expectLanguage(grammar.difference(g, m), (w) => has(w) && !naiveAccepts(m, w));
    },
    0.5,
  );
  property('toGrammar', [anyFinite], (m) => expectLanguage(grammar.toGrammar(m), (w) => naiveAccepts(m, w)));
  test('toGrammar stops where removing ε-rules explodes', () => {
    expect(() => grammar.toGrammar(toNfa(regex('(a?){3000}')))).toThrow('maxSize');
  });
  property('toMachine', [anyRg], (g) => {
    const m = grammar.toMachine(g);
    expectLanguage(g, (w) => naiveAccepts(m, w));
  });
});
