/**
 * What `stateproof new` writes. Each starter works as it stands, and its test passes. Their languages are odd on purpose, so that
 * a starter that is handed in unchanged solves no exercise.
 */

interface Starter {
  readonly module: string;
  /** The body of its test, where the default export is `subject`. */
  readonly test: string;
  readonly next: (file: string) => string;
}

const machine = (
  imports: string,
  comment: string,
  code: string,
  reference: string,
  accepted: string,
  rejected: string,
): Starter => ({
  module: `import { ${imports} } from 'stateproof';\n\n// ${comment}\nexport default ${code};\n`,
  test: `expect(subject).toAccept('${accepted}');\n  expect(subject).toReject('${rejected}');\n  expect(subject).toBeEquivalentTo(standard.${reference});`,
  next: (file) => `stateproof run ${file} ${accepted} --trace`,
});

export const STARTERS: Readonly<Record<string, Starter>> = {
  dfa: machine(
    'dfa',
    'The words ba, baaba, baabaaba and so on. A rule is [from, symbol, to].',
    `dfa({
  states: ['q0', 'q1', 'q2', 'dead'],
  alphabet: ['a', 'b'],
  start: 'q0',
  finals: ['q2'],
  rules: [
    ['q0', 'a', 'dead'],
    ['q0', 'b', 'q1'],
    ['q1', 'a', 'q2'],
    ['q1', 'b', 'dead'],
    ['q2', 'a', 'q0'],
    ['q2', 'b', 'dead'],
    ['dead', 'a', 'dead'],
    ['dead', 'b', 'dead'],
  ],
})`,
    "regex('ba(aba)*')",
    'ba',
    'ab',
  ),

  nfa: machine(
    'EPSILON, nfa',
    'Some b, then aa or a, and then one b. A rule is [from, symbol or EPSILON, to].',
    `nfa({
  states: ['q0', 'q1', 'q2', 'q3'],
  alphabet: ['a', 'b'],
  start: 'q0',
  finals: ['q3'],
  rules: [
    ['q0', 'b', 'q0'],
    ['q0', 'a', 'q1'],
    ['q1', 'a', 'q2'],
    ['q1', EPSILON, 'q2'],
    ['q2', 'b', 'q3'],
  ],
})`,
    "regex('b*(aa|a)b')",
    'aab',
    'ba',
  ),

  cfg: machine(
    'cfg',
    'The words (ab)ⁿ bᵐ aⁿ with n ≥ 1. The first left side is the start symbol.',
    'cfg(`\n  S -> abSa | abTa\n  T -> bT | ε\n`)',
    "cfg('S -> abSa | aTa; T -> Tb | b')",
    'abba',
    'ba',
  ),

  pda: machine(
    'EPSILON, pda',
    'The words aⁿ ba bⁿ. A rule is [from, symbol or EPSILON, pop, to, push], top of the stack first.',
    `pda({
  states: ['push', 'middle', 'pop', 'done'],
  alphabet: ['a', 'b'],
  stackAlphabet: ['x'],
  start: 'push',
  finals: ['done'],
  rules: [
    ['push', 'a', [], 'push', ['x']],
    ['push', 'b', [], 'middle', []],
    ['middle', 'a', [], 'pop', []],
    ['pop', 'b', ['x'], 'pop', []],
    ['pop', EPSILON, [], 'done', []],
  ],
})`,
    "cfg('S -> aSb | ba')",
    'abab',
    'aba',
  ),

  tm: machine(
    'BLANK, LEFT, RIGHT, STAY, tm',
    'The words that begin with b, and whose last b comes right after another b.\n// A rule is [from, read, to, write, move].',
    `tm({
  states: ['first', 'right', 'back', 'again', 'yes'],
  alphabet: ['a', 'b'],
  tapeAlphabet: ['a', 'b', 'x', BLANK],
  start: 'first',
  finals: ['yes'],
  rules: [
    ['first', 'b', 'right', 'x', RIGHT],
    ['right', 'a', 'right', 'a', RIGHT],
    ['right', 'b', 'right', 'x', RIGHT],
    ['right', BLANK, 'back', BLANK, LEFT],
    ['back', 'a', 'back', BLANK, LEFT],
    ['back', 'x', 'again', 'x', LEFT],
    ['again', 'x', 'yes', 'x', STAY],
  ],
})`,
    "regex('(b|b(a|b)*b)ba*')",
    'babba',
    'baba',
  ),

  construction: {
    module: `import { defineConstruction, type Operand } from 'stateproof';

// Theorem: if L is regular, so is the language of its words with one aab left out.
export default defineConstruction({
  name: 'deleteAab',
  alphabet: ['a', 'b'],
  theorem: '{ xy | xaaby ∈ L }',
  // m is any DFA for L. It has start, states, alphabet, next(q, word), isFinal(q) and same(p, q).
  build: (m: Operand) => ({
    start: [m.start, 'before'],
    // next and epsilon return lists of states.
    next: ([q, phase], symbol) => [[m.next(q, symbol), phase]],
    epsilon: ([q, phase]) => (phase === 'before' ? [[m.next(q, 'aab'), 'after']] : []),
    isFinal: ([q, phase]) => phase === 'after' && m.isFinal(q),
  }),
});
`,
    test: 'expect(subject).toSatisfyItsLaw();',
    next: (file) => `stateproof verify ${file}`,
  },

  plugin: {
    module: `import { accepts, definePlugin, defineTransformer, EPSILON, freshName, nfa } from 'stateproof';

// Theorem: if L is regular, so is the language of its words and of all words of length 2.
const construction = defineTransformer({
  name: 'withPairs',
  from: ['nfa'],
  to: 'nfa',
  run(m) {
    const start = freshName('S', m.states);
    const middle = freshName('M', m.states);
    const end = freshName('E', m.states);
    return nfa({
      states: [start, middle, end, ...m.states],
      alphabet: m.alphabet,
      start,
      finals: [end, ...m.finals],
      rules: [
        [start, EPSILON, m.start],
        ...m.alphabet.map((symbol) => [start, symbol, middle] as const),
        ...m.alphabet.map((symbol) => [middle, symbol, end] as const),
        ...m.rules,
      ],
    });
  },
  // The law says when the result should accept a word.
  law: (word, m) => word.length === 2 || accepts(m, word),
});

export default definePlugin({ name: 'my-proofs', transformers: [construction] });
`,
    test: 'for (const transformer of subject.transformers) expect(transformer).toSatisfyItsLaw();',
    next: (file) => `stateproof verify ${file}`,
  },
};

