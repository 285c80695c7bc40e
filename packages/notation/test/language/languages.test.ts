import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import * as s from 'stateproof';
import { expectSameWords, wordsUpTo } from '../../../../test/oracles/words.js';
import { property, slowTest, someOf } from '../../../../test/property.js';

const { accepts, apply, cfg, language, regex, testEquivalence } = s;
const data = JSON.parse(readFileSync('test/cases/languages.json', 'utf8'));
const cases = data.map((c) => [c.text, c]);
const first = (x, n) => {
  const found: string[] = [];
  for (const word of s.words(x)) if (found.push(word.join('')) === n) break;
  return found;
};

describe.each(someOf(cases, 12))('%s', (text, { alphabet, accept, reject, class: form }) => {
  const x = language(text, { alphabet });
  const verdicts = (y) => [
    accept.filter((word) => apply(y, word) !== 'accept'),
    reject.filter((word) => apply(y, word) !== 'reject'),
  ];
  const length = alphabet.length > 2 ? 4 : 6;

  test('has its words, however it is printed and saved', () => {
    const printed = [false, true].map((latex) => language(s.printLanguage(x, { latex }), { alphabet }));
    const saved = ['x.json', 'x.language'].map((name) => s.parseFile(name, s.printFile(name, x)));
    for (const y of [x, ...printed, ...saved]) expect([verdicts(y), y.alphabet]).toEqual([[[], []], alphabet]);
    if (!text.includes('Σ')) expect(verdicts(language(text))).toEqual([[], []]);
    expect(s.warnings(x)).toEqual([]);
  });

  test('lists its words, and converts just if it is regular by its form', () => {
    const members = wordsUpTo(length, alphabet).filter((word) => accepts(x, word));
    expect([...s.words(x, { maxLength: length })]).toEqual(members);
    if (form === 'regular' || text.includes('r = (p + q) mod 2'))
      expectSameWords(
        (word) => accepts(s.minimize(x), word),
        (word) => accepts(x, word),
        alphabet,
        length,
      );
    else expect(() => s.minimize(x)).toThrow('not regular by its form');
    expect(testEquivalence(language(text, { alphabet }), x, { count: 10 }).status).toBe(
      form === 'other' ? 'passed' : 'proved',
    );
  });
});

