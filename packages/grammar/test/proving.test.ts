import fc from 'fast-check';
import { afterEach, expect, test, vi } from 'vitest';
import { cfg, compare, renameNonterminals, toGreibach } from '@stateproof/grammar';
import { anyCfg } from '../../../test/generators/grammar.js';
import { naiveLanguages } from '../../../test/oracles/grammar.js';
import { property, slowTest } from '../../../test/property.js';
import { Examples } from '../src/proving/examples.js';
import { proveEqual } from '../src/proving/prove-equal.js';

afterEach(() => void vi.restoreAllMocks());

const wordsOf = (g, length) => [...naiveLanguages(g, length).get(g.start)!.keys()].sort();

/** Each gives the rules that replace one rule, at the place i in it. All but the last two keep the language. */
const REWRITES = {
  unfold: (g, [left, right], i) =>
    g.nonterminals.includes(right[i])
      ? g.rules.filter(([x]) => x === right[i]).map(([, body]) => [left, right.toSpliced(i, 1, ...body)])
      : [[left, right]],
  nameTheEnd: (_, [left, right], i, name) => [
    [left, [...right.slice(0, i), name]],
    [name, right.slice(i)],
  ],
  nameTheStart: (_, [left, right], i, name) => [
    [left, [name, ...right.slice(i)]],
    [name, right.slice(0, i)],
  ],
  addDerived: (g, rule, i) => [rule, ...REWRITES.unfold(g, rule, i)],
  forgetACase: (g, rule, i) => REWRITES.unfold(g, rule, i).slice(1),
  swap: (_, [left, right], i) => [[left, right.toSpliced(i, 2, ...right.slice(i, i + 2).reverse())]],
};

const rewritten = (given, edits) =>
  edits.reduce((g, [how, which, where], n) => {
    const rule = g.rules[which % g.rules.length];
    if (!rule) return g;
    const rules = REWRITES[how](g, rule, where % (rule[1].length || 1), `N${n}`);
    return cfg({
      ...g,
      nonterminals: [...g.nonterminals, `N${n}`],
      rules: [...g.rules.filter((other) => other !== rule), ...rules],
    });
  }, given);

const someEdits = fc.array(fc.tuple(fc.constantFrom(...Object.keys(REWRITES)), fc.nat(20), fc.nat(5)), {
  minLength: 1,
  maxLength: 4,
});
const infinite = anyCfg.filter((g) => wordsOf(g, 6).length > 3);

// The examples stop most false goals early, and would hide a step that is unsound.
for (const steering of ['with', 'without']) {
  property(
    `what is proved ${steering} examples to steer the search is true`,
    [infinite, someEdits, someEdits],
    (g, these, those) => {
      if (steering === 'without') vi.spyOn(Examples.prototype, 'needed').mockImplementation((_, forms) => [...forms]);
      const a = rewritten(g, these);
      const b = rewritten(g, those);
      if (proveEqual(a, b)) expect(wordsOf(a, 7)).toEqual(wordsOf(b, 7));
      vi.restoreAllMocks();
    },
  );
}

property(
  'the order of the two grammars does not matter',
  [infinite, someEdits],
  (g, edits) => {
    const h = rewritten(g, edits);
    expect(proveEqual(g, h)).toBe(proveEqual(h, g));
  },
  0.5,
);

test('nor does it for two grammars of arithmetic', () => {
  const g = cfg('E -> TA; A -> +TA | ε; T -> FB; B -> *FB | ε; F -> (E) | x');
  const h = cfg('E -> E+E | E*E | (E) | x');
  expect(proveEqual(g, h)).toBe(proveEqual(h, g));
});

test.each([
  ['two steps at a time', 'S -> aSb | ε', 'S -> aaSbb | ab | ε'],
  ['the other end first', 'S -> aSa | bSb | ε', 'S -> aA | bB | ε; A -> a | aAa | bBa; B -> b | aAb | bBb'],
  ['rules in a fixed order', 'S -> aSb | aSbb | ε', 'S -> aSb | T; T -> aTbb | ε'],
  ['an ambiguous grammar', 'S -> (S)S | ε', 'S -> SS | (S) | ε'],
  ['left recursion', 'E -> E+T | T; T -> T*F | F; F -> (E) | x', 'E -> E+E | E*E | (E) | x'],
  ['recursion at opposite ends', 'S -> (S)S | [S]S | ε', 'S -> S(S) | S[S] | ε'],
  ['no words', 'S -> aS', 'S -> AB; A -> a; B -> bB'],
  ['only ε', 'S -> ε', 'S -> AA; A -> ε | aB; B -> B'],
])('proves grammars equal: %s', (_, g, h) => {
  expect([compare(cfg(g), cfg(h)), compare(cfg(h), cfg(g))]).toEqual([{ exact: true }, { exact: true }]);
});

test('proves a grammar equal to its Greibach form', () => {
  const g = cfg('S -> aSbb | c');
  expect(compare(g, toGreibach(g))).toEqual({ exact: true });
});

test('proves a grammar that is too large to search equal to its renaming', () => {
  const g = cfg(`S -> ε | ${'a'.repeat(30_000)}Sb`);
  expect(compare(g, renameNonterminals(g))).toEqual({ exact: true });
});

test.each([
  ['in ε alone', 'S -> aSb | ε', 'S -> aSb | ab'],
  ['in that one is empty', 'S -> aS', 'S -> aS | a'],
  ['in one long word', 'S -> aSb | ε', `S -> T | ${'a'.repeat(60)}${'b'.repeat(61)}; T -> aTb | ε`],
  ['deep in a recursion', 'S -> aSb | ε', 'S -> aAb | ε; A -> aBb | ε; B -> aCb | ε; C -> aDb | ε; D -> aSb'],
  ['where a circular argument would hide it', 'S -> a | AaA; A -> a', 'S -> a | AS; A -> aa'],
  ['in a terminal named like the other’s nonterminal', 'S -> aSb | A; A -> c', "S -> a S b | 'A'"],
])('does not prove grammars that differ %s', (_, g, h) => {
  expect([proveEqual(cfg(g), cfg(h)), proveEqual(cfg(h), cfg(g))]).toEqual([false, false]);
  vi.spyOn(Examples.prototype, 'needed').mockImplementation((__, forms) => [...forms]);
  expect([proveEqual(cfg(g), cfg(h)), proveEqual(cfg(h), cfg(g))]).toEqual([false, false]);
});

slowTest('gives up on long rules, long chains and huge words, with no overflow of the stack', () => {
  const run = Array.from({ length: 5000 }, () => 'a');
  const grammarOf = (rules) =>
    cfg({ nonterminals: [...new Set(rules.map(([x]) => x))], alphabet: ['a', 'b'], start: 'N0', rules });
  const chain = (n, body) => Array.from({ length: n }, (_, i) => [`N${i}`, i + 1 < n ? body(`N${i + 1}`) : ['a']]);
  const other = cfg('S -> aSb | SS | a');
  for (const rules of [
    [
      ['N0', run],
      ['N0', ['N0', ...run]],
    ],
    chain(240, (x) => [x, 'b']),
    chain(3000, (x) => [x, 'b']),
    chain(60, (x) => [x, x]),
  ])
    expect([proveEqual(grammarOf(rules), other), proveEqual(other, grammarOf(rules))]).toEqual([false, false]);
});
