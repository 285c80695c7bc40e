import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import * as s from 'stateproof';
import { anyCfg, anyCsg } from '../../../test/generators/grammar.js';
import { naiveDerives } from '../../../test/oracles/grammar.js';
import { expectSameWords } from '../../../test/oracles/words.js';
import { property } from '../../../test/property.js';
import { GRAMMAR_HABITS, REGEX_HABITS } from '../src/habits/catalogue.js';

const open = (name, text, alphabet: Iterable<string> = 'ab') => s.openFile(name, text, { expects: [...alphabet] });
const isSame = (a, b) => ['proved', 'passed'].includes(s.testEquivalence(a, b).status);

describe.each([
  ['x.grammar', GRAMMAR_HABITS, s.readGrammar],
  ['x.regex', REGEX_HABITS, s.regex],
] as const)('in %s', (name, habits, strictly: (text: string) => s.Value) => {
  const manual = readFileSync(new URL('../../../docs/formats.md', import.meta.url), 'utf8').toLowerCase();

  test.each(habits)('the example of $name reads as it says, with a note, and the manual has the habit', (habit) => {
    // A habit that both notations share has an expression for its example.
    const [typed, strict] = habit.example.map((text) =>
      name === 'x.grammar' && !habit.example[1].includes('->') ? text.replace(/(\(c\) )?(.*)$/, '$1S -> $2') : text,
    );
    const { value, notes, isGuess } = open(name, typed);
    expect([isSame(value, strictly(strict)), isGuess]).toEqual([true, true]);
    const [opening, closing] = habit.note('\0').split('\0');
    expect(notes.filter((note) => note.startsWith(opening) && note.endsWith(closing ?? ''))).not.toEqual([]);
    expect(manual).toContain(`| ${habit.name.toLowerCase()} `);
  });
});

test.each([
  ['x.grammar', 'S -> a, b', 'ab', /a \| b[^]*S -> ab/],
  ['x.grammar', 'S -> aS+b', 'ab', /aS \| b/],
  ['x.grammar', 'S -> ab | ε', ['a', 'b', 'ab'], /'ab'[^]*'a' 'b'/],
  ['x.grammar', 'S -> aSb\nS => ab', 'ab', /aSb\n[^]*aSb \| ab/],
  ['x.regex', 'a.b', 'ab', /ab\n[^]*a\(a\|b\)b/],
  ['x.regex', 'a||b', 'ab', /a\|ε\|b[^]*a\|b/],
  ['x.regex', 'xxx*', ['xx', 'xxx', 'y'], undefined],
  ['x.regex', 'xxxxx*', ['xx', 'xxx'], /'xxx''xx'\*[^]*'xx''xxx'\*/],
])('%s %j is refused just if two readings fit and differ', (name, text, alphabet, both) => {
  if (both) expect(() => open(name, text, alphabet)).toThrow(new RegExp(`two readings[^]*${both.source}`));
  else expect(open(name, text, alphabet).value).toMatchObject({ source: "'xxx'*" });
});

test.each([
  'S -> aSb | ε (or ba)',
  'S -> aSb | ε (also SS)',
  'S -> aSb | ε\nS can also be SS',
  'S -> aSb | ε\nAlso S -> SS',
  'S -> aSb | ε | (S)',
  'S -> aSb | ε | ID',
  'S -> aSb | ε | c',
  'S -> aSb | ε\nS aa',
  'S -> aSb | ε | #S',
  'Start: T\nS -> aSb | ε\nT -> Sa',
  'S -> aSb | ε (abc)',
])('no habit turns %j into a right answer', (text) => {
  const isRight = () => {
    try {
      return isSame(open('x.grammar', text).value, s.cfg('S -> aSb | ε'));
    } catch (error) {
      expect(error).toBeInstanceOf(s.StateproofError);
      return false;
    }
  };
  expect(isRight()).toBe(false);
});

describe('with no alphabet', () => {
  test.each([
    ['x.grammar', 'S -> aSb | e', 'e', 'write ε'],
    ['x.grammar', 'S -> aSb | ab.', '.', 'punctuation'],
    ['x.grammar', 'S -> aSb \\mid ab', '\\', 'Type the signs'],
    ['x.grammar', 'n ::= "1" {"0"}', '{', 'EBNF'],
    ['x.regex', '(a|e)b', 'e', 'write ε'],
  ])('%s %j keeps its doubtful symbol, with a warning', (name, text, symbol, advice) => {
    const { value, warnings } = s.openFile(name, text);
    expect([value.alphabet, warnings]).toEqual([expect.arrayContaining([symbol]), [expect.stringContaining(advice)]]);
  });

  test.each(["E -> E'+'T | T\nT -> x'*'", 'S -> aSb | ε # the base case', 'S -> (S) | [S] | x*'])(
    '%j reads as the strict parser has it',
    (text) => expect(s.parseFile('x.grammar', text)).toEqual(s.readGrammar(text)),
  );

  test.each([
    ['```\nS -> aSb | ε\n```', 'S -> aSb | ε'],
    ["p -> x ('*' x)*", 'S -> x*S | x'],
  ])('%j cannot be symbols, and is read', (text, strict) =>
    expect(isSame(s.parseFile('x.grammar', text), s.cfg(strict))).toBe(true),
  );
});

property('what we print reads back with its alphabet, and needs no habit', [fc.oneof(anyCfg, anyCsg)], (g) => {
  const text = s.printFile('x.grammar', g);
  const { value, notes } = open('x.grammar', text, g.alphabet);
  expect([s.printFile('x.grammar', value).split('\n').sort(), notes]).toEqual([text.split('\n').sort(), []]);
  if (g.kind === 'cfg') expectSameWords((w) => s.accepts(value, w), naiveDerives(g, 3), g.alphabet, 3);
});

const PIECES = [
  ...'SAab e|()[]{}*+?,;.:=/\\$#%&<>`_^-\'"\n1U',
  '->',
  '=>',
  '%%',
  '\\to',
  '<sub>',
  '/*',
  '...',
  'where',
  'Start',
  '\ud800',
];
property(
  'any text gives a value or our own error',
  [
    fc.constantFrom('x.grammar', 'x.regex', 'x.txt'),
    fc.array(fc.constantFrom(...PIECES), { size: 'medium' }),
    fc.subarray([...'ab#(*,\\-', 'if', '->']),
  ],
  (name, pieces, alphabet) => {
    try {
      const { value, rivals } = open(name, (name === 'x.grammar' ? 'S -> ' : '') + pieces.join(''), alphabet);
      expect([value, ...rivals().map((rival) => rival.value)].map(({ kind }) => typeof kind)).not.toContain(
        'undefined',
      );
    } catch (error) {
      expect(error).toBeInstanceOf(s.StateproofError);
    }
  },
  5,
);
