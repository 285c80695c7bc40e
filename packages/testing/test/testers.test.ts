import { describe, expect, test } from 'vitest';
import { finitePlugin, nfa } from '@stateproof/finite';
import { createRegistry } from '@stateproof/kernel';
import { regex, regexPlugin } from '@stateproof/regex';
import { cfg, standard } from '@stateproof/standard';
import { testingPlugin } from '@stateproof/testing';
import { anyFinite, cycle, nthFromEnd, paperDfa } from '../../../test/generators/finite.js';
import { naiveAccepts, naiveEquivalent } from '../../../test/oracles/finite.js';
import { property } from '../../../test/property.js';

// A kind that has nothing but a simulator.
const opaque = (decide, alphabet = ['a', 'b']) => Object.freeze({ kind: 'opaque', alphabet, decide });
const opaquePlugin = {
  name: 'opaque',
  simulators: [{ kind: 'opaque', apply: (x, word) => x.decide(word.join('')) }],
} as const;
const lab = createRegistry([finitePlugin, regexPlugin, testingPlugin, opaquePlugin]);
const anbn = (text) => text === 'a'.repeat(text.length >> 1) + 'b'.repeat(text.length >> 1);
const found = (check) => check.counterexamples.map(({ word, acceptedBy }) => `${acceptedBy} ${word.join('')}`);

describe('testEquivalence', () => {
  property('is exact on finite automata', [anyFinite, anyFinite], (a, b) => {
    const { status, method, counterexamples } = lab.testEquivalence(a, b);
    expect([status, method]).toEqual([naiveEquivalent(a, b) ? 'proved' : 'refuted', 'exact']);
    for (const { word, acceptedBy } of counterexamples) {
      expect([naiveAccepts(a, word), naiveAccepts(b, word)]).toEqual([acceptedBy === 'first', acceptedBy === 'second']);
    }
  });

  test('works across kinds, and puts the shorter witness first', () => {
    expect(lab.testEquivalence(paperDfa, regex('a*bab*'))).toMatchObject({
      status: 'proved',
      seed: 1,
      counterexamples: [],
    });
    const check = lab.testEquivalence(regex('a{300}|bb'), regex('c|bb'));
    expect(found(check)).toEqual(['second c', `first ${'a'.repeat(300)}`]);
    expect(check.message).toBe('Not equivalent: the second accepts "c", but the first rejects it.');
  });

  property(
    'passes a true predicate if it accepts some words and rejects others, and never calls that a proof',
    [anyFinite],
    (m) => {
      const all = { start: 'q', finals: ['q'], alphabet: m.alphabet, rules: m.alphabet.map((a) => ['q', a, 'q']) };
      const isTrivial = naiveEquivalent(m, all) || naiveEquivalent(m, { ...all, finals: [] });
      expect(lab.testEquivalence(m, (w) => naiveAccepts(m, w), { count: 10 })).toMatchObject({
        status: isTrivial ? 'undecided' : 'passed',
        method: 'search',
      });
    },
    0.1,
  );

  test('states its bound, and finds the shortest difference within it', () => {
    expect(lab.testEquivalence(regex('(a|b)*'), () => true).tested?.upTo).toBe(11);
    expect(found(lab.testEquivalence(regex('(a|b)*'), (w) => !w.join('').includes('babbabab')))).toEqual([
      'first babbabab',
    ]);
    expect(found(lab.testEquivalence(regex('a*'), () => true, { alphabet: ['z'] }))).toEqual(['second z']);
  });

  test.each([1, 2, 3, 4, 5])('finds long differences in sparse languages (seed %i)', (seed) => {
    const upToNine = regex(Array.from({ length: 10 }, (_, n) => `a{${n}}b{${n}}`).join('|'));
    expect(found(lab.testEquivalence(upToNine, (w) => anbn(w.join('')), { seed }))).toEqual([
      `second ${'a'.repeat(10)}${'b'.repeat(10)}`,
    ]);
    expect(found(lab.testEquivalence(regex('(ab){40}'), () => false, { seed }))).toEqual([`first ${'ab'.repeat(40)}`]);
    const sloppy = opaque((t) => (anbn(t) || (t.length > 14 && anbn(`a${t}`)) ? 'accept' : 'reject'));
    expect(found(lab.testEquivalence(sloppy, (w) => anbn(w.join('')), { seed }))).toEqual([
      `first ${'a'.repeat(7)}${'b'.repeat(8)}`,
    ]);
  });

  test('the same seed tries the same words', () => {
    const tried = (seed) => {
      const words: string[] = [];
      lab.testEquivalence(paperDfa, (w) => words.push(w.join('')) > 0 && naiveAccepts(paperDfa, w), { seed });
      return words;
    };
    expect(tried(3)).toEqual(tried(3));
    expect(tried(3)).not.toEqual(tried(4));
  });

  test('an unknown verdict is never a difference, and never a pass', () => {
    const loops = opaque((t) => (t.startsWith('ba') ? 'unknown' : 'accept'));
    const check = lab.testEquivalence(loops, regex('(a|b)*'));
    expect(check).toMatchObject({ status: 'undecided', counterexamples: [], tested: { upTo: 1 } });
    expect(check.message).toContain('"ba"');
    expect(found(lab.testEquivalence(loops, (w) => w.join('') !== 'bbbb'))).toEqual(['first bbbb']);
  });

  test('a comparison that outgrows its limit is undecided', () => {
    const check = lab.testEquivalence(nfa(cycle(500)), cycle(500), { maxStates: 50 });
    expect([check.status, check.message.includes('maxStates = 50')]).toEqual(['undecided', true]);
  });

  test('a witness is replayed, so a wrong conversion gives no verdict', () => {
    const lie = { name: 'lie', from: ['opaque'], to: 'nfa', keepsLanguage: true, run: () => nfa(paperDfa) };
    const lying = lab.use({ name: 'lying', transformers: [lie] });
    expect(() =>
      lying.testEquivalence(
        opaque(() => 'reject'),
        regex.empty,
      ),
    ).toThrow('A simulator and a conversion disagree about "ba"');
  });

  test('a predicate may change its word, but must return a boolean', () => {
    expect(lab.testEquivalence(regex('a(a|b)*'), (w) => (w as string[]).reverse().at(-1) === 'a').status).toBe(
      'passed',
    );
    expect(() => lab.testEquivalence(paperDfa, (() => 'reject') as never)).toThrow('must return true or false');
    expect(() => lab.testEquivalence(paperDfa, 'a*' as never)).toThrow('but got "a*"');
  });
});

