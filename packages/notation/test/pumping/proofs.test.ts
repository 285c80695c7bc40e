import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import * as s from 'stateproof';
import { property, slowTest } from '../../../../test/property.js';

const { checkNotContextFree, checkNotRegular, language } = s;
const cases = JSON.parse(readFileSync('test/cases/proofs.json', 'utf8'));
const pairs = language('{ a^n b^n | n ≥ 0 }');
const palindromes = language('{ w ∈ {a,b}* | w = w^R }');

test.each(cases)('$language, $proof: $right', ({ language: text, alphabet, claim, proof, right, mistake = '' }) => {
  const check = (claim === 'notRegular' ? checkNotRegular : checkNotContextFree)(language(text, { alphabet }), proof);
  const isDecidable = !/w|\^2|!/.test(text + JSON.stringify(Object.values(proof)));
  expect(check.status).toBe(!right ? 'refuted' : isDecidable ? 'proved' : 'passed');
  const [, p] = /from p = (\d+)/.exec(mistake) ?? [];
  if (p) expect(check.failure?.p).toBe(Number(p));
});

describe('arithmetic agrees with a naive adversary', () => {
  const LANGUAGES = [
    ['{ a^i b^j | i ≠ j }', (w) => /^a*b*$/.test(w) && 2 * w.replaceAll('b', '').length !== w.length],
    ['{ a^n b^n a^n }', (w) => w === ['a', 'b', 'a'].map((c) => c.repeat(w.length / 3)).join('')],
    ['{ (ab)^i b^j | i ≤ j }', (w) => /^(ab)*b*$/.test(w) && 3 * w.replaceAll('b', '').length <= w.length],
  ] as const;
  const WORDS = [
    ['a^p b^p a^p', (p) => 'a'.repeat(p) + 'b'.repeat(p) + 'a'.repeat(p)],
    ['a^p b^(2p+1)', (p) => 'a'.repeat(p) + 'b'.repeat(2 * p + 1)],
    ['(ab)^p b^p', (p) => 'ab'.repeat(p) + 'b'.repeat(p)],
    ['a (ba)^p b^(p+3)', (p) => `a${'ba'.repeat(p)}${'b'.repeat(p + 3)}`],
  ] as const;

  function fails(has, word, p, pumps, isRegular) {
    const places = [...Array(word.length + 1).keys()];
    const stays = (a, b, c, d) =>
      pumps.every((n) =>
        has(
          word.slice(0, a) + word.slice(a, b).repeat(n) + word.slice(b, c) + word.slice(c, d).repeat(n) + word.slice(d),
        ),
      );
    const some = (from, to, holds) => places.slice(from, to + 1).some(holds);
    if (word.length < p || !has(word)) return true;
    if (isRegular) return some(0, p, (a) => some(a + 1, p, (b) => stays(a, b, b, b)));
    return places.some((a) =>
      some(a, a + p, (b) => some(b, a + p, (c) => some(c, a + p, (d) => (a < b || c < d) && stays(a, b, c, d)))),
    );
  }

  const pumps = fc.subarray([0, 2, 3], { minLength: 1, maxLength: 2 });
  property(
    'on the least p that fails',
    [fc.constantFrom(...LANGUAGES), fc.constantFrom(...WORDS), pumps, fc.boolean()],
    ([text, has], [word, spell], pump, isRegular) => {
      const { failure, status } = (isRegular ? checkNotRegular : checkNotContextFree)(language(text), { word, pump });
      const least = [1, 2, 3, 4, 5].find((p) => fails(has, spell(p), p, pump, isRegular));
      expect([status === 'refuted', failure?.p]).toEqual([least !== undefined, least]);
    },
    0.4,
  );
});

test("a refutation is in the course's own words", () => {
  expect(checkNotRegular(language('{ a^i b^j | i ≠ j }'), { word: 'a^p b^(p+1)', pump: 2 })).toMatchObject({
    message: 'For p = 2, split x = ε, y = aa, z = bbb. Pumping twice gives aaaabbb, which is in L.',
    failure: { p: 2, word: [...'aabbb'], parts: { x: [], y: ['a', 'a'], z: [...'bbb'] } },
  });
  expect(checkNotRegular(pairs, { prefix: 'a^n', suffix: 'b' }).failure).toEqual({ i: 2, j: 3 });
});

test.each([
  [{ word: 'a^(500) b a^(500)', pump: 2 }, 'refuted'],
  [{ word: 'ε', pump: 2, from: 0 }, 'refuted'],
  [{ word: 'a^p b a^p', pump: 1 }, 'refuted'],
  [{ word: 'a^p b a^p', pump: '0 - 1' }, 'refuted'],
  [{ word: 'a^p b a^p', pump: () => [] }, 'refuted'],
  [{ word: 'a^p b a^p', pump: 2, from: 1e9 }, 'undecided'],
  [{ word: 'a^(p!!!) b', pump: 2, from: 9 }, 'undecided'],
  [{ prefix: 'ε', suffix: 'ε' }, 'refuted'],
  [{ prefix: 'a^(min(n, 70)) b', suffix: 'a^(min(i, 70))' }, 'refuted'],
  [{ prefix: (n) => `${'a'.repeat(n)}b`, suffix: (i) => 'a'.repeat(i) }, 'passed'],
])('%j is %s', (proof, status) => {
  expect(checkNotRegular(palindromes, proof).status).toBe(status);
});

slowTest('any kind can be the language, and one that is regular by its form is said to be', () => {
  const proof = { word: 'a^p b^p', pump: 2 };
  const subjects = [s.cfg('S -> aSb | ε'), (w) => s.accepts(pairs, w), s.regex('a*b*')];
  expect(subjects.map((x) => checkNotRegular(x, proof).status)).toEqual(['proved', 'passed', 'refuted']);
  expect(checkNotRegular(language('{ a^i b^j | (i - j) mod 50 = 0 }'), proof)).toMatchObject({
    status: 'refuted',
    message: expect.stringContaining('regular by its form'),
    failure: { p: 50 },
  });
});

test('a language may be the reference, but handing it back earns nothing', () => {
  const markOf = (fields, name, text) =>
    s.markAnswer({ id: 'q', points: 4, reference: pairs, ...fields }, { name, text });
  expect(
    markOf({ kinds: ['cfg'], normalForm: 'chomsky' }, 'q.grammar', s.printGrammar(s.toChomsky(s.cfg('S -> aSb | ε'))))
      .status,
  ).toBe('proved');
  expect(markOf({ partialCredit: true }, 'q.grammar', 'S -> aSb | ab').score).toBeGreaterThan(1);
  for (const [name, text] of [
    ['q.language', pairs.source],
    ['q.json', JSON.stringify(s.toJSON(pairs))],
  ])
    expect(markOf({}, name, text)).toMatchObject({ status: 'invalid', score: 0 });
  expect(markOf({ kinds: ['language'] }, 'q.language', '{ a^i b^j | i = j }').score).toBe(4);
});
