/** A proof that is handed in claims all large p, and a tested one is tried beyond its constants. */
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import * as s from 'stateproof';
import { checkProof } from '@stateproof/notation';
import { property } from '../../../../test/property.js';
import { LEMMAS } from '../../src/pumping/lemmas.js';

const { checkNotContextFree, checkNotRegular, language } = s;
const EQUAL = '{ w | #a(w) = #b(w) }';
const THREE = '{ w | #a(w) = #b(w) = #c(w) }';
const TWICE = '{ ww | w ∈ {a,b}* }';

const equalAnd = (condition) => `{ w | #a(w) = #b(w), ${condition} }`;
const pumping = (word, pump) => `word = ${word}\npump = ${pump}`;
const fooling = (prefix, suffix) => `prefix = ${prefix}\nsuffix = ${suffix}`;
const markOf = (field, source, text) =>
  s.markAnswer({ id: 'q', points: 10, [field]: language(source) }, { name: 'q.proof', text });
const handedIn = (x, proof, claim: 'regular' | 'context-free' = 'regular') =>
  checkProof(s.standard, x, proof, claim, { isHandedIn: true, alphabet: ['a', 'b'] });

test.each([
  ['notRegular', '{ a^n b^n | n ≥ 2 }', pumping('a^p b^p', 2), 'proved', 'from p = 2 on'],
  ['notRegular', '{ a^n b^n | n ≥ 100 }', pumping('a^p b^p', 2), 'proved', 'from p = 100 on'],
  ['notRegular', '{ a^(n!) }', pumping('a^(p!)', 0), 'passed', 'from p = 3 up'],
  ['notRegular', '{ a^(n^2) }', pumping('a^(p^2)', 0), 'passed', 'from p = 2 up'],
  ['notRegular', '{ a^(n!) | n ≥ 4 }', pumping('a^((p+4)!)', 2), 'passed', 'up to 3'],
  ['notRegular', '{ a^(10^n) }', pumping('a^(10^p)', 2), 'passed', 'up to 4'],
  ['notRegular', '{ w | #a(w) = 100 #b(w) }', pumping('b^p a^(100p)', 2), 'passed', 'up to 20'],
  ['notRegular', '{ a^(n!) | n ≤ 9 }', pumping('a^(p!)', 2), 'undecided', 'come to 9'],
  ['notRegular', equalAnd('|w| ≥ 200'), pumping('a^p b^p', 2), 'passed', 'from p = 100 up'],
  ['notRegular', '{ a^n b^n | n ≥ 100 }', fooling('a^n', 'b^i'), 'proved', 'from i = 100 on'],
  ['notRegular', equalAnd('|w| ≥ 200'), fooling('a^n', 'b^i'), 'passed', 'from i = 100 up'],
  ['notContextFree', '{ a^n b^n c^n | n ≥ 100 }', pumping('a^p b^p c^p', 2), 'proved', 'from p = 100 on'],

  ['notRegular', '{ a^n b^n | n ≥ 3 }', `${pumping('a^p b^p', 2)}\nfrom = 2`, 'refuted', 'For p = 2,'],
  ['notRegular', '{ a^(n^2) }', `${pumping('a^(p^2)', 0)}\nfrom = 1`, 'refuted', 'For p = 1,'],
  ['notRegular', equalAnd('#a(w) ≠ 500'), `${pumping('a^p b^p', 2)}\nfrom = 1`, 'refuted', 'For p = 500,'],

  ['notContextFree', THREE, pumping('a^(200) b^(200) c^(200)', 2), 'refuted', 'For p = 601,'],
  ['notContextFree', '{ a^n b^n c^n }', pumping('a^(200) b^(200) c^(200)', 7), 'refuted', 'For p = 601,'],
  ['notContextFree', TWICE, pumping('a^p b^9 a^p b^9', 2), 'refuted', 'For p = 11,'],
  ['notContextFree', TWICE, pumping('a^p b^(5!) a^p b^(5!)', 2), 'refuted', 'For p = 122,'],
  ['notRegular', EQUAL, pumping('a^(20) (ab)^p b^(20)', 2), 'refuted', 'For p = 22,'],
  ['notRegular', EQUAL, pumping('a^(2^8) (ab)^p b^(2^8)', 2), 'refuted', 'For p = 258,'],
  ['notRegular', EQUAL, pumping('a^(10^9) b^(10^9)', 2), 'refuted', 'For p = 2000000001,'],
  ['notRegular', EQUAL, pumping('a^(99!) b^(99!)', 2), 'refuted', 'does not grow'],
  ['notRegular', '{ a^n b^n | 5 ≤ n ≤ 40 }', pumping('a^p b^p', 2), 'refuted', 'For p = 41,'],
  ['notRegular', '{ a^n b^n | n mod 7 ≠ 0 }', pumping('a^p b^p', 2), 'refuted', 'infinitely many larger p'],
  ['notRegular', equalAnd('#a(w) is odd'), pumping('a^p b^p', 2), 'refuted', 'again for larger p'],
  ['notRegular', equalAnd('#a(w) mod 7 ≠ 0'), pumping('a^p b^p', 2), 'refuted', 'again for larger p'],
  ['notRegular', equalAnd('#a(w) < 300'), pumping('a^p b^p', 2), 'refuted', 'For p = 300,'],
  ['notRegular', '{ a^(n^2) }', fooling('a^n', 'a^(i^2 - i)'), 'refuted', 'again for larger i'],
  ['notRegular', '{ a^n b^n | n is even }', fooling('a^n', 'b^i'), 'refuted', 'infinitely many larger i'],

  ['notRegular', EQUAL, pumping('a^(3000) (ab)^p b^(3000)', 2), 'undecided', 'come to 6002'],
  ['notRegular', equalAnd('|w| < 10^6'), pumping('a^p b^p', 2), 'undecided', 'come to 1000000'],
  ['notRegular', EQUAL, pumping('a^(p - 10^12) b^(p - 10^12)', 2), 'undecided', 'too long'],
])('%s %s, %j is %s', (field, source, text, status, part) => {
  const score = ['proved', 'passed'].includes(status) ? 10 : 0;
  expect(markOf(field, source, text)).toMatchObject({ status, score, message: expect.stringContaining(part) });
});

