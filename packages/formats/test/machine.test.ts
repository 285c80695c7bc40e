import { expect, test } from 'vitest';
import * as s from 'stateproof';
import { property, thrownBy } from '../../../test/property.js';
import { MACHINE_HABITS } from '../src/habits/catalogue.js';
import { Draft } from '../src/habits/draft.js';
import { QUOTES } from '../src/files/machine/tokens.js';
import { awkward, KINDS } from './machines.js';

const lines = (text) => text.replaceAll(' ¶ ', '\n');
const open = (text, options = {}) => s.openFile('a.machine', lines(text), options);
const read = (text, options = {}) => s.toJSON(open(text, options).value);
const faultsOf = (text, options = {}) =>
  thrownBy(() => open(text, options)).faults.map(({ field, message }) => `${field}: ${message}`);
const expects = ['a', 'b'];

for (const kind of KINDS) {
  property(
    `a ${kind} reads back whole, in any problem, with no remark`,
    [awkward(kind)],
    (m) => {
      const text = s.printFile('a.machine', m);
      const { value, notes, warnings } = s.openFile('a.machine', text);
      expect([s.toJSON(value), notes, warnings]).toEqual([s.toJSON(m), [], []]);
      expect(s.toJSON(s.openFile('a.machine', text, { expects: ['x', 'e', '⊔'] }).value)).toEqual(s.toJSON(m));
    },
    3,
  );
}

const DFA = 'dfa ¶ start: q0 ¶ finals: q1 ¶ q0 -> q1: a ¶ q0 -> q0: b ¶ q1 -> q1: a, b';
const PDA =
  'pda ¶ start: push ¶ finals: pop ¶ push -> push: a, ε -> x ¶ push -> pop: ε, ε -> ε ¶ pop -> pop: b, x -> ε';
const TM = 'tm ¶ alphabet: a, b ¶ start: scan ¶ finals: yes ¶ scan -> scan: a -> b, R ¶ scan -> yes: _ -> _, S';

test('states and alphabets are gathered from the edges', () => {
  expect(read(DFA)).toMatchObject({ kind: 'dfa', states: ['q0', 'q1'], alphabet: ['a', 'b'], finals: ['q1'] });
  expect(read(PDA)).toMatchObject({ stackAlphabet: ['x'], rules: { 0: ['push', 'a', [], 'push', ['x']] } });
  expect(read(TM)).toMatchObject({ tapeAlphabet: [], accept: ['yes'], rules: { 1: ['scan', '_', 'yes', '_', 'S'] } });
  expect(read(DFA, { expects: ['a', 'b', 'c'] }).alphabet).toEqual(['a', 'b', 'c']);
  expect(s.toJSON(s.parseFile('answer.txt', lines(DFA)))).toEqual(read(DFA));
});

test.each([
  [
    DFA,
    'DFA: ¶ Start state = q0 ¶ final: {q1} // only this ¶ transitions: ¶ q0→q1:a ¶ q0 --> q0 : b ¶ q1 => q1: {a,b}',
  ],
  [
    DFA,
    'Name: A. Student ¶ Here is my answer: ¶ ``` ¶ dfa ¶ initial: q0. ¶ accept: q1; ¶ 1. q0 -> q1: a # the first a ¶ - q0 -b-> q0 ¶ q1 -> q1: Σ ¶ ```',
  ],
  [
    DFA,
    'dfa ¶ Q = {q0, q1} ¶ Σ = {a, b} ¶ start q0 ¶ F = {q1} ¶ q0 -> q1 on a ¶ q0 -> q0: 𝑏 ¶ q1 -> q1: a | b (stay here)',
  ],
  [
    PDA,
    'pda ¶ start: push ¶ finals: pop ¶ push -> push: a, e / x ¶ push -> pop: eps, eps; \\epsilon ¶ pop -> pop: b, x, λ',
  ],
  [TM, 'Turing machine ¶ alphabet: a b ¶ start: scan ¶ accept: yes ¶ scan -> scan: a/b, right ¶ scan -> yes: ⊔ → S'],
  [TM, 'tm ¶ start: scan ¶ finals: yes ¶ scan -> scan: a,b,R ¶ `scan -> yes: _->_,-`'],
  [DFA, 'dfa ¶ start: q0 ¶ finals: (q1) ¶ δ(q0, a) = q1 ¶ q0, b -> q0 ¶ q1 -> q1: a..b'],
  [
    'nfa ¶ start: p ¶ finals: q ¶ p -> p: a ¶ p -> q: a, b',
    'ε-NFA ¶ start: p ¶ finals: q ¶ p -> {p, q}: a ¶ δ(p, b) = {q} ¶ δ(q, a) = ∅',
  ],
  ...['# push it', '(push it)', '% push it', '-- push it', '<br>'].map((aside) => [
    PDA,
    PDA.replace('-> x', `-> x ${aside}`),
  ]),
  [PDA, PDA.replace('-> x', '-> x.').replace('pop -> pop: b, x -> ε', 'δ(pop, b, x) = {(pop, ε)}')],
  [`${PDA} ¶ pop -> pop: a, x -> x`, `${PDA} ¶     a, x -> x`],
])('a careless machine is read as meant: %#', (strict, careless) => {
  expect(read(careless, { expects })).toEqual(read(strict));
});

