import { describe, expect, test } from 'vitest';
import * as s from '@stateproof/standard';
import { paperDfa } from '../../../test/generators/finite.js';
import { anbnPda } from '../../../test/generators/pushdown.js';
import { anbnTm } from '../../../test/generators/turing.js';

const values = {
  dfa: paperDfa,
  regex: s.regex('a*b'),
  rg: s.rg('S -> aS | b'),
  cfg: s.cfg('S -> aSb | ab'),
  pda: anbnPda,
  tm: anbnTm,
  csg: s.csg('S -> abc | aSBc\ncB -> Bc\nbB -> bb'),
};
const call = (text) => {
  const [name, ...kinds] = text.split(' ');
  return s.standard.call(name, ...kinds.map((kind) => values[kind]));
};

test.each(
  Object.entries({
    'union dfa regex': 'nfa',
    'union rg dfa': 'nfa',
    'union rg cfg': 'cfg',
    'union regex cfg': 'cfg',
    'union dfa pda': 'pda',
    'concat cfg pda': 'pda',
    'concat cfg csg': 'csg',
    'intersect cfg rg': 'cfg',
    'intersect regex pda': 'pda',
    'union pda tm': 'tm',
    'intersect csg tm': 'tm',
    'toGrammar tm': 'csg',
    'toMachine csg': 'tm',
    'complement rg': 'dfa',
    'toGrammar regex': 'rg',
    'toMachine rg': 'nfa',
    'toMachine cfg': 'pda',
  }),
)('%s gives a %s', (text, kind) => expect(call(text)).toMatchObject({ kind }));

test.each(
  Object.entries({
    'complement pda': 'not closed under complement',
    'complement cfg': 'not closed under complement',
    'intersect pda pda': 'not closed under intersection',
    'intersect cfg pda': 'not closed under intersection',
    'determinize pda': 'no deterministic PDA',
    'isSubset dfa cfg': 'undecidable',
    'isEmpty csg': 'undecidable',
    'isEmpty tm': "Rice's theorem",
    'minimize cfg': 'It works on (dfa or nfa)',
  }),
)('%s is refused with the reason', (text, reason) => expect(() => call(text)).toThrow(reason));

test('a registry without a family names its package', () => {
  const lab = s.createRegistry([s.finitePlugin]);
  expect(() => lab.convert(paperDfa, 'pda')).toThrow('Install @stateproof/pushdown');
  expect(() => lab.call('toChomsky', values.cfg)).toThrow('Install @stateproof/grammar');
});

describe('testEquivalence', () => {
  test('passes or proves context-free answers, and states the bound', () => {
    const unequal = s.testEquivalence(
      s.cfg('S -> aSa | bSb | aTb | bTa; T -> aT | bT | ε'),
      s.toMachine(s.cfg('S -> XSX | T; T -> aUb | bUa; U -> XUX | X | ε; X -> a | b')),
    );
    expect([unequal.status, unequal.message]).toEqual([
      'passed',
      expect.stringContaining(`up to ${unequal.tested?.upTo} symbols`),
    ]);
    const balanced = s.testEquivalence(s.cfg('S -> SS | (S) | ε'), s.toMachine(s.cfg('S -> (S)S | ε')));
    expect(balanced.status).toBe('proved');
    expect(s.testEquivalence(values.cfg, s.cfg('T -> ab | aTb')).status).toBe('proved');
    expect(s.testEquivalence(values.rg, values.regex).status).toBe('proved');
  });

  test('finds a difference that only a rare rule makes, far beyond the bound', () => {
    const padding = 'ab'.repeat(40);
    const check = s.testEquivalence(s.cfg(`S -> aSa | bSb | ε | ${padding}`), s.cfg('S -> aSa | bSb | ε'));
    expect(check.counterexamples).toEqual([{ word: [...padding], acceptedBy: 'first' }]);
  });

  test('works on a csg', () => {
    const isAbc = (w) => w.length > 0 && w.join('') === ['a', 'b', 'c'].map((x) => x.repeat(w.length / 3)).join('');
    expect(s.testEquivalence(values.csg, isAbc).status).toBe('passed');
    expect(s.testEquivalence(s.csg('S -> abc | aSBc\ncB -> Bc'), isAbc).counterexamples[0].word.join('')).toBe(
      'aabbcc',
    );
  });
});

test.each(Object.entries(values))('testWords shows both verdicts for a %s', (_, x) => {
  expect(new Set(s.testWords(x).map(({ verdict }) => verdict))).toEqual(new Set(['accept', 'reject']));
});

test.each(Object.entries(values))('a %s is saved and opened whole', (_, x) => {
  expect(s.parseFile('x.json', s.printFile('x.json', x))).toEqual(x);
});