test('the library claims every p from 1 on, and goes beyond the constants too', () => {
  const checks = [
    checkNotRegular(language('{ a^n b^n | n ≥ 2 }'), { word: 'a^p b^p', pump: 2 }),
    checkNotRegular(language(EQUAL), { word: 'a^(20) (ab)^p b^(20)', pump: 2 }),
    checkNotContextFree(language(TWICE), { word: 'a^p b^9 a^p b^9', pump: 2 }),
    checkNotContextFree(language(THREE), { word: 'a^(200) b^(200) c^(200)', pump: 2 }),
  ];
  expect(checks.map(({ failure }) => failure?.p)).toEqual([1, 22, 11, 601]);
});

test('the size of a grammar is a constant', () => {
  const grammar = s.cfg(`S -> aSb | ε | ${'a'.repeat(90)}B\nB -> aB | C\nC -> Cb | ε`);
  expect(handedIn(grammar, { word: 'a^p b^p', pump: '2 + 0p' }).status).toBe('refuted');
});

test('the message says what was checked', () => {
  expect(markOf('notRegular', EQUAL, pumping('a^p b^p', 2)).message).toMatch(
    /every p up to 20\. The word and the pumps were checked against every split there\. Only some splits .* No prose/,
  );
});

describe('where functions hide the constants', () => {
  const pairs = (n) => 'a'.repeat(n) + 'b'.repeat(n);

  test.each([
    ['holds from 30', (p) => pairs(p < 30 ? 0 : p), 'passed'],
    ['fails for every 23rd p', (p) => pairs(p % 23 === 0 ? 1 : p), 'refuted'],
    ['fails for the powers of 2', (p) => pairs(Number.isInteger(Math.log2(p)) ? 0 : p), 'refuted'],
    ['stops growing', (p) => pairs(Math.min(p, 1000)), 'refuted'],
    ['has a long fixed part', (p) => `${'a'.repeat(300)}${'ab'.repeat(p)}${'b'.repeat(300)}`, 'refuted'],
  ])('a word that %s', (_, word, status) => {
    expect(handedIn(language(EQUAL), { word, pump: 2 }).status).toBe(status);
  });

  test('a predicate may start late', () => {
    const has = (w) => w.length >= 200 && w.join('') === pairs(w.length / 2);
    expect(handedIn(has, { word: 'a^p b^p', pump: 2 }).message).toMatch(/from p = 100 .* cannot be seen/);
  });
});

