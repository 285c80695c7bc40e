import fc from 'fast-check';
import { expect, test } from 'vitest';
import * as s from 'stateproof';
import exercises from '../../../bench/data/grammars-tuning.js';
import { naiveLanguages } from '../../../test/oracles/grammar.js';
import { isThorough, property } from '../../../test/property.js';
import { proveByMeaning } from '../src/proving/prove-by-meaning.js';

const wordsOf = (g) =>
  [
    ...naiveLanguages(g, g.alphabet.length > 2 ? 4 : 6)
      .get(g.start)!
      .keys(),
  ]
    .sort()
    .join();

test.each([
  ['S -> 0S | S0 | 1S1 | 1', 'S -> SSS | Z1Z; Z -> 0Z | ε'],
  ['S -> a | aS | bSS | SbS | SSb', 'S -> EaS | EaE; E -> aEbE | bEaE | ε'],
  ['S -> SaE | E; E -> aEbE | bEaE | ε', 'S -> SS | aSb | bSa | a | ε'],
  ['S -> aS | aSbS | ε', 'S -> D | DaS; D -> aDbD | ε'],
  ['S -> aSb | bR | Ra; R -> aR | bR | ε', 'S -> RbaR | A | B; R -> aR | bR | ε; A -> aAb | aA | a; B -> aBb | Bb | b'],
])('%s and %s are proved equal', (first, second) => {
  expect(s.testEquivalence(s.cfg(first), s.cfg(second)).status).toBe('proved');
});

test.each([
  ['S -> 0S | S0 | 1', `S -> 0S | S0 | 1 | ${'1'.repeat(30)}`],
  [
    'S -> aSbS | bSaS | ε',
    'S -> aAbS | bAaS | ε; A -> aBbA | bBaA | ε; B -> aCbB | bCaB | ε; C -> aDbC | bDaC | ε; D -> aEbD | bEaD | ε; E -> abE | baE | ε',
  ],
  ['S -> aS | aSbS | ε', `S -> aS | aSbS | ε | ${'a'.repeat(12)}${'b'.repeat(13)}aa`],
  ['S -> aSb | bR | Ra; R -> aR | bR | ε', `S -> aSb | bR | Ra | ${'a'.repeat(12)}${'b'.repeat(12)}; R -> aR | bR | ε`],
])('%s and %s differ only on long words, and are not', (first, second) => {
  expect([proveByMeaning(s.cfg(first), s.cfg(second)), proveByMeaning(s.cfg(second), s.cfg(first))]).toEqual([
    false,
    false,
  ]);
});

const sets = Object.values(exercises)
  .map((texts) => texts.map((text) => s.cfg(text)))
  .filter(([g]) => g.alphabet.length <= 3);

// The search is asked directly. In the product it is reached only when the short words agree, which would hide its mistakes.
property(
  'a grammar with one rule changed is proved equal only if it is',
  [fc.constantFrom(...sets), fc.array(fc.nat(), { minLength: 6, maxLength: 6 })],
  (set, random) => {
    const pick = (items) => items[random.pop() % items.length];
    const g = pick(set);
    const h = pick(set);
    const i = pick([...g.rules.keys()]);
    const [left, right] = g.rules[i];
    const at = pick([...right.keys(), right.length]);
    const symbol = pick([...g.alphabet, ...g.nonterminals]);
    const changes = [right.toSpliced(at, 1), right.toSpliced(at, 1, symbol), right.toSpliced(at, 0, symbol)].map(
      (body) => [left, body],
    );
    const rules = pick([
      g.rules.toSpliced(i, 1),
      ...changes.flatMap((rule) => [g.rules.with(i, rule), [...g.rules, rule]]),
    ]);
    const mutant = s.cfg({ ...g, rules });
    if (proveByMeaning(mutant, h)) expect(wordsOf(mutant)).toBe(wordsOf(h));
  },
  isThorough ? 2 : 0.5,
);

test('a list that is capped at two items is refuted, whichever side has the cap', () => {
  const keywords = Array.from({ length: 30 }, (_, i) => `'k${i}' Name`).join(' | ');
  const withList = (list) =>
    s.cfg(`S -> ${keywords} | 'call' Name '(' List ')' ';' 'end' 'of' 'it'\nName -> 'x' | 'y' | Name '.' 'x'\n${list}`);
  const [whole, capped] = ["List -> Name | List ',' Name", "List -> Name | Name ',' Name"].map(withList);
  expect([
    s.testEquivalence(capped, whole, { count: 1 }).status,
    s.testEquivalence(whole, capped, { count: 1 }).status,
  ]).toEqual(['refuted', 'refuted']);
});
