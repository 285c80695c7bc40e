/** Right answers typed carelessly, and the laziest wrong ones. */
import { expect, test } from 'vitest';
import * as s from 'stateproof';
import { anbnPda } from '../../../test/generators/pushdown.js';
import { anbn, nfa, rulesOf } from './examples.js';
import { markOf } from './marking.js';

const tm = s.tm({
  states: ['q0', 'q1', 'q2'],
  alphabet: ['0', '1'],
  start: 'q0',
  finals: ['q2'],
  accept: 'q2',
  rules: rulesOf('q0 0 q0 1 R; q0 _ q1 _ L; q1 1 q2 1 S'),
});
const pda = s.pda({
  states: ['p', 'q'],
  alphabet: ['a', 'b'],
  stackAlphabet: ['A', 'Z'],
  start: 'p',
  finals: ['q'],
  initialStack: ['Z'],
  acceptBy: 'final',
  rules: [
    ['p', 'a', [], 'p', ['A']],
    ['p', 'b', ['A'], 'q', []],
  ],
});

const PROBLEMS = {
  words: { wordsOf: anbn, count: 2 },
  digits: { wordsOf: s.cfg('S -> 0S1 | 01') },
  tokens: { wordsOf: s.cfg("S -> 'if' S | 'id'"), count: 2 },
  derivation: { derivation: { grammar: anbn, word: 'aabb' } },
  names: { derivation: { grammar: s.cfg("<expr> ::= <expr> '+' 'id' | 'id'"), word: 'id + id' } },
  primes: { derivation: { grammar: s.cfg("S -> aS'\nS' -> bS' | ε"), word: 'ab' } },
  differ: { separates: [s.regex('a*'), s.regex('aa*')] },
  periodic: { notContextFree: s.language('{ ww | w ∈ {a,b}* }') },
  growing: { derivation: { grammar: s.csg('S -> aB\naB -> ab'), word: 'ab' } },
  nfa: { runOf: { machine: nfa, word: 'aab' } },
  rejected: { runOf: { machine: nfa, word: 'ba' } },
  pda: { runOf: { machine: pda, word: 'ab' } },
  tm: { runOf: { machine: tm, word: '0' } },
  proof: { notRegular: anbn },
};

const RIGHT = {
  words: [
    'ε, ab',
    'λ\nab\n',
    '"", "ab"',
    "'ab' 'aabb'",
    '{ab, aabb}',
    'a^3 b^3\na²b²',
    'ab aabb',
    '1) ab\n2) a^{10}b^{10}',
    '(a) ab\n(b) aabb',
    '- ab\n- aabb',
    'ab and aabb.',
    '$\\varepsilon$, $a^2b^2$',
    'epsilon; ab',
    'My words:\nab\naabb\naaabbb',
    'a b\na a b b',
  ],
  digits: ['0011', '0^21^2', '0^10 1^10', '1. 01', '0 0 1 1', '(0)^2(1)^2'],
  tokens: ['id\nif id', 'id, ifid', "'id'\n'if' 'id'"],
  derivation: [
    'S=>aSb=>aaSbb=>aabb',
    'S → aSb → aaSbb → aabb.',
    'S\naSb\naaSbb\naabb',
    'S => aSb\naSb => aaSbb\naaSbb => aabb',
    'S ⇒ aSb ⇒ aaSbb ⇒ aaεbb = aabb',
    'S ⇒ aSb ⇒ a^2 S b^2 ⇒ a^2 b^2',
    '1. S\n2. aSb [rule 1]\n3. aaSbb by rule 1\n4. aabb (S -> ε)',
    'S \\Rightarrow aSb \\Rightarrow aaSbb \\Rightarrow aabb',
    '```\nS ==> aSb ==> aaSbb ==> aabb\n```',
    'S, aSb, aaSbb, aabb',
  ],
  names: ['<expr> => <expr> + id => id + id', "expr => expr '+' 'id' => id+id"],
  primes: ["S => aS' => abS' => ab", "S -> aS'\nS' -> bS' | ε\nS => aS'    S -> aS'\n=> abS'\tS' -> bS'\n=> ab QED"],
  differ: ['the empty string', '""'],
  growing: ['S => aB => ab'],
  nfa: [
    'q0 q0 q1 q2',
    'q0q0q1q2',
    'q₀ → q₀ → q₁ → q₂',
    'q0 a q0 a q1 b q2',
    'q0 --a--> q0 --a--> q1 --b--> q2',
    '(q0,aab) |- (q0,ab) |- (q1,b) |- (q2,e)',
    '[q0, aab], [q0, ab], [q1, b], [q2, λ]',
    'δ(q0,a) = q0\nδ(q0,a) = q1\nδ(q1,b) = q2',
    '{q0} -> {q0,q1} -> {q1, q0} -> {q0,q2}',
    'q0aab ⊢ aq0ab ⊢ aaq1b ⊢ aabq2',
    'Q0, Q0, Q1, Q2\nAccepted.',
    'accept   aab\n  q0 ─a→ q0 ─a→ q1 ─b→ q2, and q2 is final',
  ],
  rejected: ['q0, q0, q1', 'q0 -> q0 -> q0 (rejected)', '{q0} {q0} {q0, q1}'],
  pda: [
    '(p,ab,Z)⊢(p,b,AZ)⊢(q,ε,Z)',
    'p, ab, Z\np, b, AZ\nq, empty, Z',
    '(p, ab, Z), (p, b, AZ), (q, , Z)',
    'p\tab\tZ\np\tb\tA Z\nq\tλ\tZ',
    '(p, ab, [Z]) \\vdash (p, b, [AZ]) \\vdash (q, \\lambda, [Z])',
  ],
  tm: [
    'q00 ⊢ 1q0 ⊢ q11 ⊢ q21',
    'q0 0 |- 1 q0 B |- q1 1 B |- q2 1',
    '□ q_0 0 □\n□ 1 q_0 □\n□ q_1 1 □\n□ q_2 1 □',
    '(q0, [0]) ⊢ (q0, 1[_]) ⊢ (q1, [1]) ⊢ (q2, [1])',
    '(ε, q0, 0), (1, q0, ⊔), (ε, q1, 1), (ε, q2, 1)',
    'q0 0, 1 q0, q1 1, q2 1',
  ],
  proof: ['1. word = a^p b^p\n2. pump = 0', 'prefix: a^n\nsuffix: b^i'],
};

