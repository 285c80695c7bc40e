import { describe, expect, test } from 'vitest';
import { determinize, dfa, minimize, nfa } from '@stateproof/finite';
import { LimitError, seededRandom } from '@stateproof/kernel';
import { accepts, printRegex, regex, reverse, simplify, toNfa, toRegex } from '@stateproof/regex';
import { anyFinite, cycle, nthFromEnd, paperDfa } from '../../../test/generators/finite.js';
import { expressions } from '../../../test/generators/regex.js';
import { naiveAccepts, naiveEquivalent } from '../../../test/oracles/finite.js';
import { expectSameWords } from '../../../test/oracles/words.js';
import { property } from '../../../test/property.js';

const anyRegex = expressions(['a', 'b']);
const weight = (r) => r.source.replace(/[()|]/g, '').length;

property('the NFA of an expression matches what the definition says', [anyRegex], ({ r, has }) => {
  const m = toNfa(r);
  expectSameWords((w) => naiveAccepts(m, w), has, ['a', 'b']);
});

property('reverse', [anyRegex], ({ r, has }) => {
  const reversed = reverse(r);
  expectSameWords(
    (w) => accepts(reversed, w),
    (w) => has(w.toReversed()),
    ['a', 'b'],
  );
});

describe('simplify', () => {
  property(
    'keeps the language, and never lengthens',
    [anyRegex],
    ({ r }) => {
      const simple = simplify(r);
      expect(naiveEquivalent(toNfa(simple), toNfa(r))).toBe(true);
      expect(weight(simple)).toBeLessThanOrEqual(weight(r));
    },
    8,
  );

  test.each([
    ['a∅|εb|b', 'b'],
    ['((a*)*|ε)*', 'a*'],
    ['(a*b*)*', '(a|b)*'],
    ['a*(ba*)*', '(a|b)*'],
    ['ε|aa*', 'a*'],
    ['b|aa*b', 'a*b'],
    ['abc|abd', 'ab(c|d)'],
    ['(a|b|ab)*a*', '(a|b)*'],
    ['∅*', 'ε'],
  ])('%s is %s', (source, simple) => expect(simplify(regex(source)).source).toBe(simple));
});

describe('state elimination', () => {
  property(
    'keeps the language and the alphabet, and its text reads back',
    [anyFinite],
    (m) => {
      const r = toRegex(m);
      expect(r.alphabet).toEqual(m.alphabet);
      expect(naiveEquivalent(toNfa(regex(printRegex(r))), m)).toBe(true);
    },
    4,
  );

  test("gives a*bab* for the paper's DFA", () => expect(printRegex(toRegex(paperDfa))).toBe('a*bab*'));

  test.each([
    '(a|b)*a',
    '(a|b)*abb',
    'a(a|b)*',
    '(aa)*',
    'a*b*c*',
    '(ab)*',
    '(b|ab*a)*',
    '(a|b)*a(a|b)(a|b)',
    '(0|1(01*0)*1)*',
    'ε',
    '∅',
  ])('finds %s again from its minimal DFA', (source) =>
    expect(toRegex(minimize(toNfa(regex(source)))).source).toBe(source),
  );

  test('copes with long machines, and stops where the result explodes', () => {
    expect(toRegex(cycle(20_000)).source).toBe(`(${'a'.repeat(20_000)})*`);
    expect(toRegex(determinize(nthFromEnd(9))).source).toBe(`(a|b)*a${'(a|b)'.repeat(8)}`);
    const random = seededRandom(1);
    const states = Array.from({ length: 300 }, (_, i) => `q${i}`);
    const rules = states.flatMap((q) => ['a', 'b'].map((x) => [q, x, states[Math.floor(random() * 300)]]));
    expect(() => toRegex(dfa({ states, alphabet: ['a', 'b'], start: 'q0', finals: states.slice(150), rules }))).toThrow(
      LimitError,
    );
  });
});

property(
  'both conversions report valid steps, and listening changes nothing',
  [anyFinite],
  (m) => {
    const partials: unknown[] = [];
    const onStep = (step) => partials.push(nfa({ ...step.partial }));
    const r = toRegex(m, { onStep });
    expect(partials.length).toBeGreaterThan(1);
    expect([r, toNfa(r, { onStep })]).toEqual([toRegex(m), toNfa(r)]);
  },
  0.3,
);
