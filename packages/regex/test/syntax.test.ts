import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { LimitError } from '@stateproof/kernel';
import { accepts, concat, foldRegex, printRegex, regex, simplify, star, union, warnings } from '@stateproof/regex';
import { expressions } from '../../../test/generators/regex.js';
import { expectSameWords } from '../../../test/oracles/words.js';
import { property, thrownBy } from '../../../test/property.js';

describe('reading', () => {
  const suffix = fc.constantFrom('', '', '*', '?', '+', '{0}', '{2}', '{3}', '{2,}', '{0,2}', '{1,3}');
  const { text } = fc.letrec((tie) => ({
    atom: fc.oneof(
      { maxDepth: 2 },
      fc.constantFrom('a', 'b', '[ab]', '[a-c]'),
      tie('text').map((t) => `(${String(t)})`),
    ),
    run: fc.array(fc.tuple(tie('atom'), suffix), { minLength: 1, maxLength: 3 }).map((parts) => parts.flat().join('')),
    text: fc.array(tie('run'), { minLength: 1, maxLength: 2 }).map((runs) => runs.join('|')),
  }));
  property("agrees with JavaScript's own expressions", [text], (source) => {
    const r = regex(source, { plus: 'repeat' });
    const oracle = new RegExp(`^(${source})$`);
    expectSameWords(
      (w) => accepts(r, w),
      (w) => oracle.test(w.join('')),
      ['a', 'b', 'c'],
    );
  });

  test.each([
    ['a ∪ b', 'a|b'],
    ['λ|ϵ|Λ|Ø', 'ε|ε|ε|∅'],
    ['(a∗)·b', 'a*b'],
    ['((a)(b))|(c|d)', 'ab|c|d'],
    ['a^*b^+c^2', 'a*bb*cc'],
    ['a⁺b²|ɛ|𝜀|Φ', 'aa*bb|ε|ε|∅'],
    ['a+b|c', 'aa*b|c'],
    ['a+b+', 'aa*bb*'],
    ['(a+)b+c', 'aa*bb*c'],
    [`'add1' "sub1"* ‘if’`, "'add1''sub1'*'if'"],
    ['\\*[+\\]-]', "'*'('+'|']'|-)"],
  ])('%s is %s', (source, printed) => expect(printRegex(regex(source))).toBe(printed));

  test('a "+" that could be either is refused with both readings, unless the option settles it', () => {
    expect(() => regex('a+b')).toThrow(/union, as in a\|b, or repeat[^]*plus: 'union' or plus: 'repeat'/);
    expect(regex('a+b', { plus: 'union' }).source).toBe('a|b');
    expect(regex('a+b', { plus: 'repeat' }).source).toBe('aa*b');
  });

  test('the alphabet is the sorted symbols, or the one given', () => {
    expect(regex('ba').alphabet).toEqual(['a', 'b']);
    expect(regex('[^b]', { alphabet: ['c', 'b', 'a'] })).toEqual({
      kind: 'regex',
      alphabet: ['c', 'b', 'a'],
      source: 'c|a',
    });
    expect(() => regex('if', { alphabet: ['if'] })).toThrow("A long symbol goes in quotes: 'if'");
  });

  test.each([
    ['a(b|c', 2, 'never closed'],
    ['ab)', 3, 'closes nothing'],
    ['a||b', 3, 'missing'],
    ['', 1, 'write ε'],
    ['a|*', 3, 'nothing before'],
    ['a{3,2}', 2, 'impossible'],
    ['{a,b}*', 1, '(a|b)'],
    ['😀[z-a]', 2, 'backwards'],
    ["a'bc", 2, 'never closed'],
    ['a\\d', 2, '[0-9]'],
    ['aΣ*', 2, 'needs an alphabet'],
    ['[^a]', 1, 'needs an alphabet'],
    ['a^12', 2, 'Write {12}, or {1}2'],
  ])('%s is refused at column %i', (source, column, cause) => {
    const { faults } = thrownBy(() => regex(source));
    expect(faults).toEqual([{ field: `column ${column}`, message: expect.stringContaining(cause) }]);
    expect(faults[0].message.split('\n').at(-1)).toBe(`${' '.repeat(column - 1)}^`);
  });
});

test('Σ is any symbol of the alphabet, and symbols that look like notation get a warning', () => {
  expect(regex('Σ*a', { alphabet: ['a', 'b'] }).source).toBe('(a|b)*a');
  expect(['(a U b)*', '[a,b].*', '[A-Z]'].map((text) => warnings(regex(text)).length)).toEqual([1, 2, 0]);
});

describe('printing', () => {
  const symbols = ['a', '+', '|', "'", '\\', ' ', 'ε', '∅', '^', '2', 'Σ', '²', 'add1', '😀', '’', '\n', '\u0301'];
  property(
    'reads back, whatever the symbols',
    [fc.shuffledSubarray(symbols, { minLength: 2, maxLength: 2 }).chain((s) => expressions(s, 4))],
    ({ r, has }) => {
      const back = regex(printRegex(r));
      expect(back.source).toBe(r.source);
      expectSameWords((w) => accepts(back, w), has, r.alphabet, 3);
    },
  );

  test('uses only the parentheses that it needs', () => {
    const a = regex.symbol('a');
    const b = regex.symbol('b');
    expect(printRegex(concat(star(union(a, b)), union(concat(a, star(b)), regex.epsilon)))).toBe('(a|b)*(ab*|ε)');
  });
});

describe('size', () => {
  test.each(
    [
      'a{999999999}',
      'a{0,999999999}',
      '((a{999}){999}){999}',
      'a{99999999999999999999999,}',
      'a{0,400000}'.repeat(500),
    ].map((s) => [s.slice(0, 30), s]),
  )('%s stops at the limit', (_, source) => expect(() => regex(source)).toThrow(LimitError));

  test('the limit can be moved', () => {
    expect(() => regex('a{11}', { maxSize: 10 })).toThrow('maxSize = 10');
    expect(regex('a{1000001}', { maxSize: 2e6 }).source).toHaveLength(1_000_001);
  });

  test('deep nesting does not overflow the stack', () => {
    const n = 30_000;
    const r = regex(`${'('.repeat(n)}a${'|b)c'.repeat(n)}`);
    expect(accepts(r, 'bcc')).toBe(true);
    expect(accepts(regex(printRegex(simplify(r))), `a${'c'.repeat(n)}`)).toBe(true);
    const depth = (x: number, y = 0) => 1 + Math.max(x, y);
    expect(
      foldRegex(r, { empty: () => 0, epsilon: () => 0, symbol: () => 0, union: depth, concat: depth, star: depth }),
    ).toBe(2 * n);
  });
});
