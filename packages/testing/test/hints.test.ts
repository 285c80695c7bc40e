import fc from 'fast-check';
import { expect, test } from 'vitest';
import * as s from 'stateproof';
import { dfas, nfas } from '../../../test/generators/finite.js';
import { anbnPda } from '../../../test/generators/pushdown.js';
import { anbnTm, machine } from '../../../test/generators/turing.js';
import { naiveEquivalent } from '../../../test/oracles/finite.js';
import { naiveDerives } from '../../../test/oracles/grammar.js';
import { naivePdaAccepts } from '../../../test/oracles/pushdown.js';
import { naiveVerdict } from '../../../test/oracles/turing.js';
import { wordsUpTo } from '../../../test/oracles/words.js';
import { property, slowTest, someOf } from '../../../test/property.js';

const AB = fc.constant(['a', 'b']);
const anbn = s.cfg('S -> aSb | ε');
const regex = (text) => s.regex(text, { alphabet: ['a', 'b'] });

property(
  'an automaton with one or two slips is mended by no more edits',
  [fc.oneof(dfas(4, AB), nfas(3, AB)), fc.array(fc.tuple(fc.nat(), fc.nat()), { minLength: 1, maxLength: 2 })],
  (m, slips) => {
    const wrong = slips.reduce((x, [i, j]) => {
      const state = x.states[j % x.states.length];
      const at = i % (x.rules.length + 1);
      if (at < x.rules.length)
        return s.fromJSON({
          ...x,
          rules: j % 5 === 0 ? x.rules.toSpliced(at, 1) : x.rules.with(at, x.rules[at].with(2, state)),
        });
      return s.fromJSON({ ...x, finals: x.states.filter((q) => x.finals.includes(q) !== (q === state)) });
    }, m);
    const found = s.hint(wrong, m);
    if (naiveEquivalent(wrong, m)) return expect(found).toBeUndefined();
    expect([found!.edits <= slips.length, found!.repair.kind, naiveEquivalent(found!.repair, m)]).toEqual([
      true,
      m.kind,
      true,
    ]);
  },
  2,
);

const expression = fc.letrec((tie) => ({
  r: fc.oneof(
    { maxDepth: 3 },
    fc.constantFrom('a', 'b'),
    tie('r').map((r) => `(${r as string})*`),
    fc.tuple(tie('r'), fc.constantFrom('', '|'), tie('r')).map((parts) => `(${parts.join('')})`),
  ),
})).r;

property("an expression's repair matches what the reference does", [expression, expression], (answer, reference) => {
  const found = s.hint(regex(answer), regex(reference), { budget: 20_000 });
  if (!found) return;
  const [repair, wanted] = [found.repair.source, reference].map(
    (text) => new RegExp(`^(?:${text.replaceAll('ε', '(?:)').replace(/\*+/g, '*')})$`),
  );
  for (const word of wordsUpTo(7, ['a', 'b'])) expect(repair.test(word.join(''))).toBe(wanted.test(word.join('')));
  expect(found.message).toMatch(/\n +\^/);
});

test.each([
  ['a*b', '(ab)*|b', undefined],
  ['ab*a', '(ab)*a', '  ab*a\n  ^^^'],
  ['a|b*', '(a|b)*', '  a|b*\n  ^^^^'],
  ['(a|b)*aba(a|b)*', '(a|b)*abb(a|b)*', '  (a|b)*aba(a|b)*\n          ^'],
  ['aab|ba', 'aa(b|ba)', '  aab|ba\n'],
])('%s, for %s', (answer, reference, underlined) => {
  const { edits, message } = s.hint(regex(answer), regex(reference))!;
  if (underlined === undefined) expect(edits).toBeGreaterThan(1);
  else expect([edits, message]).toEqual([1, expect.stringContaining(underlined)]);
});

test("the line is drawn under the student's own text", () => {
  const { message } = s.hint(regex('(a|b)*aba'), regex('(a|b)*abb'), { text: '(a + b)* a b a\n' })!;
  expect(message).toBe(
    'One small change would make it right. Look at what is underlined:\n  (a + b)* a b a\n               ^',
  );
});

test.each([
  ['S -> aSb | ab', 1, 'the rules for S'],
  ['S -> aSa | ε', 1, 'the rule S → aSa'],
  ['S -> aS | ε', 1, 'the rule S → aS'],
  ['S -> aSb | SS | ε', 1, 'the rule S → SS'],
  ['S -> bSa | ε', 2, 'the rule S → bSa'],
])('the grammar %s', (text, edits, place) => {
  const found = s.hint(s.readGrammar(text), anbn)!;
  expect([found.edits, found.message]).toEqual([edits, expect.stringContaining(`Look at ${place}`)]);
  expect(wordsUpTo(6, ['a', 'b']).filter(naiveDerives(found.repair, 6))).toEqual(
    wordsUpTo(6, ['a', 'b']).filter(naiveDerives(anbn, 6)),
  );
});