describe('random conditions agree with their meaning', () => {
  const count = (word, part) => [...word].filter((_, i) => word.startsWith(part, i)).length;
  const reversed = (word) => [...word].reverse().join('');
  const joined = (atoms) => {
    const atom = fc
      .tuple(fc.constantFrom(...atoms), fc.boolean())
      .map(([[text, holds], isNegated]) => (isNegated ? [`not (${text})`, (...v) => !holds(...v)] : [text, holds]));
    return fc
      .tuple(atom, atom, atom)
      .map(([a, b, c]) => [`${a[0]} or ${b[0]}, ${c[0]}`, (...v) => (a[1](...v) || b[1](...v)) && c[1](...v)]);
  };
  const short = wordsUpTo(5, ['a', 'b']).map((word) => word.join(''));

  const REGULAR = [
    ['|x| = 2', (x) => x.length === 2],
    ['#ab(y) is odd', (_, y) => count(y, 'ab') % 2 === 1],
    ['(2 #a(x) - |y|) mod 3 = 1', (x, y) => (2 * count(x, 'a') - y.length + 30) % 3 === 1],
    ['#a(xy) + 1 < 3', (x, y) => count(x + y, 'a') < 2],
    ['yx contains aab', (x, y) => (y + x).includes('aab')],
    ['x^R b y ∈ (ab)*', (x, y) => /^(ab)*$/.test(`${reversed(x)}b${y}`)],
    ['xx ∈ a*ba*b', (x) => /^a*ba*b$/.test(x + x)],
    ['abba ends with y', (_, y) => 'abba'.endsWith(y)],
    ['x starts with b', (x) => x.startsWith('b')],
  ];
  const OTHER = [
    ['x = y^R', (x, y) => x === reversed(y)],
    ['y contains x', (x, y) => y.includes(x)],
    ['|x| < #b(y)', (x, y) => x.length < count(y, 'b')],
  ];
  const HEADS = [
    ['xy', (x, y) => x + y],
    ['y b x^R', (x, y) => `${y}b${reversed(x)}`],
    ['x a^|y|', (x, y) => x + 'a'.repeat(y.length)],
    ['y', (_, y) => y],
  ] as const;

  for (const [name, atoms] of [
    ['regular', REGULAR],
    ['any', [...REGULAR, ...OTHER]],
  ] as const)
    property(
      `on words: ${name}`,
      [fc.constantFrom(...HEADS), joined(atoms)],
      ([head, spell], [text, holds]) => {
        const x = language(`{ ${head} | ${text}, |xy| ≤ 5 }`, { alphabet: ['a', 'b'] });
        const members = new Set(
          short.flatMap((u) => short.flatMap((v) => (u.length + v.length <= 5 && holds(u, v) ? spell(u, v) : []))),
        );
        for (const y of name === 'regular' ? [x, s.minimize(x)] : [x])
          expectSameWords(
            (word) => accepts(y, word),
            (word) => members.has(word.join('')),
            ['a', 'b'],
            y === x ? 3 : 6,
          );
      },
      0.25,
    );

  const LINEAR = [
    ['i = j', (i, j) => i === j],
    ['2i < j + k', (i, j, k) => 2 * i < j + k],
    ['(i - k) mod 3 = 1', (i, _, k) => (i - k + 30) % 3 === 1],
    ['min(i, j - 2) ≥ k', (i, j, k) => Math.min(i, j - 2) >= k],
    ['|i - j| = 2', (i, j) => Math.abs(i - j) === 2],
  ];
  const ROWS = [
    ['a^i b^j a^k', (i, j, k) => 'a'.repeat(i) + 'b'.repeat(j) + 'a'.repeat(k)],
    ['(ab)^i a^(j/2) (ba)^k', (i, j, k) => (j % 2 ? [] : 'ab'.repeat(i) + 'a'.repeat(j / 2) + 'ba'.repeat(k))],
    ['a^(i-j) b^(j+k)', (i, j, k) => (i < j ? [] : 'a'.repeat(i - j) + 'b'.repeat(j + k))],
  ] as const;

  property(
    'on numbers, and arithmetic finds the shortest difference',
    [fc.constantFrom(...ROWS), joined(LINEAR), fc.constantFrom('a*b*', '(ab)*a*', '(aa|b)*')],
    ([head, spell], [text, holds], other) => {
      const x = language(`{ ${head} | ${text} }`);
      const ns = [...Array(13).keys()];
      const members = new Set(
        ns.flatMap((i) => ns.flatMap((j) => ns.flatMap((k) => (holds(i, j, k) ? spell(i, j, k) : [])))),
      );
      expectSameWords(
        (word) => accepts(x, word),
        (word) => members.has(word.join('')),
        ['a', 'b'],
        5,
      );
      const { exact, onlyFirst, onlySecond } = s.compare(x, regex(other));
      const shortest = (isOurs) =>
        short.find((word) => members.has(word) === isOurs && new RegExp(`^${other}$`).test(word) !== isOurs)?.length ??
        6;
      expect([exact, ...[onlyFirst, onlySecond].map((word) => Math.min(word?.length ?? 6, 6))]).toEqual([
        true,
        shortest(true),
        shortest(false),
      ]);
    },
    0.4,
  );
});

describe('against grammars', () => {
  test.each([
    ['{ aⁱbʲcᵏ | i = j or j = k }', 'S -> XC | AY; X -> aXb | ε; Y -> bYc | ε; A -> aA | ε; C -> cC | ε'],
    ['{ a^m b^{m+n} a^n | m, n ≥ 0 }', 'S -> XY; X -> aXb | ε; Y -> bYa | ε'],
    ['{ 0^p 1^q 0^r | p = q + r }', 'S -> 0S0 | T; T -> 0T1 | ε'],
    ['{ 0^i 1^j 2^k : k ≥ min(i, j) }', 'S -> S2 | X | ZY; X -> 0X2 | W; W -> 1W | ε; Z -> 0Z | ε; Y -> 1Y2 | ε'],
    ['{ 0^i 1^j 2^k | i + j = k + 1 }', 'S -> 0S2 | 0 | T; T -> 1T2 | 1'],
    ['{ a^n b^m | m > n, m - n is odd }', 'S -> aSb | Sbb | b'],
    ['{ (ab)^n c^(2n+1) | n ≥ 0 }', 'S -> abScc | c'],
    ['{ a^n b^(2n) | n ≥ 0 } ∪ { a^(2n) b^n | n ≥ 0 }', 'S -> X | Y; X -> aXbb | ε; Y -> aaYb | ε'],
  ])('%s is proved', (text, g) => {
    for (const answer of [cfg(g), s.toMachine(cfg(g))])
      expect(testEquivalence(answer, language(text)).status).toBe('proved');
  });

  test('a difference is found at 600 symbols, and one too long to run is not passed', () => {
    const allBut = (n) => testEquivalence(cfg('S -> aSb | ε'), language(`{ a^n b^n | n ≠ ${n} }`));
    expect(allBut(300)).toMatchObject({
      status: 'refuted',
      counterexamples: [{ word: { length: 600 }, acceptedBy: 'first' }],
    });
    expect(allBut(1e9)).toMatchObject({ status: 'undecided', message: expect.stringContaining('2000000000 symbols') });
  });

  test.each([
    ['{ w c w^R | w ∈ {a,b}*, |w| ≥ 9 }', 'S -> aSa | bSb | c'],
    ['{ w ∈ {a,b}* | #a(w) = #b(w), #a(w) ≤ 30 }', 'S -> aSbS | bSaS | ε'],
    ['{ a^(n^2) b | n ≥ 6 }', 'S -> aS'],
    ['{ x#y | x, y ∈ {0,1}*, x = y^R, |x| ≠ 25 }', 'S -> 0S0 | 1S1 | #'],
  ])('tests of %s reach its borders', (text, g) => {
    const x = language(text);
    expect(testEquivalence(cfg(g, { alphabet: x.alphabet }), x).status).toBe('refuted');
  });
});