export const testFor = (starter: Starter, name: string): string => `import { standard } from 'stateproof';
import { matchers } from 'stateproof/testing/matchers';
import { expect, test } from 'vitest';
import subject from ${JSON.stringify(`./${name}.js`)};

expect.extend(matchers(standard));

test(${JSON.stringify(`${name} is right`)}, () => {
  ${starter.test}
});
`;

/** For a name that ends in `.machine`: the text, and a word that it accepts. */
export const TEXT_STARTERS: Readonly<Record<string, readonly [text: string, word: string]>> = {
  dfa: [
    `dfa
// The words ba, baaba, baabaaba and so on. An edge is "from -> to: symbols".
alphabet: a, b
start: q0
finals: q2
q0 -> q1: b
q1 -> q2: a
q2 -> q0: a
q0 -> dead: a
q1 -> dead: b
q2 -> dead: b
dead -> dead: a, b
`,
    'ba',
  ],
  nfa: [
    `nfa
// Some b, then aa or a, and then one b. An edge is "from -> to: symbols", and eps stands for ε.
alphabet: a, b
start: q0
finals: q3
q0 -> q0: b
q0 -> q1: a
q1 -> q2: a, ε
q2 -> q3: b
`,
    'aab',
  ],
  pda: [
    `pda
// The words aⁿ ba bⁿ. A label is "symbol, pop -> push", top of the stack first, and eps stands for ε.
alphabet: a, b
start: push
finals: pop
acceptBy: final-and-empty // or final, or empty
push -> push: a, ε -> x
push -> middle: b, ε -> ε
middle -> pop: a, ε -> ε
pop -> pop: b, x -> ε
`,
    'abab',
  ],
  tm: [
    `tm
// The words that begin with b, and whose last b comes right after another b.
// A label is "read -> write, move", and _ is the blank.
alphabet: a, b
start: first
finals: yes
first -> right: b -> b, R
right -> right: a, b -> R
right -> back: _ -> _, L
back -> back: a -> _, L
back -> again: b -> x, L
again -> yes: b -> x, S
`,
    'babba',
  ],
  mttm: [
    `mttm
// The words aⁿ ba bⁿ, by counting on a second tape. A label has "read -> write, move" for each tape.
alphabet: a, b
start: up
finals: yes
up -> up: a -> a, R | _ -> x, R
up -> middle: b -> b, R | _ -> _, S
middle -> down: a -> a, R | _ -> _, L
down -> down: b -> b, R | x -> _, L
down -> yes: _ -> _, S | _ -> _, S
`,
    'abab',
  ],
  mealy: [
    `mealy
// Writes x for an a and y for a b, but z for every second b. A label is "symbol / output".
alphabet: a, b
start: q0
q0 -> q0: a / x
q0 -> q1: b / y
q1 -> q1: a / x
q1 -> q0: b / z
`,
    'abb',
  ],
  moore: [
    `moore
// Writes x at first, and y from an a until the second b after it.
alphabet: a, b
start: q0
outputs: q0 / x, q1 / y, q2 / y
q0 -> q0: b
q0 -> q1: a
q1 -> q1: a
q1 -> q2: b
q2 -> q1: a
q2 -> q0: b
`,
    'abb',
  ],
};