test.each([
  ['PDA', anbnPda, naivePdaAccepts],
  ['Turing machine', anbnTm, (m, word) => naiveVerdict(m, word, { steps: 200 }) === 'accept'],
])('a %s that lacks any one rule is mended', (_, m, accepts) => {
  const words = wordsUpTo(6, ['a', 'b']);
  for (const i of someOf([...m.rules.keys()], 3)) {
    const wrong = s.fromJSON({ ...m, rules: m.rules.toSpliced(i, 1) });
    if (words.every((word) => accepts(wrong, word) === accepts(m, word))) continue;
    const found = s.hint(wrong, m, { count: 10 })!;
    expect([found.edits, words.filter((word) => accepts(found.repair, word))]).toEqual([
      1,
      words.filter((word) => accepts(m, word)),
    ]);
  }
});

const endsInA = (finals, rules = 'p a q; p b p; q a q; q b p') =>
  s.dfa({
    states: ['p', 'q'],
    alphabet: ['a', 'b'],
    start: 'p',
    finals,
    rules: rules.split('; ').map((rule) => rule.split(' ')),
  });

test('a state that has two jobs is found, and the diagram marks the place', () => {
  expect(s.hint(endsInA(['q']), regex('(a|b)*aa'))).toMatchObject({ edits: 2, repair: { states: { length: 3 } } });
  const wrong = endsInA(['q'], 'p a q; p b p; q a q; q b q');
  const { message, places } = s.hint(wrong, regex('(a|b)*a'))!;
  expect(message).toBe('One small change would make it right. Look at the rule from q to q on "b".');
  expect(
    s
      .toDot(wrong, { places })
      .split('\n')
      .filter((line) => line.includes('penwidth')),
  ).toEqual([expect.stringContaining('n1 -> n1')]);
});

const mark = (problem, name, text) => s.markAnswer({ id: 'q', points: 10, ...problem }, { name, text });

test.each([
  ['(a|b)*abbaab(a|b)*bababa', 'a', 'It accepts some words that it should reject, and rejects some'],
  ['(a|b)*abbaab(a|b)*bababa', '(a|b)*', 'It accepts too many words, and misses none.'],
  ['(a|b)*abbaab(a|b)*bababa', 'abbaabbababa', 'It accepts too few words, and none'],
  ['a*|bbbababab|babbbbbbba|bbbbbbbbbbbba', 'a*', 'It is wrong only on "bbbababab", "babbbbbbba", "bbbbbbbbbbbba".'],
])('against %s, %s is told what is true of it', (reference, text, said) => {
  const { message } = mark({ reference: regex(reference), hints: true }, 'q.regex', text);
  expect(message).toContain(said);
  expect(mark({ reference: regex(reference) }, 'q.regex', text).message).not.toContain('\n');
});

test('credit by edits is kind to a slip, and gives nothing for nothing', () => {
  const scores = (answer) =>
    ['edits', 'words'].map(
      (creditBy) =>
        mark({ reference: regex('(a|b)*a'), partialCredit: 0.8, creditBy }, 'q.json', JSON.stringify(s.toJSON(answer)))
          .score,
    );
  expect(scores(endsInA([]))).toEqual([6, 0]);
  for (const lazy of [
    regex('a'),
    regex('ε'),
    regex('(a|b)*(a|b)*'),
    s.cfg('S -> aS | bS | ε'),
    s.dfa({ states: ['p'], alphabet: ['a', 'b'], start: 'p', finals: [], rules: [] }),
  ])
    expect(scores(lazy)[0]).toBe(0);
});

slowTest('in grading, a repair meets the constraints', () => {
  const problem = { reference: s.cfg('S -> aSb | ab'), hints: true };
  const text = 'S -> AB | AS; A -> a; B -> b';
  expect(mark(problem, 'q.grammar', text).message).toContain('One small change');
  expect(mark({ ...problem, normalForm: 'chomsky' }, 'q.grammar', text).message).not.toContain('One small change');
});

slowTest('a loop on words outside the language needs no repair', () => {
  const m = machine('ab', 's b y b S; s a i a L; i 1 i 0 L; i 0 r 1 R; i _ r 1 R; r 0 r 0 R; r 1 r 1 R; r a i a L');
  expect(s.hint(m, regex('b(a|b)*|ε'))).toMatchObject({ edits: 1, places: [{ name: 's' }] });
});