test.each(MACHINE_HABITS)('the habit "$name" does what its example says', ({ rewrite, example: [typed, strict] }) => {
  const [{ text }] = [rewrite(new Draft(typed, expects, QUOTES))].flat();
  expect(text.replace(/\s/g, '')).toBe(strict.replace(/\s/g, ''));
});

test.each([
  ['a, Z -> AZ ¶ p -> p: b, A -> AA', ['A', 'Z']],
  ['a, Z0 -> aZ0 ¶ p -> p: b, a -> aa', ['Z0', 'a']],
  ['a, X1 -> X X1 ¶ p -> p: b, X -> ε', ['X', 'X1']],
  ['a, ε -> xxx ¶ p -> p: b, xx -> ε', ['x']],
  ['a, ε -> bottom ¶ p -> p: b, bottom -> aSb', ['S', 'a', 'b', 'bottom']],
  ['a, ε -> "ab" ¶ p -> p: b, $ -> #$', ['#', '$', 'ab']],
])('the stack of "%s" has %j', (labels, symbols) => {
  expect(
    (read(`pda ¶ start: p ¶ finals: p ¶ p -> p: ${labels}`, { expects }).stackAlphabet as string[]).toSorted(),
  ).toEqual(symbols);
});

test('a state may be named as a set, and a list may be in braces', () => {
  expect(read('dfa ¶ start: {p} ¶ finals: {p, q} ¶ {p} -> {p,q}: a ¶ {p, q} -> ∅: a')).toMatchObject({
    states: ['{p}', '{p,q}', '∅'],
    finals: ['{p,q}'],
  });
  expect(read('nfa ¶ start: p ¶ finals: {p, q} ¶ p -> q: 0-2')).toMatchObject({
    finals: ['p', 'q'],
    alphabet: ['0', '1', '2'],
  });
});

test('all faults come at once, by line and column', () => {
  expect(
    faultsOf(
      'dfa ¶ alphabet: a, b ¶ finsls: q ¶ p -> q: a ¶ p -> p: b, a ¶ p -> q ¶ q -> q:   c ¶ q -> p: ε ¶ q -> p: ab',
    ),
  ).toEqual([
    'line 1, column 1: the file needs a line that begins "start:".',
    'line 1, column 1: the file needs a line that begins "finals:".',
    'line 3, column 1: there is no field "finsls". Did you mean "finals"?',
    'line 5, column 12: p already goes to q on "a" (line 4). A DFA has one rule per state and symbol.',
    'line 6, column 7: expected a colon and then a label, but the line ends.',
    'line 7, column 11: "c" is not in the alphabet {a, b}.',
    'line 8, column 9: a DFA has no ε-rules. Make it an NFA to use them.',
    'line 9, column 9: "ab" is several symbols, but one is read at a time. Put commas between choices.',
  ]);
  expect(faultsOf('tm ¶ start: p ¶ finals: p ¶ 1.   p -> p:  a -> b, X')).toEqual([
    'line 4, column 23: expected a move (L, R or S), but found "X".',
  ]);
  expect(faultsOf('dfa ¶ states: p ¶ start: p ¶ finals: ¶ p -> pp: a')[0]).toMatch(
    /^line 5, column 6: there is no state "pp"/,
  );
  expect(faultsOf('start: p ¶ p -> p: a')[0]).toContain('the first line must say the kind');
});