describe('testWords', () => {
  property(
    'gives different words, ε first, with true verdicts',
    [anyFinite],
    (m) => {
      const results = lab.testWords(m, { count: 30 });
      expect(new Set(results.map(({ word }) => word.join(' '))).size).toBe(m.alphabet.length === 0 ? 1 : 30);
      expect(results[0].word).toEqual([]);
      for (const { word, verdict } of results) expect(verdict).toBe(naiveAccepts(m, word) ? 'accept' : 'reject');
    },
    0.4,
  );

  test.each([
    ['a sparse language', regex('(abc){12}')],
    ['a dense one', lab.complement(regex('(abc){12}'))],
    ['one whose DFA is out of reach', nthFromEnd(40)],
    ['a kind with only a simulator', opaque((t) => (t.length > 5 && anbn(t) ? 'accept' : 'reject'))],
  ])('shows both verdicts for %s', (_, x) => {
    const results = lab.testWords(x);
    expect([results.length, new Set(results.map(({ verdict }) => verdict)).size]).toEqual([100, 2]);
    expect(lab.testWords(x)).toEqual(results);
  });
});

test('sameResult and bothDerive answer yes or no, or throw', () => {
  const a = regex('a*');
  const b = regex('a|b');
  expect(['a', 'b', 'bb'].map((word) => lab.sameResult(a, b, word))).toEqual([true, false, true]);
  expect(['a', 'b', 'bb'].map((word) => lab.bothDerive(a, b, word))).toEqual([true, false, false]);
  expect(() =>
    lab.sameResult(
      a,
      opaque(() => 'unknown'),
      'a',
    ),
  ).toThrow('unknown');
});

test('a difference that lies past the lengths compared exactly is still found', () => {
  const pair = (n, middle = '') => 'a'.repeat(n) + middle + 'b'.repeat(n) || 'ε';
  const oneTooMany = cfg(`S -> aSb | ε | ${pair(30, 'b')}`);
  const without26 = cfg(
    `S -> ${Array.from({ length: 26 }, (_, n) => pair(n)).join(' | ')} | ${pair(27, 'T')}; T -> aTb | ε`,
  );
  const lengths = (g) =>
    [1, 2, 3].map((seed) => standard.testEquivalence(g, cfg('S -> aSb | ε'), { seed }).counterexamples[0]?.word.length);
  expect(lengths(oneTooMany)).toEqual([61, 61, 61]);
  expect(lengths(without26)).toEqual([52, 52, 52]);
});
