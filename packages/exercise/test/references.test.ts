/** A whole class is marked by the reference, so it is read over the problem's alphabet, and no doubt about it is kept quiet. */
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import * as s from 'stateproof';
import { expressions } from '../../../test/generators/regex.js';
import { wordsUpTo } from '../../../test/oracles/words.js';
import { property } from '../../../test/property.js';
import { markOf, outcomeOf } from './marking.js';

const { cfg, language, regex } = s;
const alphabet = ['a', 'b'];
const EVEN = '{ w | #a(w) is even }';
const readFile = () => EVEN;

describe.each([
  ['a value', language(EVEN)],
  ['a path', 'even.language'],
  ['a name in another language', language('{ x | x ∈ K }', { where: { K: language(EVEN) } })],
  ['a complement', s.complement(language('{ w | #a(w) is odd }'))],
  ['an intersection', s.intersect(language(EVEN), regex('(a|b)*'))],
])('with no alphabet of its own, %s', (_, even) => {
  const outcome = (problem, text, name?) => outcomeOf({ alphabet, ...problem }, text, name, { readFile });

  test("is read over the problem's", () => {
    expect(outcome({ reference: even }, '(b|ab*a)*', 'q.regex')).toBe('10');
    expect(outcome({ reference: even }, '(aa)*', 'q.regex')).toBe('0');
    expect(outcome({ wordsOf: even, count: 2 }, 'b\naba')).toBe('10');
    expect(outcome({ separates: [even, regex('(aa)*')] }, 'b')).toBe('10');
  });
});

test("a proof is about the language over the problem's alphabet", () => {
  const problem = { alphabet, notRegular: language('{ ww^R | |w| ≥ 0, #a(w) ≥ 1 }') };
  expect(outcomeOf(problem, 'word = a^p bb a^p\npump = 2', 'q.proof')).toBe('10');
});

test('so are the inputs of a function', () => {
  const problem = { alphabet, computes: () => '', inputs: language(EVEN) };
  const erasing = (symbols) => `tm\nstart: q\nfinals: h\nq -> q: ${symbols} -> _, R\nq -> h: _ -> S`;
  expect(['a, b', 'a'].map((symbols) => markOf(problem, erasing(symbols), 'q.machine').score)).toEqual([10, 0]);
});

test.each([
  [{ reference: language(EVEN) }, '(aa)*', 'give the alphabet'],
  [{ alphabet, reference: language(EVEN, { alphabet: ['a'] }) }, '(aa)*', "not over the problem's alphabet"],
  [{ alphabet: ['a', 'w'], reference: language(EVEN) }, 'w', 'none as a variable'],
  [{ alphabet, reference: language('{ a^n b^m | n ≤ m/2, m ≤ 2 }') }, 'ε|bb|abb', 'not exact'],
  [{ alphabet, reference: language('{ w | w ends with a b }') }, '(a|b)*ab', 'article'],
  [{ alphabet, reference: regex('a|e') }, "a|'e'", 'It has "e"'],
  [{ reference: regex('a|e') }, 'a|e', 'write ε'],
  [{ reference: regex('a,b') }, 'a,b', 'A choice is written'],
  [{ alphabet, reference: cfg('S -> a\nT -> b') }, 'a', 'T cannot be reached'],
  [{ alphabet, reference: 'A -> aS | a\nS -> bA' }, 'a(ba)*', 'as if S were the start'],
  [{ alphabet, reference: 'S -> a (or the empty string)' }, 'a', 'part of the answer'],
])('%#: a warning is told, and every mark needs review', (given, right, warning) => {
  const isFile = typeof given.reference === 'string';
  const problem = isFile ? { ...given, reference: 'r.grammar' } : given;
  const told: string[] = [];
  const options = { readFile: () => given.reference, warn: (message) => told.push(message) };
  expect([right, 'aaa'].map((text) => outcomeOf(problem, text, 'q.regex', options))).toEqual(['10 review', '0 review']);
  expect(told[0]).toMatch(/^The reference of q /);
  expect(told.join()).toContain(warning);
});

test('a student is told that there is a doubt, but not what it is', () => {
  const { notes } = markOf({ wordsOf: language('{ a^n b^m | n ≤ m/2 }') }, 'abb');
  expect(notes).toEqual(["The problem's own reference may have been misread."]);
});

test.each([
  [{ alphabet: ['a', ','], reference: regex('a,a') }, 'a,a', 'q.regex'],
  [{ reference: cfg('S -> aSa | $') }, 'S -> aSa | aa$aa | a$a | $', 'q.grammar', { alphabet: ['a', '$'] }],
  [{ reference: regex('(a|b|c|d|e)*de') }, '[a-e]*de', 'q.regex', { alphabet: [...'abcde'] }],
  [{ derivation: { grammar: cfg('S -> a\nT -> b'), word: 'a' } }, 'S => a', 'q.txt'],
])('%#: what is surely meant gets no warning', (problem, text, name, more = {}) =>
  expect(outcomeOf({ ...problem, ...more }, text, name)).toBe('10'),
);

/** Conditions on w that mention one symbol at most, each beside an expression and a predicate for the same words. */
const conditions = fc.tuple(fc.constantFrom('ab', 'ba'), fc.nat(2), fc.nat(4)).map(([[x, y], n, which]) => {
  const count = (word) => word.filter((symbol) => symbol === x).length;
  const step = `${y}*${x}`;
  return [
    [`#${x}(w) = ${n}`, `(${step}){${n}}${y}*`, (w) => count(w) === n],
    [`#${x}(w) mod 3 = ${n}`, `(${step}){${n}}((${step}){3})*${y}*`, (w) => count(w) % 3 === n],
    [`w ends with ${x}`, `(a|b)*${x}`, (w) => w.at(-1) === x],
    [`w starts with ${x}${x}`, `${x}${x}(a|b)*`, (w) => w.join('').startsWith(x + x)],
    [`w does not contain ${x}${x}`, `(${x}?${y})*${x}?`, (w) => !w.join('').includes(x + x)],
  ][which];
});

property(
  'however a reference is written, every answer gets the same mark',
  [conditions, conditions, fc.array(expressions(alphabet, 3), { minLength: 2, maxLength: 2 }), fc.boolean()],
  ([condition, source, has], [, other], random, partialCredit) => {
    const text = `{ w | ${condition} }`;
    const machine = s.minimize(regex(source, { alphabet }));
    const files = {
      'r.language': text,
      'declared.language': `Σ = {a, b}\n${text}`,
      'r.regex': source,
      'r.machine': s.printFile('r.machine', machine),
      'r.jff': s.printFile('r.jff', machine),
    };
    const references = [regex(source), machine, language(text), language(text, { alphabet }), ...Object.keys(files)];
    const withoutB = s.printFile('q.regex', s.intersect(machine, regex('a*')));
    for (const answer of [source, other, withoutB, ...random.map(({ r }) => s.printFile('q.regex', r))]) {
      const marks = references.map((reference) =>
        s.markAnswer(
          { id: 'q', points: 10, alphabet, reference, partialCredit },
          { name: 'q.regex', text: answer },
          { readFile: (path) => files[path] },
        ),
      );
      const summaries = marks.map(({ status, score, needsReview }) => ({ status, score, needsReview }));
      expect(summaries).toEqual(summaries.map(() => summaries[0]));
      const given = regex(answer, { alphabet });
      const isWrong = wordsUpTo(5, alphabet).some((word) => s.accepts(given, word) !== has(word));
      if (isWrong || answer === source) expect(marks[0].status).toBe(isWrong ? 'refuted' : 'proved');
    }
  },
  0.3,
);
