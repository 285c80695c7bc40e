/** A slip keeps most of its credit, and an answer that a repair must write anew earns next to none. The cap is 5. */
import { expect, test } from 'vitest';
import * as s from 'stateproof';
import { someOf } from '../../../test/property.js';

const alphabet = ['a', 'b'];

function scoreOf(reference, name, text) {
  const language = reference.includes('->') ? s.cfg(reference) : s.regex(reference);
  const problem = { id: 'q', points: 10, alphabet, reference: language, creditBy: 'edits', plus: 'repeat' };
  const { status, score } = s.markAnswer(problem, { name, text });
  expect(status).toBe('refuted');
  return score;
}

const LANGUAGES = ['(a|b)*abb', '(a|b)*a', 'a(a|b)*', '(a|b)*aa(a|b)*', '((a|b)(a|b))*', 'b*(ab*ab*)*'];
const ALL_BUT_THE_SHORTEST = [
  ['q.regex', '(a|b)+'],
  ['q.regex', '(a|b)(a|b)(a|b)*'],
  ['q.grammar', 'S -> aS | bS | a | b'],
  ['q.machine', 'dfa\nstart: p\nfinals: q\np -> q: a, b\nq -> q: a, b'],
];

test.each(someOf(ALL_BUT_THE_SHORTEST, 1))('%s, %j, earns nothing whatever the language', (name, text) => {
  expect(LANGUAGES.map((reference) => scoreOf(reference, name, text))).toEqual(LANGUAGES.map(() => 0));
});

test.each([
  ['(a|b)*abb', 'q.regex', 'a*b*'],
  ['(a|b)*abb', 'q.regex', '(a|b)(a|b)(a|b)(a|b)+'],
  ['(a|b)*aba(a|b)*', 'q.regex', '(a|b)*(a|b)(a|b)(a|b)(a|b)(a|b)*'],
  ['(a|b)*ab', 'q.regex', 'ab'],
  ['(a|b)*ab', 'q.regex', 'a(a|b)*'],
  ['b*(ab*ab*)*', 'q.regex', '(ab)*'],
  ['S -> aSa | bSb | ε', 'q.grammar', 'S -> aa | ε'],
  ['S -> aSb | ε', 'q.grammar', 'S -> a | b'],
  ['(ab)*', 'q.machine', 'nfa\nstart: p\nfinals: p\np -> q: b\nq -> q: b'],
])('for %s, the repair of %s, %j, writes most of it', (reference, name, text) => {
  expect(scoreOf(reference, name, text)).toBeLessThan(1);
});

test.each([
  ['(a|b)*abb', 'q.regex', '(a|b)*ab', 4],
  ['(a|b)*abb', 'q.regex', '(a|b)abb', 4],
  ['(a|b)*abb', 'q.regex', 'abb', 3.33],
  ['(a|b)*a(a|b)*', 'q.regex', '(a|b)*a', 3.75],
  ['(a|b)*', 'q.regex', '(a|b)+', 4],
  ['S -> aSb | ε', 'q.grammar', 'S -> aSb | ab', 4],
  ['S -> aSb | ab', 'q.grammar', 'S -> aSb | ε', 2.5],
  ['S -> aSa | bSb | ε', 'q.grammar', 'S -> aSa | ε', 3.75],
  ['(a|b)*a', 'q.machine', 'dfa\nstart: p\nfinals: q\np -> q: a\np -> p: b\nq -> q: a, b', 3.75],
])('for %s, %s, %j, is a slip that earns %d', (reference, name, text, score) => {
  expect(scoreOf(reference, name, text)).toBe(score);
});
