import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import * as finite from '@stateproof/finite';
import { LimitError } from '@stateproof/kernel';
import {
  anyDfa,
  anyFinite,
  anyNfa,
  AWKWARD,
  cycle,
  dfas,
  nthFromEnd,
  paperDfa,
} from '../../../test/generators/finite.js';
import { naiveAccepts as has, naiveEquivalent } from '../../../test/oracles/finite.js';
import { expectSameWords, inConcat, inStar } from '../../../test/oracles/words.js';
import { property, slowTest } from '../../../test/property.js';

/** The named fields are valid, and they and the table both give the expected language. */
function expectLanguage(result, alphabet, expected) {
  expect(finite[result.kind]({ ...result })).toEqual(result);
  expect(result.alphabet).toEqual(alphabet);
  expectSameWords((w) => has(result, w), expected, alphabet);
  expectSameWords((w) => finite.accepts(result, w), expected, alphabet);
}

const isComplete = (m) => m.rules.length === m.states.length * m.alphabet.length;

describe('two operands', () => {
  const theorems = {
    union: (w, a, b) => has(a, w) || has(b, w),
    intersect: (w, a, b) => has(a, w) && has(b, w),
    difference: (w, a, b) => has(a, w) && !has(b, w),
    concat: (w, a, b) =>
      inConcat(
        w,
        (x) => has(a, x),
        (y) => has(b, y),
      ),
  };
  for (const [name, theorem] of Object.entries(theorems)) {
    property(name, [anyFinite, anyFinite], (a, b) => {
      expectLanguage(finite[name](a, b), [...new Set([...a.alphabet, ...b.alphabet])], (w) => theorem(w, a, b));
    });
  }
  test('the product of two DFAs is a DFA of pairs', () => {
    expect(finite.intersect(cycle(2), cycle(3))).toMatchObject({
      kind: 'dfa',
      start: '(c0,c0)',
      states: { length: 6 },
    });
  });
});

describe('one operand', () => {
  const theorems = {
    star: (w, m) => inStar(w, (x) => has(m, x)),
    reverse: (w, m) => has(m, w.toReversed()),
    complement: (w, m) => !has(m, w),
  };
  for (const [name, theorem] of Object.entries(theorems)) {
    property(name, [anyFinite], (m) => expectLanguage(finite[name](m), m.alphabet, (w) => theorem(w, m)));
  }
  test('complement can be taken over a wider alphabet', () => {
    expectLanguage(finite.complement(paperDfa, { alphabet: ['c'] }), ['a', 'b', 'c'], (w) => !has(paperDfa, w));
  });
});

describe('the same language', () => {
  const shapes = {
    toNfa: (r) => r.kind === 'nfa',
    determinize: (r) => r.kind === 'dfa' && isComplete(r),
    complete: (r) => r.kind === 'dfa' && isComplete(r),
    minimize: (r) => r.kind === 'dfa' && isComplete(r),
    removeEpsilon: (r, m) => r.rules.every((rule) => rule[1] !== '') && r.states.length === m.states.length,
    trim: (r, m) => {
      const isEmpty = (x) => naiveEquivalent(x, { ...x, finals: [] });
      const useful = m.states.filter(
        (q) => q === m.start || (!isEmpty({ ...m, start: q }) && !isEmpty({ ...m, finals: [q] })),
      );
      return r.kind === m.kind && JSON.stringify(r.states) === JSON.stringify(useful);
    },
  };
  for (const [name, hasShape] of Object.entries(shapes)) {
    property(name, [anyFinite], (m) => {
      const result = finite[name](m);
      expectLanguage(result, m.alphabet, (w) => has(m, w));
      expect(naiveEquivalent(result, m)).toBe(true);
      expect(hasShape(result, m)).toBe(true);
    });
  }

  property('renameStates', [anyFinite, fc.subarray(AWKWARD)], (m, avoid) => {
    const result = finite.renameStates(m, avoid);
    expectLanguage(result, m.alphabet, (w) => has(m, w));
    expect(result.states.filter((q) => avoid.includes(q))).toEqual([]);
  });

  property('no two states of a minimal DFA have one language', [fc.oneof(anyNfa, dfas(14))], (m) => {
    const result = finite.minimize(m);
    expect(naiveEquivalent(result, m)).toBe(true);
    for (const [i, p] of result.states.entries()) {
      for (const q of result.states.slice(0, i))
        expect(naiveEquivalent({ ...result, start: p }, { ...result, start: q })).toBe(false);
    }
    expect(finite.minimize(finite.reverse(finite.reverse(m)))).toEqual(result);
  });

  test('subsets are named after their members, and told apart when the names clash', () => {
    expect(finite.determinize(nthFromEnd(2)).states).toEqual(['{s0}', '{s0,s1}', '{s0,s1,s2}', '{s0,s2}']);
    const rules = [
      ['s', 'a', 'p'],
      ['s', 'a', 'q'],
      ['s', 'b', 'p,q'],
    ];
    const m = finite.nfa({ states: ['s', 'p', 'q', 'p,q'], alphabet: ['a', 'b'], start: 's', finals: ['p'], rules });
    expect(finite.determinize(m).states).toEqual(['{s}', '{p,q}', '{p,q}_2', '{}']);
  });

  for (const name of ['determinize', 'minimize']) {
    property(`${name} reports valid steps that end in its result`, [fc.oneof(anyNfa, anyDfa)], (m) => {
      const partials: unknown[] = [];
      const result = finite[name](m, { onStep: ({ partial }) => partials.push(finite.dfa({ ...partial })) });
      expect(partials.length).toBeGreaterThan(1);
      expect([partials.at(-1), finite[name](m)]).toEqual([result, result]);
    });
  }
});

describe('size', () => {
  slowTest('the default limit allows a million states', () => {
    expect(finite.countWords(finite.determinize(nthFromEnd(20)), 3)).toBe(0n);
    expect(finite.minimize(nthFromEnd(14)).states).toHaveLength(2 ** 14);
  });

  test('explosions stop at the limit, which they name', () => {
    expect(finite.determinize(nthFromEnd(5), { maxStates: 32 }).states).toHaveLength(32);
    expect(() => finite.determinize(nthFromEnd(5), { maxStates: 31 })).toThrow('maxStates = 31');
    expect(() => finite.determinize(nthFromEnd(40))).toThrow('maxStates = 2,000,000');
    expect(() => finite.intersect(cycle(101), cycle(103), { maxStates: 5000 })).toThrow(LimitError);
    expect(() => finite.difference(paperDfa, nthFromEnd(30), { maxStates: 5000 })).toThrow(LimitError);
    expect(() => finite.determinize(paperDfa, { maxStates: NaN })).toThrow('maxStates must be a whole number');
  });

  slowTest('names stay short and the stack shallow, however many constructions are chained', () => {
    let nested = paperDfa;
    let chained = finite.toNfa(cycle(300));
    for (let i = 0; i < 40; i++) nested = finite.determinize(finite.reverse(nested));
    for (let i = 0; i < 6000; i++) chained = finite.trim(chained);
    expect(Math.max(...nested.states.map((q) => q.length))).toBeLessThan(2100);
    expect(chained.start).toBe('c0');
  });
});
