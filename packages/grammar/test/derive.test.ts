import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { accepts, apply, cfg, csg, derive, explain, intersect, isEmpty } from '@stateproof/grammar';
import { nfa } from '@stateproof/finite';
import { LimitError, UndecidedError } from '@stateproof/kernel';
import { anyCfg, anyCsg, anyRg, growingCsg } from '../../../test/generators/grammar.js';
import { isDerivation, naiveDerives, naiveRewrites, yieldOf } from '../../../test/oracles/grammar.js';
import { wordsUpTo } from '../../../test/oracles/words.js';
import { isThorough, property } from '../../../test/property.js';

describe('context-free', () => {
  property(
    "verdicts, trees and derivations are those of the grammar's own rules",
    [fc.oneof(anyCfg, anyCfg, anyRg)],
    (g) => {
      const has = naiveDerives(g, 5);
      for (const word of wordsUpTo(5, g.alphabet)) {
        const { verdict, steps, tree } = derive(g, word);
        expect([verdict, accepts(g, word)]).toEqual(has(word) ? ['accept', true] : ['reject', false]);
        if (tree) expect([yieldOf(g, tree as never), isDerivation(g, steps, word)]).toEqual([word, true]);
      }
    },
    2,
  );

  property(
    'a rejection gives the longest prefix that can go on, and what can follow it',
    [anyCfg],
    (g) => {
      const canGoOn = (prefix) => {
        const states = [...prefix, ''].map((_, i) => `${i}`);
        const rules = [
          ...prefix.map((a, i) => [`${i}`, a, `${i + 1}`]),
          ...g.alphabet.map((a) => [`${prefix.length}`, a, `${prefix.length}`]),
        ];
        return !isEmpty(
          intersect(g, nfa({ states, alphabet: g.alphabet, start: '0', finals: [`${prefix.length}`], rules })),
        );
      };
      for (const word of wordsUpTo(2, g.alphabet)) {
        const { rejection } = derive(g, word);
        if (!rejection) continue;
        const prefix = word.slice(0, rejection.position);
        expect(rejection.expected).toEqual(g.alphabet.filter((a) => canGoOn([...prefix, a])));
        expect(rejection.expected).not.toContain(word[rejection.position]);
        expect([prefix.length === 0 || canGoOn(prefix), rejection.couldEnd]).toEqual([true, naiveDerives(g)(prefix)]);
      }
    },
    0.5,
  );

  test('derivations are leftmost, or rightmost on request', () => {
    const forms = (order) => derive(cfg('S -> AB\nA -> a\nB -> b'), 'ab', { order }).steps.map((form) => form.join(''));
    expect([forms(undefined), forms('rightmost')]).toEqual([
      ['S', 'AB', 'aB', 'ab'],
      ['S', 'AB', 'Ab', 'ab'],
    ]);
  });

  test('explain shows the derivation, or where the word goes wrong', () => {
    const g = cfg('S -> aSb | ε');
    expect(['ab', 'aab', 'abb', 'S'].map((word) => explain(g, word))).toEqual([
      'S ⇒ aSb ⇒ ab',
      'after "aab" it expects "b", but the word ends',
      'after "ab" it expects the end, but finds "b"',
      'at the start it expects "a" or the end, but finds "S"',
    ]);
  });

  // The limit allows 16 items a symbol, so a parser that needed quadratically many would throw.
  test.each([
    'S -> Sa | a',
    'S -> aS | a',
    'S -> aS | ε',
    'S -> Aa\nA -> aA | ε',
    'S -> aSB | ε\nB -> ε',
    'S -> aT\nT -> S | ε',
  ])('%j takes linear space, and no stack', (text) => {
    const n = isThorough ? 50_000 : 15_000;
    const derivation = derive(cfg(text), 'a'.repeat(n), { maxStates: n });
    let leaves = 0;
    for (const pending = [derivation.tree]; pending.length > 0;) {
      const node = pending.pop();
      if (node?.children) pending.push(...node.children);
      else leaves++;
    }
    expect(leaves).toBe(n);
    expect(() => derivation.steps).toThrow(LimitError);
  });

  test('heavy ambiguity is no problem, and quadratic space stops at the limit', () => {
    expect(derive(cfg('S -> SS | a | ε'), 'a'.repeat(200)).steps.at(-1)).toHaveLength(200);
    expect(() => apply(cfg('S -> aSa | ε'), 'a'.repeat(5000), { maxStates: 5000 })).toThrow(LimitError);
  });
});

describe('context-sensitive', () => {
  property(
    'is exact when no rule shrinks',
    [growingCsg],
    (g) => {
      const has = naiveRewrites(g, 5);
      for (const word of wordsUpTo(5, g.alphabet)) {
        const { verdict, steps } = derive(g, word);
        expect([verdict, isDerivation(g, steps, word)]).toEqual(has(word) ? ['accept', true] : ['reject', false]);
      }
    },
    2,
  );

  property(
    'otherwise accepts with a derivation, and rejects no word that has one',
    [anyCsg],
    (g) => {
      const has = naiveRewrites(g, 6);
      for (const word of wordsUpTo(3, g.alphabet)) {
        const { verdict, steps } = derive(g, word, { maxSteps: has(word) ? undefined : 1000 });
        if (has(word)) expect(verdict).toBe('accept');
        expect(isDerivation(g, steps, word)).toBe(verdict === 'accept');
      }
    },
    2,
  );

  test.each([
    'S -> aSBC | aBC\nCB -> BC\naB -> ab\nbB -> bb\nbC -> bc\ncC -> cc',
    'S -> abc | aSBc\ncB -> Bc\nbB -> bb',
    'S -> abc | aAbc\nAb -> bA\nAc -> Bbcc\nbB -> Bb\naB -> aa | aaA',
    'S -> aBC | aSBC\nCB -> CZ\nCZ -> WZ\nWZ -> WC\nWC -> BC\naB -> ab\nbB -> bb\nbC -> bc\ncC -> cc',
    'S -> ABCS | G\nBA -> AB\nCA -> AC\nCB -> BC\nCG -> Gc\nG -> H\nBH -> Hb\nH -> I\nAI -> Ia\nI -> ε',
    'S -> aBSc | ε\nBa -> aB\nBc -> bc\nBb -> bb',
  ])('%j decides aⁿbⁿcⁿ', (text) => {
    const g = csg(text);
    for (const word of ['aaaabbbbcccc', 'aaaaabbbbbccccc'])
      expect(isDerivation(g, derive(g, word).steps, [...word])).toBe(true);
    for (const word of ['aaaabbbbccc', 'aabcbc', 'aaabbbcccc', 'cba']) expect(apply(g, word)).toBe('reject');
  });

  test('says unknown when the budget runs out', () => {
    const g = csg('S -> SS | ab | Sa\nSS -> ε\naS -> Sb | ba\nbS -> S');
    expect(derive(g, 'babab', { maxSteps: 5 })).toEqual({ verdict: 'unknown', steps: [] });
    expect(() => accepts(g, 'babab', { maxSteps: 5 })).toThrow(UndecidedError);
  });
});