const cases = (table) =>
  Object.entries<unknown[]>(table).flatMap(([name, rows]) => rows.map((row) => [name, ...[row].flat()] as string[]));

test.each(cases(RIGHT))('%s: %j is right', (name, text) => {
  expect(markOf(PROBLEMS[name], text)).toMatchObject({ status: 'proved', score: 10, needsReview: false });
});

const WRONG = {
  words: [
    ['', 'invalid', 'empty'],
    ['ab', 'refuted', 'only 1'],
    ['ab\n\n', 'refuted', 'only 1'],
    ['ab\na b\na^1b', 'refuted', 'counts once'],
    ['ε, a, b, ab, ba, aabb', 'refuted', 'word 2: "a"'],
    ['a^n b^n', 'refuted review', 'no word here'],
    ['ab\nabc', 'refuted review', '"c" is not among {a, b}'],
    ['ab\na^999999999', 'undecided review', 'too long'],
  ],
  differ: [
    ['none', 'refuted review', 'no word'],
    ['"', 'refuted review', 'no word'],
    ['ε is in both', 'undecided review', 'otherwise'],
  ],
  primes: [
    ["S' => aS' => abS' => ab", 'refuted', 'start symbol'],
    ["S => a'S' => abS' => ab", 'refuted review', 'step 1'],
  ],
  periodic: [['word = (aaabbb)^(2p)\npump = 2', 'refuted', 'For p = 12']],
  digits: [['01 0011', 'refuted review', 'not in the language']],
  derivation: [
    ['aabb', 'refuted', 'begins with the start symbol'],
    ['S', 'refuted', 'no step'],
    ['S => aabb', 'refuted', 'step 1: no rule turns S into aabb'],
    ['S =>* aabb', 'refuted review', 'step 1'],
    ['S => aSb => ab', 'refuted', 'in ab, and not in aabb'],
    ['S => aSb => aSb => aaSbb => aabb', 'refuted', 'step 2'],
    ['S -> aSb | ε', 'refuted review', 'step 1'],
    ['=>', 'invalid review', 'no form'],
  ],
  nfa: [
    ['q0', 'refuted', 'too soon'],
    ['q2', 'refuted', 'does not start'],
    ['accept', 'invalid review', 'no configuration'],
    ['q0 q0 q0 q0', 'refuted', 'without accepting'],
    ['q0 q1 q2', 'refuted', 'step 2'],
    ['q0 -b-> q0 -a-> q1 -b-> q2', 'refuted', 'symbol that is read'],
    ['{q0} {q0} {q0} {q0}', 'refuted', 'step 1: q1 is missing'],
    ['{q0}', 'refuted', 'too soon'],
    ['q0, q0, q7, q2', 'invalid review', '"q7"'],
    ['q0 q0 q1 q2\nrejected', 'undecided review', 'otherwise'],
    ['q0 q0 q1 q2 q2', 'refuted', 'step 4'],
  ],
  rejected: [
    ['q0', 'refuted', 'too soon'],
    ['q0, q0', 'refuted', 'too soon'],
  ],
  pda: [
    ['p, p, q', 'invalid review', '(state, unread, stack)'],
    ['(p,ab,Z) ⊢ (p,b,ZA) ⊢ (q,ε,Z)', 'refuted review', 'stack is wrong'],
    ['(p,ab,ε) ⊢ (p,b,A) ⊢ (q,ε,ε)', 'refuted', 'the stack is wrong'],
  ],
  tm: [
    ['q0 0 ⊢ q2 1', 'refuted', 'step 1'],
    ['q0 0 ⊢ 0 q0', 'refuted', 'tape is wrong'],
    ['q0 ⊢ q0 ⊢ q1 ⊢ q2', 'refuted', 'does not start'],
  ],
  proof: [
    ['', 'invalid', 'empty'],
    ['word = ab\npump = 2', 'refuted', 'shorter than p'],
    ['It is obvious.', 'invalid review', 'expected a field'],
  ],
};