describe('names', () => {
  const pairs = cfg('S -> 0S1 | ε');

  test('a quotient is decided, of a regular language and of a context-free one', () => {
    const prefixes = (L) => language('{ x | xy ∈ L }', { where: { L } });
    expect(testEquivalence(prefixes(regex('(01)*')), regex('(01)*0?')).status).toBe('proved');
    for (const L of [pairs, s.toMachine(pairs), language('{ 0^n 1^n }')])
      expect(['000', '0001', '011', '10'].map((word) => apply(prefixes(L), word))).toEqual([
        'accept',
        'accept',
        'reject',
        'reject',
      ]);
    const halves = language('{ x | xy ∈ L, |x| = |y| }', { where: { L: regex('0*1*0') } });
    expect(['0'.repeat(60), `${'1'.repeat(60)}0`].map((word) => apply(halves, word))).toEqual(['accept', 'reject']);
  });

  test('a function may stand in any pattern', () => {
    const f = s.mealy({
      states: ['q'],
      alphabet: ['0', '1'],
      outputAlphabet: ['a'],
      start: 'q',
      rules: [
        ['q', '0', 'q', ['a', 'a']],
        ['q', '1', 'q', ['a']],
      ],
    });
    expect(first(language('{ f(w) | w ∈ L }', { where: { f, L: pairs }, alphabet: ['a'] }), 3)).toEqual([
      '',
      'aaa',
      'aaaaaa',
    ]);
    expect(testEquivalence(language('{ f(w) | w ∈ 0*1 }', { where: { f } }), regex('(aa)*a')).status).toBe('proved');
    expect(first(language('{ w | f(w) = aaa }', { where: { f } }), 9)).toEqual(['01', '10', '111']);
  });

  test('the Boolean operations take any kind, and are saved whole', () => {
    const x = s.difference(language('{ 0^i 1^j | i ≤ j }'), s.toMachine(pairs));
    const copy = s.fromJSON(JSON.stringify(s.toJSON(x)));
    for (const y of [x, copy, s.parseFile('x.language', s.printFile('x.language', x))])
      expect(testEquivalence(cfg('S -> 0S1 | S1 | 1'), y).status).toBe('proved');
    expect(first(s.complement(language('{ ww | w ∈ {a,b}* }')), 4)).toEqual(['a', 'b', 'ab', 'ba']);
    expect(s.isEmpty(s.intersect(regex('0(00)*(11)*'), language('{ 0^n 1^n }')))).toBe(true);
  });
});

test('an explanation gives the values, or the condition that fails', () => {
  const x = language('{ a^i b^j c^k | i = j or j = k, i ≥ 1 }');
  expect(['aabb', 'abbccc', 'bc', 'ba'].map((word) => s.explain(x, word))).toEqual([
    'It fits, with i = 2, j = 2, k = 0.',
    'With i = 1, j = 2, k = 3, the condition i = j or j = k fails, and no other values fit.',
    'With i = 0, j = 1, k = 1, the condition i ≥ 1 fails, and no other values fit.',
    'It does not have the form a^i b^j c^k.',
  ]);
});

slowTest.each([
  ['{ a^(n^2 - n) | n ≥ 0 }', 'a'.repeat(381), 'reject'],
  ['{ a^(2^(2^(2^n))) | n ≥ 0 }', 'a'.repeat(17), 'reject'],
  ['{ a^(9^(9^9)) | 0 = 0 }', 'aa', 'reject'],
  ['{ a^n | n = i - j, i = 2j + 1000000 }', 'aa', 'reject'],
  ['{ a^n | n = i^2 - j^2 }', 'aa', 'unknown'],
  ['{ a^n | n < 9^(9^9) mod 7 }', 'aa', 'unknown'],
  ['{ w^n | w ∈ {a,b}*, n ≥ 2 }', 'aab'.repeat(100), 'accept'],
  ['{ x w w^R y | w, x, y ∈ {a,b}⁺ }', 'ab'.repeat(150), 'reject'],
  ['{ uvxyz | u, v, x, y, z ∈ {a,b}*, #b(z) = 1, #b(u) = 1 }', 'a'.repeat(300), 'reject'],
])('%s gives its verdict on a hard word', (text, word, verdict) => {
  expect(apply(language(text), word)).toBe(verdict);
});
