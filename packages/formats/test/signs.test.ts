import { expect, test } from 'vitest';
import { markAnswer } from '@stateproof/exercise';
import * as s from 'stateproof';

const ARROWS = [...'→⟶⇒⟹⇾↦➔➜➝➞⇨⭢🡒🡪', '->', '-->', '--->', '–>', '—>', '−>', '=>', '==>'];
const expects = ['a', 'b'];
const valueOf = (name, text) => s.toJSON(s.openFile(name, text, { expects }).value);

test.each(ARROWS)('%s is an arrow in a grammar, with a remark after it', (arrow) => {
  const typed = `S ${arrow} aSb | T (the outer pairs)\nT ${arrow} ε`;
  expect(valueOf('x.grammar', typed)).toEqual(valueOf('x.grammar', 'S -> aSb | T\nT -> ε'));
});

test.each(ARROWS)('%s is an arrow in a machine', (arrow) => {
  const typed = (sign) => `pda\nstart: p\nfinal: q\np ${sign} q: a, ε ${sign} X\nq ${sign} q: b, X ${sign} ε`;
  expect(valueOf('x.machine', typed(arrow))).toEqual(valueOf('x.machine', typed('->')));
});

test.each(ARROWS)('%s is an arrow in a derivation', (arrow) => {
  const problem = { id: 'd', points: 1, derivation: { grammar: s.cfg('S -> aSb | ε'), word: 'ab' } };
  expect(markAnswer(problem, { name: 'd.txt', text: `S ${arrow} aSb ${arrow} ab` }).score).toBe(1);
});

test('a name may hold a sign that is no arrow of the strict syntax', () => {
  const { value } = s.openFile('x.machine', 'dfa\nstart: a↦b\nfinal: a↦b\na↦b -> a↦b: a, b', { expects });
  expect(value).toMatchObject({ states: ['a↦b'] });
});
