import { expect, test } from 'vitest';
import * as s from 'stateproof';
import { cycle } from '../../../test/generators/finite.js';
import { tex } from '../src/tikz/tex.js';

test.each([
  ['q₁₂', '$q_{12}$'],
  ['×Ω', '$\\times$$\\Omega$'],
  ['saw₀aⁿ', 'saw\\textsubscript{0}a\\textsuperscript{n}'],
  ['ẋ', '\\.{x}'],
  ['中', '{\\tiny U+4E2D}'],
])('%s is set as %s', (text, expected) => expect(tex(text)).toBe(expected));

test('only a picture that may not fit the page is shrunk to it', () => {
  expect([2, 30].map((n) => s.toTikz(cycle(n)).includes('\\resizebox{\\ifdim\\width>\\linewidth'))).toEqual([
    false,
    true,
  ]);
});

test('the labels of edges that cross are moved apart', () => {
  const edges = ['s a', 's b', 'a c', 'a d', 'b c', 'b d'].map(
    (ends, i) => `${ends.replace(' ', ' -> ')}: ${i} -> x, R`,
  );
  const paths = s.toTikz(s.parseFile('m.machine', `tm\nstart: s\nfinals: d\n${edges.join('\n')}`)).split('\n');
  // The edges from a to d and from b to c would both have their labels where they cross.
  expect(paths.filter((line) => /\{[34] /.test(line)).join()).toMatch(/pos=|bend/);
});
