import ts from 'typescript';
import { expect, test } from 'vitest';
import * as s from 'stateproof';
import { proved } from '../../../../bench/closures.js';
import { programOf } from '../../../../scripts/program.js';
import { folderWith } from '../../../../test/support/folders.js';
import { slowTest } from '../../../../test/property.js';
import { naiveLanguage, someDfas } from './mutants.js';

const row = (name) => proved.find((each) => each.name === name)!;
const deleteZero = s.defineConstruction(row('delete a 0'));
const zeroOne = s.convert(s.regex('01'), 'dfa');

test('explore builds what is reachable, with readable names, whatever the order of a set or a record', () => {
  const m = s.explore({
    alphabet: ['a', 'b'],
    start: { seen: new Set<string>(), odd: false },
    next: ({ seen, odd }, a) => [{ odd: !odd, seen: new Set([a, ...seen]) }],
    isFinal: ({ seen, odd }) => seen.size === 2 && odd,
  });
  expect(m.states).toEqual([
    '(odd=false,seen={})',
    '(odd=true,seen={a})',
    '(odd=true,seen={b})',
    '(odd=false,seen={a})',
    '(odd=false,seen={a,b})',
    '(odd=false,seen={b})',
    '(odd=true,seen={a,b})',
  ]);
  expect(['aab', 'ab', 'aaa'].map((word) => s.accepts(m, word))).toEqual([true, false, false]);
});

test('states that look alike stay apart', () => {
  const states = [1, '1', ['a,b'], ['a', 'b'], '(a,b)', '', 'ε'];
  expect(s.explore({ alphabet: ['a'], start: 0, next: () => states, isFinal: () => true }).states).toHaveLength(8);
});

test.each([
  [{ next: (n) => [n + 1] }, /never end.*modulo/],
  [{ start: '', next: (w, a) => [w + a + a] }, /never end/],
  [{ start: [], next: (list) => [[list]] }, /never end/],
  [{ next: () => [undefined] }, /complete\(m\)/],
  [{ next: (n) => n }, /must return a list/],
  [{ next: () => [new Map()] }, /a Map/],
  [{ isFinal: () => undefined }, /true or false/],
  [{ final: () => true }, /no such field.*isFinal/],
])('explore says what is wrong (%#)', (change, message) => {
  expect(() => s.explore({ alphabet: ['a'], start: 0, next: () => [], isFinal: () => true, ...change })).toThrow(
    message,
  );
});

test('a construction is an ordinary transformer', () => {
  const lab = s.standard.use(s.definePlugin({ name: 'mine', transformers: [{ ...deleteZero, name: 'deleteZero' }] }));
  const notes: string[] = [];
  const result = lab.deleteZero(s.regex('0*1'), { onStep: ({ note }) => notes.push(note) });
  expect(s.testEquivalence(result, s.regex('0*1')).status).toBe('proved');
  expect(notes).toHaveLength(result.states.length);
  expect(notes[0]).toMatch(/before\) goes on "0" to .* on ε to .*after\)\.$/);
  expect([...s.words(deleteZero.run(zeroOne))]).toEqual([['1']]);
});

test('a theorem with "there is a word y" needs no bound', () => {
  const far = s.convert(s.regex(`1${'0'.repeat(300)}`), 'dfa');
  const { law } = s.defineConstruction(row('short prefixes'));
  expect([law(['1'], far), law(['0'], far)]).toEqual([true, false]);
});

test('a counterexample is found however long its word, and is shrunk', () => {
  const late = s.defineConstruction({
    name: 'late',
    theorem: '{ w | w ∈ L }',
    build: (m) => ({
      start: [m.start, 0],
      next: ([q, n], a) => [[m.next(q, n === 150 ? 'a' : a), Math.min(Number(n) + 1, 151)]],
      isFinal: ([q]) => m.isFinal(q),
    }),
  });
  const { status, failure } = s.checkTransformer(late);
  expect([status, failure?.word?.length, failure?.inputs[0].states.length <= 3]).toEqual(['refuted', 151, true]);
});

test('a fault that no small DFA shows is found by the prover', () => {
  // In a DFA with at most five states, 0^60 and 0^120 lead to the same state.
  const build = (m) => ({
    start: m.start,
    next: (q, a) => [m.next(q, a)],
    isFinal: (q) => m.isFinal(m.next(q, '0'.repeat(120))),
  });
  const wrong = s.defineConstruction({ name: 'c', alphabet: ['0', '1'], theorem: '{ w | w 0^(60) ∈ L }', build });
  const { status, failure } = s.checkTransformer(wrong);
  expect(status).toBe('refuted');
  const [m] = failure!.inputs;
  expect(s.accepts(m, [...failure!.word!, ...'0'.repeat(60)])).not.toBe(
    s.accepts(m, [...failure!.word!, ...'0'.repeat(120)]),
  );
});

test.each([
  ['reverse', '{ w^R | w ∈ L }'],
  ['delete a 0', '{ w ∈ {0,1}* | w = xy, x0y ∈ L }'],
  ['delete a 0', '\\{ xy \\mid x0y \\in L \\}'],
  ['concatenation', 'AB'],
  ['concatenation', '{ xy : x in L1, y in L2 }'],
  ['union', 'A ∪ B'],
  ['difference', 'A - B'],
  ['intersection', '{ w | w ∈ A ∩ B }'],
  ['first half, forwards', '{ x | xy ∈ L, |y| = |x| }'],
  ['delete a run of 1s', '{ xz | xyz ∈ L, y ∈ 1* }'],
])('%s is proved as %s', (name, theorem) => {
  expect(s.checkTransformer(s.defineConstruction({ ...row(name), theorem })).status).toBe('proved');
});

