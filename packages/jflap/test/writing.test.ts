import fc from 'fast-check';
import { expect, test } from 'vitest';
import * as s from 'stateproof';
import { arbitrary } from '@stateproof/testing/arbitraries';
import { cycle, paperDfa } from '../../../test/generators/finite.js';
import { expressions } from '../../../test/generators/regex.js';
import { expectSameWords } from '../../../test/oracles/words.js';
import { property } from '../../../test/property.js';
import { fa } from '../../../test/support/drawings.js';

const { readJff, writeJff } = s;
/** What JFLAP itself sees. */
const asInJflap = (x, options = {}) => readJff(writeJff(x).replace(/<stateproof.*<\/stateproof>/, ''), options);
const pointsOf = (text) => [...text.matchAll(/<x>(.*)<\/x>\s*<y>(.*)<\/y>/g)].map(([, x, y]) => [Number(x), Number(y)]);

for (const kind of ['dfa', 'nfa', 'regex', 'rg', 'cfg', 'csg', 'pda', 'tm', 'mttm', 'ctm', 'mealy', 'moore'] as const) {
  property(
    `a ${kind} keeps its language`,
    [arbitrary(s.standard, kind)],
    (x) => {
      const back = asInJflap(x, { alphabet: x.alphabet });
      expectSameWords(
        (w) => s.accepts(back, w),
        (w) => s.accepts(x, w),
        x.alphabet,
        3,
      );
      expect(readJff(writeJff(x)).alphabet).toEqual(x.alphabet);
      if (x.outputAlphabet) expect(s.compareOutputs(back, x)).toBeUndefined();
    },
    0.4,
  );
}

property(
  'an expression keeps its language, whatever its symbols',
  [
    fc
      .shuffledSubarray([..."a+!λε[|'\\ <"], { minLength: 2, maxLength: 2 })
      .chain((symbols) => expressions(symbols, 3)),
  ],
  ({ r, has }) => {
    const back = asInJflap(r);
    expectSameWords((w) => s.accepts(back, w), has, r.alphabet, 3);
  },
);

test('names stay text, and long work symbols and nonterminals are renamed', () => {
  const states = ['</state>', '"&amp;\'', 'a\nb', 'e\u0301'];
  const m = s.dfa({
    states,
    alphabet: ['<', '\r'],
    start: states[0],
    finals: [states[1]],
    rules: [[states[0], '\r', states[1]]],
  });
  expect(readJff(writeJff(m))).toEqual(m);
  expect(asInJflap(s.cfg('Expr -> Else | x\nElse -> ( Expr )'))).toMatchObject({ nonterminals: ['E', 'A'] });
  const tm = s.tm({
    states: ['s', 't', 'y'],
    alphabet: ['a'],
    tapeAlphabet: ['mark', '~'],
    start: 's',
    finals: ['y'],
    rules: [
      ['s', 'a', 't', '~', 'S'],
      ['t', '~', 't', 'mark', 'S'],
      ['t', 'mark', 'y', 'a', 'S'],
    ],
  });
  expect(s.accepts(asInJflap(tm), 'a')).toBe(true);
});

test('only what cannot be expressed is refused, with the reason', () => {
  expect(() => writeJff(s.regex("'add1'"))).toThrow(
    'cannot hold the symbol "add1", because each of its symbols is one',
  );
  expect(() => writeJff(s.convert(s.regex('~'), 'tm'))).toThrow('a meaning of its own');
  expect(s.accepts(asInJflap(s.cfg("S -> 'X' S 'Y' | ε")), 'XXYY')).toBe(true);
});

test('coordinates are kept, and other states never overlap', () => {
  const drawn = fa('abc')
    .replace('<initial/>', '<x>12.5</x><y>30</y><initial/>')
    .replace('<final/>', '<x>300</x><y>31</y><final/>');
  expect(pointsOf(writeJff(readJff(drawn))).slice(0, 2)).toEqual([
    [12.5, 30],
    [300, 31],
  ]);
  for (const m of [readJff(drawn), paperDfa, cycle(30), s.determinize(s.regex('(a|b)*a(a|b){5}'))]) {
    const points = pointsOf(writeJff(m));
    expect(points.every(([x, y], i) => points.slice(0, i).every(([u, v]) => Math.hypot(x - u, y - v) > 80))).toBe(true);
  }
});