test.each(cases(WRONG))('%s: %j is %s', (name, text, outcome, message) => {
  const mark = markOf(PROBLEMS[name], text);
  expect([mark.score, mark.status + (mark.needsReview ? ' review' : ''), mark.message]).toEqual([
    0,
    outcome,
    expect.stringContaining(message),
  ]);
});

const table = (names) =>
  s.dfa({
    states: names,
    alphabet: ['a', 'b'],
    start: names[0],
    finals: [names[2]],
    rules: [0, 1, 2].flatMap((i) => [
      [names[i], 'a', names[1]],
      [names[i], 'b', names[i === 1 ? 2 : 0]],
    ]),
  });
const jsonOf = (x) => JSON.stringify(s.toJSON(x));

test.each([
  [['q0', 'q01', 'q02']],
  [['0', '0,1', '2, 0']],
  [['q0', 'q0_q1', 'q0+q2']],
  [['{q_0}', '{q_0,q_1}', '{q₀,q₂}']],
])('subsets may be named %j', (names) => {
  expect(markOf({ subsetsOf: nfa }, jsonOf(table(names)), 'q.json').status).toBe('proved');
});

test("subsets may be a JFLAP file's labels, but need some name", () => {
  const plain = s.writeJff(table(['q0', 'q1', 'q2']));
  const labelled = plain.replace(/name="q(\d)">/g, (tag, i) => `${tag}<label>${['0', '0,1', '0,2'][i]}</label>`);
  expect(markOf({ subsetsOf: nfa }, labelled, 'q.jff').status).toBe('proved');
  expect(markOf({ subsetsOf: nfa }, plain, 'q.jff')).toMatchObject({ score: 0, needsReview: true });
  expect(markOf({ subsetsOf: nfa }, jsonOf(table(['A', 'B', 'C'])), 'q.json')).toMatchObject({
    status: 'invalid',
    needsReview: true,
  });
  expect(markOf({ subsetsOf: nfa }, jsonOf(nfa), 'q.json').message).toContain('row {q0}, column a: a DFA has one rule');
});

test.each([
  ['no-left-recursion', 'S -> aSb | ε', ''],
  ['no-left-recursion', 'S -> aSb | ε | AS\nA -> ε', 'S derives a form that begins with S'],
  ['proper', 'S -> ε | aTb | ab\nT -> aTb | ab', ''],
  ['proper', 'S -> aSb | ε', 'It has S → ε'],
  ['proper', 'S -> ε | T\nT -> aTb | ab', 'unit rule S → T'],
  ['proper', 'S -> ε | aTb | ab\nT -> aTb | ab | aU\nU -> aU', 'U takes part'],
  ['chomsky', 'S -> ε | aTb | ab\nT -> aTb | ab', 'The rule S → a T b does not fit'],
])('%s: %j', (normalForm, text, fault) => {
  const { status, message } = markOf({ reference: anbn, normalForm }, text, 'q.grammar');
  expect([status, message]).toEqual([fault ? 'invalid' : 'proved', expect.stringContaining(fault)]);
});

test('unambiguous finds the dangling else, and says when it only searched', () => {
  const dangling =
    "S -> 'if' E 'then' S | 'if' E 'then' S 'else' S | 'go' | 'stop' | 'let' E | 'do' S 'end'\nE -> 'a' | 'b' | 'c' | 'd' | 'not' E";
  expect(markOf({ reference: s.cfg(dangling), unambiguous: true }, dangling, 'q.grammar').message).toMatch(
    /ambiguous: .*else.* has two parse trees/,
  );
  expect(markOf({ reference: anbn, unambiguous: true }, 'S -> aSb | ε', 'q.grammar')).toMatchObject({
    status: 'passed',
    message: expect.stringContaining('bounded search'),
  });
  expect(markOf({ reference: anbn, unambiguous: true }, jsonOf(anbnPda), 'q.json').status).toBe('invalid');
});

test('a check that fails on an answer costs no marks unseen', () => {
  const check = (x) => x.states.length > 0 || undefined;
  expect(markOf({ check, solution: nfa }, 'a*', 'q.regex')).toMatchObject({ status: 'undecided', needsReview: true });
});
