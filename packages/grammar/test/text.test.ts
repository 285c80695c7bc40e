import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { cfg, csg, printGrammar, readGrammar, rg, warnings } from '@stateproof/grammar';
import { StateproofError } from '@stateproof/kernel';
import { anyCfg, anyCsg, anyRg } from '../../../test/generators/grammar.js';
import { property, thrownBy } from '../../../test/property.js';

/** The rules, with a dot between symbols and the terminals in small brackets. */
function shown(g) {
  const side = (symbols) =>
    [symbols]
      .flat()
      .map((s) => (g.alphabet.includes(s) ? `‹${s}›` : s))
      .join('.');
  return `${g.kind} ${g.rules.map(([left, right]) => `${side(left)}=${side(right)}`).join(' ')}`;
}

describe('reading', () => {
  test.each([
    ['S -> aSb | ε', 'cfg S=‹a›.S.‹b› S='],
    ['S → a S b | λ', 'cfg S=‹a›.S.‹b› S='],
    ['S ::= aS |', 'rg S=‹a›.S S='],
    ['S ⟶ | aS', 'rg S= S=‹a›.S'],
    ['S->0S1|epsilon', 'cfg S=‹0›.S.‹1› S='],
    ['S -> a S b | ab', 'cfg S=‹a›.S.‹b› S=‹a›.‹b›'],
    ["S -> aS'b\nS' -> A1S'|c\nA1 -> d", "cfg S=‹a›.S'.‹b› S'=A1.S' S'=‹c› A1=‹d›"],
    ["E -> T E’\nE’ -> '+' T E’ | ϵ\nT -> x", "cfg E=T.E' E'=‹+›.T.E' E'= T=‹x›"],
    [
      "Expr -> Expr '+' Term | Term\nTerm -> id | '|' | \"->\"",
      'cfg Expr=Expr.‹+›.Term Expr=Term Term=‹id› Term=‹|› Term=‹->›',
    ],
    ["Expr -> Expr'+'Term\nTerm -> a", 'cfg Expr=Expr.‹+›.Term Term=‹a›'],
    ['E -> E + T | T\nT -> (E) | id', 'cfg E=E.‹+›.T E=T T=‹(›.E.‹)› T=‹id›'],
    ['stmt -> if cond then stmt | skip\ncond -> x', 'cfg stmt=‹if›.cond.‹then›.stmt stmt=‹skip› cond=‹x›'],
    ['S -> NP VP\nNP -> the N\nVP -> runs\nN -> dog', 'cfg S=NP.VP NP=‹the›.N VP=‹runs› N=‹dog›'],
    ['Even -> aOdd | ε\nOdd -> aEven', 'rg Even=‹a›.Odd Even= Odd=‹a›.Even'],
    ['<a list> ::= <x> "," <a list> | X\n<x> ::= x', 'cfg a list=x_2.‹,›.a list a list=‹X› x_2=‹x›'],
    ['S -> <S> | ε', 'cfg S=‹<›.S.‹>› S='],
    ['# a comment\nS -> aS // another\n  | b   # the base case\n\n', 'rg S=‹a›.S S=‹b›'],
    ['S -> 0S0 | # | A # A | a#b\nA -> a', 'cfg S=‹0›.S.‹0› S=‹#› S=A.‹#›.A S=‹a›.‹#›.‹b› A=‹a›'],
    ['S -> aS |\n  b', 'rg S=‹a›.S S=‹b›'],
    ['S -> AB; A -> a;b, B -> b', 'cfg S=A.B A=‹a›.‹;›.‹b› B=‹b›'],
    ['S -> aSBC | aBC\nCB -> BC\naB -> ab', 'csg S=‹a›.S.B.C S=‹a›.B.C C.B=B.C ‹a›.B=‹a›.‹b›'],
    ['S -> a S B C | a B\nC B -> B C\naB -> a b', 'csg S=‹a›.S.B.C S=‹a›.B C.B=B.C ‹a›.B=‹a›.‹b›'],
    ['S -> abc | aAbc\nAb -> bA\nAcc -> Abcc', 'csg S=‹a›.‹b›.‹c› S=‹a›.A.‹b›.‹c› A.‹b›=‹b›.A A.‹c›.‹c›=A.‹b›.‹c›.‹c›'],
    ['S -> AB\nAB -> ab', 'csg S=A.B A.B=‹a›.‹b›'],
    ['S -> 0AS | 0\nA0 -> 0A', 'csg S=‹0›.A.S S=‹0› A.‹0›=‹0›.A'],
    ['E -> E+E | id', 'cfg E=E.‹+›.E E=‹id›'],
    ['S -> xx S yy | ɛ | lambda', 'cfg S=‹x›.‹x›.S.‹y›.‹y› S='],
    ['S -> add S S | num', 'cfg S=‹add›.S.S S=‹num›'],
    ['S -> a S | Sab | 𝜀', 'cfg S=‹a›.S S=S.‹a›.‹b› S='],
    ['S0 -> S\nS -> 0S0 | 1', 'cfg S0=S S=‹0›.S.‹0› S=‹1›'],
    ['q0 -> aq1 | bq0\nq1 -> a', 'rg q0=‹a›.q1 q0=‹b›.q0 q1=‹a›'],
    ['s -> asb | ε;', 'cfg s=‹a›.s.‹b› s='],
    ['S -> aA;\nA -> b;//comment', 'rg S=‹a›.A A=‹b›'],
    ['S -> CaA\nCa -> a\nA -> a', 'cfg S=Ca.A Ca=‹a› A=‹a›'],
    ['S -> <A>S_{1}\n<A> -> a\nS_{1} -> b', 'cfg S=A.S_{1} A=‹a› S_{1}=‹b›'],
    ['S -> ∅', 'rg '],
  ])('%j', (text, rules) => expect(shown(readGrammar(text))).toBe(rules));

  test('an alphabet settles how text is split', () => {
    expect(shown(cfg('S -> idS | Xy', { alphabet: ['id', 'X', 'y'] }))).toBe('cfg S=‹id›.S S=‹X›.‹y›');
    expect(() => cfg('S -> ab', { alphabet: ['a'] })).toThrow('"b" is not in the alphabet');
  });

  test('every faulty line is reported', () => {
    expect(thrownBy(() => cfg('S -> a\nA aB\n-> b\nB -> a -> b')).faults.map(({ field }) => field)).toEqual([
      'line 2',
      'line 3',
      'line 4',
    ]);
    expect(() => cfg('S -> a', { start: 'S' } as never)).toThrow('no such field');
    expect(() => cfg('')).toThrow('expected a rule');
  });

  test('a kind that is too narrow suggests the next', () => {
    expect(() => rg('S -> aSb')).toThrow('use cfg');
    expect(() => rg('S -> aA\nA -> ε')).toThrow('S → ε for the start symbol');
    expect(() => cfg('S -> aSBC | a\nCB -> BC')).toThrow('use csg');
  });

  test('fields are checked too', () => {
    const description = {
      nonterminals: ['S', 'a'],
      alphabet: ['a'],
      start: 'T',
      rules: [['S', ['b']], ['S', 'aS'], ['S']],
    };
    expect(thrownBy(() => cfg(description)).faults.map(({ field }) => field)).toEqual([
      'nonterminals',
      'start',
      'rules[0]',
      'rules[1]',
      'rules[2]',
    ]);
    expect(() => csg({ nonterminals: ['S'], alphabet: ['a'], start: 'S', rules: [[['a'], []]] })).toThrow(
      'needs a nonterminal',
    );
  });

  const pieces = [
    'S',
    'A1',
    'Expr',
    'a',
    ' ',
    '->',
    '|',
    '\n',
    "'",
    '"',
    '<',
    '>',
    '#',
    '\\',
    'ε',
    ';',
    '\\u{110000}',
    '\ud800',
  ];
  property(
    'any text gives a grammar or our own error',
    [fc.array(fc.constantFrom(...pieces), { size: 'medium' })],
    (parts) => {
      try {
        expect(readGrammar(`S -> ${parts.join('')}`).start).toMatch(/^S/);
      } catch (error) {
        expect(error).toBeInstanceOf(StateproofError);
      }
    },
    10,
  );
});