test.each([
  '{ x | xy ∈ L, |y| = 2|x| }',
  '{ y | xyz ∈ L, |x| = |y|, |z| = |y| }',
  '{ x | xy ∈ L, |x| = |y| + 1 }',
  '{ y^R x | x0y ∉ L }',
  '{ 1^n | 0^(2n+1) ∈ L }',
  '{ x | y^R x y ∈ L, |y| ≤ 2 }',
  '{ xy | yx ∈ L or x ∈ L, x ends with 1 }',
  '{ w | x ∈ L, #1(x) = #0(w), |x| ≤ 4 }',
])('the law of %s agrees with a search for the variables', (theorem) => {
  const { law } = s.defineConstruction({ ...row('reverse'), theorem });
  const words = naiveLanguage(() => ({ start: 0, next: () => [0], isFinal: () => true }), [], 3);
  for (const L of someDfas(8, 5).map((m) => s.dfa(m))) {
    const language = s.language(theorem, { alphabet: ['0', '1'], where: { L } });
    for (const word of words) expect(law([...word], L), word).toBe(s.accepts(language, word));
  }
});

test.each([
  [{ theorem: '{ xy | x2y ∈ L }' }, 'not in the alphabet'],
  [{ theorem: '{ 0^n | n ≥ 0 }' }, 'no operand'],
  [{ theorem: undefined }, 'theorem'],
  [{ law: () => true }, 'not both'],
  [{ build: (m, n) => [m, n] }, 'takes 2 operands'],
])('a slip in the theorem shows before anything is checked (%#)', (change, message) => {
  const transformer = s.defineConstruction({ ...row('reverse'), ...change });
  expect(() => s.checkTransformer(transformer)).toThrow(message);
  expect(() => s.markAnswer({ id: 'q', points: 1, transformer }, { name: 'q.txt', text: '' })).toThrow(message);
});

test('a transformer that forgets the missing rules is told to complete', () => {
  const swap = (prepare) =>
    s.checkTransformer(
      s.defineTransformer({
        name: 'swap',
        from: ['dfa'],
        to: 'dfa',
        law: s.laws.complement,
        run(given) {
          const m = prepare(given);
          return s.dfa({ ...m, finals: m.states.filter((q) => !m.finals.includes(q)) });
        },
      }),
    );
  expect(swap((m) => m).message).toContain('Call complete(m) first.');
  expect(swap(s.complete).status).toBe('passed');
  expect(swap((m) => ({ ...m, finals: [] })).message).not.toContain('complete(m)');
});

slowTest('types are inferred, and a state that does not fit is a short error', () => {
  const module = (
    head,
    build,
    target,
  ) => `import { defineConstruction, explore, type Operand, type State } from 'stateproof';
export default ${head}({ name: 'c', theorem: 'L', build: ${build} => ({
  start: [m.start, 'before'],
  next: ([q, phase], a) => [${target}],
  epsilon: ([q, phase]) => (phase === 'before' ? [[m.next(q, '0'), 'after']] : []),
  isFinal: ([q, phase]) => phase === 'after' && m.isFinal(q),
}) });`;
  const right = '[m.next(q, a), phase]';
  const wrong = '[m.next(q, a), 3]';
  const files = {
    'plain.ts': module('defineConstruction', '(m)', right),
    'annotated.ts': module('defineConstruction', '(m: Operand)', '[m.next(q, a), phase.toUpperCase()]'),
    'named.ts': module("defineConstruction<[State, 'before' | 'after']>", '(m)', right),
    'mixed.ts': `import { defineConstruction, type State } from 'stateproof';\ndefineConstruction<'new' | State>({ name: 'c', theorem: 'L', build: ${String(row('reverse').build)} });`,
    'explore.ts':
      "import { explore } from 'stateproof';\nexplore({ alphabet: ['a'], start: [0, 'x'], next: ([n, last], a) => [[(n + last.length) % 2, a]], isFinal: ([n]) => n === 1 });",
    'bad-plain.ts': module('defineConstruction', '(m)', wrong),
    'bad-annotated.ts': module('defineConstruction', '(m: Operand)', wrong),
    'bad-explore.ts':
      "import { explore } from 'stateproof';\nexplore({ alphabet: ['a'], start: [0, 'x'], next: ([n]) => [[n]], isFinal: () => true });",
  };
  const at = folderWith(files);
  const program = programOf(Object.keys(files).map((name) => at(name)));
  for (const name of Object.keys(files)) {
    const errors = program
      .getSemanticDiagnostics(program.getSourceFile(at(name)))
      .map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, '\n'));
    expect(errors, name).toHaveLength(name.startsWith('bad') ? 1 : 0);
    expect(errors.join().length, errors.join()).toBeLessThan(name === 'bad-annotated.ts' ? 1300 : 300);
  }
});

test('a pair that is returned without a list round it is told so', () => {
  const automaton = { alphabet: ['a'], start: [0, 0], next: ([p, q]) => [q, 1 - p], isFinal: ([p]) => p === 0 };
  expect(() => s.explore(automaton as never)).toThrow(/The state 0 is not a tuple.*\[\[q, n\]\]/);
});