describe('a naive adversary agrees', () => {
  const count = (w, symbol) => w.split(symbol).length - 1;
  const CONDITIONS = [
    (k) => [`N ≥ ${k}`, (n) => n >= k],
    (k) => [`N ≠ ${k}`, (n) => n !== k],
    (k) => [`N ≤ ${k + 4}`, (n) => n <= k + 4],
    (k) => [`N mod ${k} ≠ 0`, (n) => n % k !== 0],
  ] as const;
  const RELATIONS = [
    ['=', (i, j) => i === j],
    ['≤', (i, j) => i <= j],
    ['≠', (i, j) => i !== j],
  ] as const;
  const WORDS = [
    () => ['a^p b^p', (p) => 'a'.repeat(p) + 'b'.repeat(p)],
    (k) => [`a^p b^(p+${k})`, (p) => 'a'.repeat(p) + 'b'.repeat(p + k)],
    (k) => [`a^(p+${k}) b^(p+${k})`, (p) => 'a'.repeat(p + k) + 'b'.repeat(p + k)],
    (k) => [`a^${k} (ab)^p b^${k}`, (p) => 'a'.repeat(k) + 'ab'.repeat(p) + 'b'.repeat(k)],
  ] as const;

  /** The first is decided by arithmetic, and the second is tested. */
  function languageOf(isBounded, [sign, compares], [condition, holds]) {
    const has = (w) => compares(count(w, 'a'), count(w, 'b')) && holds(count(w, 'a'));
    if (isBounded)
      return [`{ a^i b^j | i ${sign} j, ${condition.replace('N', 'i')} }`, (w) => !w.includes('ba') && has(w)];
    return [`{ w | #a(w) ${sign} #b(w), ${condition.replace('N', '#a(w)')} }`, has];
  }

  function isPumpable(has, word, p, pumps) {
    if (word.length < p || !has(word)) return true;
    for (let a = 0; a < p; a++)
      for (let b = a + 1; b <= p; b++)
        if (pumps.every((n) => has(word.slice(0, a) + word.slice(a, b).repeat(n) + word.slice(b)))) return true;
    return false;
  }

  /** Every constant is below 7, so what happens from 25 to 36 goes on for ever. */
  function expectAgreement(check, failsAt, name) {
    const failing = Array.from({ length: 36 }, (_, n) => n + 1).filter(failsAt);
    const last = failing.at(-1) ?? 0;
    if (last >= 25) {
      expect([check.status, failsAt(check.failure[name])]).toEqual(['refuted', true]);
      return;
    }
    expect(['proved', 'passed']).toContain(check.status);
    expect(Number(/from \w = (\d+)/.exec(check.message)?.[1] ?? 1)).toBe(last + 1);
  }

  const small = fc.integer({ min: 2, max: 6 });
  const languages = fc
    .tuple(fc.boolean(), fc.constantFrom(...RELATIONS), fc.constantFrom(...CONDITIONS), small)
    .map(([isBounded, relation, condition, k]) => languageOf(isBounded, relation, condition(k) as never));

  property(
    'on whether pumping holds for all large p, and from which',
    [languages, fc.constantFrom(...WORDS), small, fc.subarray([0, 2, 3], { minLength: 1, maxLength: 2 })],
    ([source, has], shape, k, pump) => {
      const [word, spell] = shape(k);
      expectAgreement(handedIn(language(source), { word, pump }), (p) => isPumpable(has, spell(p), p, pump), 'p');
    },
    0.5,
  );

  property(
    'on whether a fooling set holds for all large i, and from which',
    [languages, fc.constantFrom('i', 'j'), fc.nat(2)],
    ([source, has], index, k) => {
      const isFooled = (i, j) => {
        const suffix = 'b'.repeat({ i, j }[index] + k);
        return has('a'.repeat(i) + suffix) === has('a'.repeat(j) + suffix);
      };
      const failsAt = (i) => Array.from({ length: 60 }, (_, gap) => i + gap + 1).some((j) => isFooled(i, j));
      expectAgreement(handedIn(language(source), { prefix: 'a^n', suffix: `b^(${index}+${k})` }), failsAt, 'i');
    },
    0.3,
  );

  function pumpedWords(word, [a, b, c, d]) {
    const pumped = (n) =>
      word.slice(0, a) + word.slice(a, b).repeat(n) + word.slice(b, c) + word.slice(c, d).repeat(n) + word.slice(d);
    return [0, 2, 3].map(pumped).join();
  }

  property(
    'that the splits which are left out pump to no new words',
    [fc.stringMatching(/^[ab]{5,9}$/), fc.integer({ min: 1, max: 5 })],
    (word, p) => {
      const places = [...Array(word.length + 1).keys()];
      const pieces = places.flatMap((from) => places.slice(from).map((to) => [from, to]));
      const splits = pieces
        .flatMap((v) => pieces.map((y) => [...v, ...y]))
        .filter(([a, b, c, d]) => b <= c && d - a <= p && (a < b || c < d));
      const distinct = [...LEMMAS['context-free'].all([...word], p, true)];
      const outcomes = (all) => new Set(all.map((cuts) => pumpedWords(word, cuts)));
      expect(outcomes(distinct)).toEqual(outcomes(splits));
    },
  );
});

test('long lines of any sort are read or refused', () => {
  const lines = [' ', '/', '1', 'a', '^', '(', '"', '\t;'].map((unit) => unit.repeat(9000 / unit.length));
  for (const line of lines) {
    expect(() => s.readProof(`word${line}x\n`.repeat(200))).toThrow(s.DefinitionError);
    expect(s.readProof(`pump = 2 //${line.repeat(100)}\nword = "a^p${line}b`).pump).toBe(2);
  }
});