test.each([
  ['even -> odd: a ¶ odd -> evn: a', 'line 5, column 8: the state "evn" is never left. Did you mean "even"?'],
  ['even -> odd: a ¶ Odd -> even: a', 'the state "Odd" is never entered. Did you mean "odd"?'],
  ['even -> q0: a ¶ q0 -> q1: a ¶ q1 -> qo: a', 'the state "qo" is never left'],
  ['even -> q0: a ¶ q0 -> q1: a ¶ q1 -> q2: a', undefined],
  ['even -> dead: a', undefined],
])('a misspelt state is warned of: %s', (edges, warning) => {
  const { warnings } = open(`dfa ¶ start: even ¶ finals: even ¶ ${edges}`);
  expect(warnings).toEqual(warning ? expect.arrayContaining([expect.stringContaining(warning)]) : []);
});

test('e is ε only if the alphabet says so', () => {
  const text = 'nfa ¶ start: p ¶ finals: q ¶ p -> q: e';
  expect(open(text, { expects })).toMatchObject({ value: { rules: [['p', '', 'q']] }, isGuess: true });
  expect(open(text, { expects: ['e'] })).toMatchObject({ value: { rules: [['p', 'e', 'q']] }, isGuess: false });
  expect(open(text).warnings).toEqual([expect.stringContaining('If it means the empty word')]);
});

const mark = (reference, text) => {
  const { score, needsReview, notes } = s.markAnswer(
    { id: 'q', points: 1, reference },
    { name: 'q.machine', text: lines(text) },
  );
  return [score, needsReview, notes.at(-1)];
};

test('what the file leaves unsaid never costs marks unseen', () => {
  const anbn = s.cfg('S -> aSb | ε');
  expect(mark(anbn, PDA)).toEqual([1, false, undefined]);
  expect(mark(anbn, 'pda ¶ start: p ¶ finals:')).toEqual([0, false, undefined]);
  expect(mark(s.cfg('S -> aSb | aS | ε'), PDA)).toEqual([0, true, 'It would be right if it accepted by final state.']);
  const decider = 'tm ¶ start: s ¶ finals: y, n ¶ s -> y: a -> X, R ¶ s -> n: b, _ -> R';
  expect(mark(s.regex('a(a|b)*'), decider)).toEqual([0, true, 'It would be right if "y" were its accepting state.']);
  expect(mark(s.regex('a(a|b)*'), `${decider} ¶ reject: n`).slice(0, 2)).toEqual([1, false]);
});

test("a plugin's kind joins by describing its labels", () => {
  const construct = (data) => s.freeze({ ...data, kind: 'weighted' });
  const description = {
    kind: 'weighted',
    edge: ([, symbol, to, weight], print) => ({ to, label: `${print(symbol)} / ${weight}` }),
    text: {
      fields: { finals: 'states' },
      rules(from, to, label) {
        const symbol = label.symbol('alphabet');
        label.sign('/');
        return [[from, symbol, to, label.choice('a weight', { 1: '1', 2: '2' })]];
      },
    },
  };
  const registry = s.standard.use({
    name: 'w',
    constructors: { weighted: construct },
    provides: [s.describeKind(description as never)],
  });
  const text = 'weighted\nalphabet: a\nstart: p\nfinals: p\np -> p: a / 2\n';
  const m = s.parseFile('w.machine', text, { registry });
  expect([m, s.printFile('w.machine', m, { registry })]).toMatchObject([{ rules: [['p', 'a', 'p', '2']] }, text]);
});

const NFA = 'nfa ¶ start: A ¶ finals: C ¶ A -> A: a, b ¶ A -> B: a ¶ B -> C: b';

test.each([
  NFA.replace('finals: C', 'finals: C (and B)'),
  `${NFA} ¶ Also B is a final state`,
  `${NFA} ¶ C loops to itself on a`,
  NFA.replace('finals: C', 'finals: all'),
])('words that may change the machine are left to a person: %#', (text) =>
  expect(mark(s.regex('(a|b)*ab'), text).slice(0, 2)).toEqual([0, true]),
);

test('so is a sign that may stand for the blank or for ε', () => {
  expect(mark(s.cfg('S -> aSb | ε'), PDA.replace('a, ε', 'a, -')).slice(0, 2)).toEqual([0, true]);
  expect(mark(s.regex('a*'), 'tm ¶ start: s ¶ finals: y ¶ s -> s: a -> R ¶ s -> y: # -> R')).toEqual([
    0,
    true,
    'It would be right if "#" were its blank.',
  ]);
});

test('a file with no end of faults is given up on', () => {
  expect(thrownBy(() => open(`dfa ¶ ${'x y ¶ '.repeat(50_000)}`)).faults).toHaveLength(500);
});