describe('printing', () => {
  const odd = [
    'a',
    'Z',
    'ε',
    '|',
    '#',
    ' ',
    "'",
    '\\',
    '->',
    '<',
    '>',
    'a b',
    '∅',
    'eps',
    '{p,q}',
    '0',
    'S',
    'S0',
    '//',
    ';',
    '’',
    '\n',
    'x-',
    '::=',
    'é',
  ];
  property(
    'reads back as the same rules, whatever the names',
    [fc.oneof(anyRg, anyCfg, anyCsg), fc.shuffledSubarray(odd, { minLength: 5 }), fc.boolean()],
    (g, names, rename) => {
      const all = [...g.nonterminals, ...g.alphabet];
      const as = (x) => (Array.isArray(x) ? x.map(as) : rename ? names[all.indexOf(x)] : x);
      const h = { rg, cfg, csg }[g.kind]({
        nonterminals: as(g.nonterminals),
        alphabet: as(g.alphabet),
        start: as(g.start),
        rules: as(g.rules),
      });
      const summary = (x) => [x.start, shown(x).slice(x.kind.length).split(' ').sort()];
      expect(summary(readGrammar(printGrammar(h)))).toEqual(summary(h));
    },
    10,
  );

  test.each(['S -> aSb | ε', "Expr -> Expr '+' Term | Term\nTerm -> 'id'", 'S -> aSBC | aBC\nCB -> BC'])(
    '%j is printed as typed',
    (text) => {
      expect(printGrammar(readGrammar(text))).toBe(text);
    },
  );
});

test('warnings name what has no rules, and say why a language is empty', () => {
  expect(warnings(cfg('S -> aSb | ε'))).toEqual([]);
  expect(warnings(cfg('Expr -> Trem | x\nTerm -> y'))).toEqual([
    'The nonterminal Trem has no rules. Did you mean "Term"?',
    'Term cannot be reached from the start symbol Expr.',
  ]);
  expect(warnings(cfg('S -> aSbS'))).toEqual([
    'The language is empty: no derivation ever ends, because every rule for S brings in S again.',
  ]);
});
