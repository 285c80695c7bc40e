import { SaxesParser } from 'saxes';
import { describe, expect, test } from 'vitest';
import * as s from 'stateproof';
import { arbitrary } from '@stateproof/testing/arbitraries';
import corrected from '../../../examples/add-or-subtract/corrected.js';
import twoWay, { twoWayDfa } from '../../../examples/two-way-dfa.js';
import { nthFromEnd, paperDfa } from '../../../test/generators/finite.js';
import { anbnPda } from '../../../test/generators/pushdown.js';
import { anbnTm } from '../../../test/generators/turing.js';
import fc from 'fast-check';
import { isThorough } from '../../../test/property.js';

const { toDot, toSvg, toTikz } = s;

/** The texts of an SVG, which must be well-formed. */
function textsOf(svg) {
  const parser = new SaxesParser();
  const texts = [] as string[];
  parser.on('text', (text) => void (text.trim() && texts.push(text.replaceAll('\u00a0', ' ').trim())));
  parser.write(svg).close();
  return texts;
}

test('a DFA has a start arrow, double circles and merged edges, and its trap can be hidden', async () => {
  expect(toDot(paperDfa)).toMatch(/start0 -> n0[^]*label="q2", shape=doublecircle[^]*n3 -> n3 \[label=" a, b "/);
  expect(toTikz(paperDfa)).toMatch(
    /\\node\[state, initial\] \(n0\).*\{\$q_\{0\}\$\}[^]*\[state, accepting\][^]*edge\[loop \w+\] node\[align=center\] \{a, b\}/,
  );
  expect(textsOf(await toSvg(paperDfa, { hideTrap: true })).sort()).toEqual(['a', 'a', 'b', 'b', 'q0', 'q1', 'q2']);
  expect(toDot(paperDfa, { word: 'b' }).match(/penwidth/g)).toHaveLength(2);
});

test.each([
  [anbnPda, ['a, ε → x', 'b, x → ε']],
  [anbnTm, ['a → ⊔, R']],
  [s.regex('[a-z]*|0'), ['ε', 'a–z', '0']],
  [corrected, ['L to _', 'sub1', 'write I', 'h']],
  [s.cfg('S -> aSb | ε'), ['S → a S b  |  ε']],
  [s.derive(s.cfg('S -> aSb | ε'), 'ab').tree, ['S', 'a', 'ε']],
])('labels are those of a textbook (%#)', async (x, labels) =>
  expect(textsOf(await toSvg(x as never))).toEqual(expect.arrayContaining(labels)),
);

test.each(s.standard.list().flatMap(({ role, name }) => (role === 'constructor' ? (name as s.Kind) : [])))(
  'any %s can be drawn',
  async (kind) => {
    for (const x of fc.sample(arbitrary(s.standard, kind), isThorough ? 8 : 2)) {
      const shown = textsOf(await toSvg(x, { word: '' })).join(' ');
      for (const state of 'states' in x ? x.states : []) expect(shown).toContain(state);
      expect(toTikz(x)).not.toMatch(/NaN|undefined/);
    }
  },
);

test('a grammar is drawn with its tree, or with why there is none', async () => {
  const g = s.cfg('S -> aSb | ε');
  expect(textsOf(await toSvg(g, { word: 'ab' })).sort()).toEqual(['S', 'S', 'S → a S b  |  ε', 'a', 'b', 'ε']);
  expect(toDot(g, { word: 'b' })).toContain('No derivation: at the start it expects');
});

test("a plugin's kind is drawn from its rules, or in its own way", () => {
  const m = twoWayDfa({ states: ['p'], alphabet: ['a'], start: 'p', finals: [], rules: [['p', 'a', 'p', 'R']] });
  const own = s.defineObserver({
    name: 'diagram',
    from: ['twoWayDfa'],
    run: () => ({ nodes: [{ id: 'x', label: 'mine', shape: 'box' }], edges: [] }),
  });
  expect(s.standard.use({ ...twoWay, provides: [] }).toDot(m)).toContain(' a → R ');
  expect(s.standard.use(twoWay).toDot(m)).toContain(' a ▷ ');
  expect(s.standard.use(twoWay, { name: 'pictures', observers: [own] }).toDot(m)).toContain('"mine"');
});

describe('bad input', () => {
  const names = ['</script>', '"', '\\N', '$_{', '&', '&lt;', 'a\\', '<b>'];
  const m = s.nfa({
    states: names,
    alphabet: names,
    start: '"',
    finals: [],
    rules: names.map((name) => [name, name, name]),
  });

  test('names stay text', async () => {
    expect(textsOf(await toSvg(m)).sort()).toEqual([...names, ...names].sort());
    expect(toTikz(m)).toContain('{\\$\\_\\{}');
    expect(toTikz(m)).toContain('{$\\backslash$N}');
    expect(textsOf(await toSvg(s.dfa({ ...paperDfa, states: [...paperDfa.states, '\x01\n'] })))).toContain('␁␊');
  });

  test('a machine that is too large is refused, with the limit and a suggestion', async () => {
    const large = s.determinize(nthFromEnd(7));
    await expect(toSvg(large)).rejects.toThrow('it has 128 nodes, and the limit is 100 nodes and 200 edges. Minimize');
    expect(() => toTikz(large)).toThrow('too large');
    expect(toDot(large)).toContain('n127');
  });
});
