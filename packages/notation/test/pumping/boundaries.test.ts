/** A block of fixed length lets the adversary reach across it, with a v or a y that lies on a boundary. */
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { checkNotContextFree, language, markAnswer } from 'stateproof';
import { property, slowTest } from '../../../../test/property.js';

const THREE = '{ w | #a(w) = #b(w) = #c(w) }';
const RATIO = '{ w | #a(w) = 2 #b(w) = 3 #c(w) }';
const TWICE = '{ ww | w ∈ {a,b}* }';

const markOf = (field, source, word, pump) =>
  markAnswer(
    { id: 'q', points: 10, [field]: language(source) },
    { name: 'q.proof', text: `word = ${word}\npump = ${pump}` },
  );

test.each([
  ['notContextFree', THREE, 'a^p b^9 c^(p+9) b^p a^9', '2', 'For p = 11,'],
  ['notContextFree', THREE, 'a^(10) b^(10) c^(10) a^p b^p c^p', '2', 'For p = 12,'],
  ['notContextFree', THREE, 'a^p b^(12) c^(p+12) a^(12) b^p', '0 or 2', 'For p = 14,'],
  ['notContextFree', THREE, 'a^p b^(150) c^(p+150) b^p a^(150)', '2', 'For p = 152,'],
  ['notRegular', '{ w | #a(w) = #b(w) }', 'a^(90) b^(30) a^p b^(p+60)', '2', 'For p = 91,'],
])('%s %s is not shown by %s with the pump %s', (field, source, word, pump, part) => {
  const message = expect.stringContaining(part);
  expect(markOf(field, source, word, pump)).toMatchObject({ status: 'refuted', score: 0, message });
});

test.each([
  [THREE, 'a^(p+12) b^(p+12) c^(p+12)', '2'],
  [THREE, 'a^(12) b^(p+12) a^p c^(p+12)', '0'],
  [RATIO, 'a^(6p) b^(3p) c^(2p)', '2'],
  [TWICE, 'a^p b^(p+9) a^p b^(p+9)', '0'],
])('%s is shown by %s with the pump %s', (source, word, pump) => {
  expect(markOf('notContextFree', source, word, pump)).toMatchObject({ status: 'passed', score: 10 });
});

slowTest('a split is found that must pump 11 symbols to keep a ratio', () => {
  const mark = markOf('notContextFree', RATIO, 'a^(6p+18) b^9 c^(2p+6) b^(3p)', 2);
  expect(mark).toMatchObject({ status: 'refuted', score: 0, message: expect.stringContaining('For p = 17,') });
});

slowTest('a proof whose splits are too many to try is undecided', () => {
  const mark = markOf('notContextFree', RATIO, 'a^(6p+180) b^(90) c^(2p+60) b^(3p)', 2);
  expect(mark).toMatchObject({ status: 'undecided', score: 0, message: expect.stringContaining('reach across') });
});

test('the library finds the least p too', () => {
  expect(checkNotContextFree(language(THREE), { word: 'a^p b^9 c^(p+9) b^p a^9', pump: 2 }).failure?.p).toBe(11);
});

/** Pumping keeps the three counts equal just if vy has as many of each symbol. */
function hasBalancedSplit(word: string, p: number): boolean {
  const surplus = [0];
  for (const symbol of word) surplus.push(surplus.at(-1)! + { a: 1, b: 1000, c: -1001 }[symbol]!);
  for (let a = 0; a < word.length; a++) {
    const last = Math.min(word.length, a + p);
    for (let b = a + 1; b <= last; b++)
      for (let c = b; c <= last; c++)
        for (let d = c; d <= last; d++) if (surplus[b] - surplus[a] + surplus[d] - surplus[c] === 0) return true;
  }
  return false;
}

const BLOCKS = [...'abc'].flatMap((symbol) => [true, false].map((grows) => ({ symbol, grows })));

property(
  'a proof gets its marks just if an adversary who tries every split loses, far beyond the constants',
  [fc.shuffledSubarray(BLOCKS, { minLength: 6 }), fc.integer({ min: 9, max: 14 })],
  (blocks, k) => {
    const p = 3 * k + 5;
    const word = blocks.map(({ symbol, grows }) => (grows ? `${symbol}^p` : `${symbol}^(${k})`)).join(' ');
    const spelt = blocks.map(({ symbol, grows }) => symbol.repeat(grows ? p : k)).join('');
    expect(markOf('notContextFree', THREE, word, 2).status).toBe(hasBalancedSplit(spelt, p) ? 'refuted' : 'passed');
  },
  0.08,
);
