/** What `stateproof new` writes. Each starter works as it stands, and its test passes. */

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

const ANBN = "cfg('S -> aSb | ε')";

export const STARTERS: Readonly<Record<string, Starter>> = {
  dfa: machine(
    'dfa',
    'The words that end with a. A rule is [from, symbol, to].',
    `dfa({
  states: ['q0', 'q1'],
  alphabet: ['a', 'b'],
  start: 'q0',
  finals: ['q1'],
  rules: [
    ['q0', 'a', 'q1'],
    ['q0', 'b', 'q0'],
    ['q1', 'a', 'q1'],
    ['q1', 'b', 'q0'],
  ],
})`,
    "regex('(a|b)*a')",
    'ba',
    'ab',
  ),

  nfa: machine(
    'EPSILON, nfa',
    'Some a, and then some b. A rule is [from, symbol or EPSILON, to].',
    `nfa({
  states: ['q0', 'q1'],
  alphabet: ['a', 'b'],
  start: 'q0',
  finals: ['q1'],
  rules: [
    ['q0', 'a', 'q0'],
    ['q0', EPSILON, 'q1'],
    ['q1', 'b', 'q1'],
  ],
})`,
    "regex('a*b*')",
    'aab',
    'ba',
  ),

  cfg: machine(
    'cfg',
    'Balanced a and b. The first left side is the start symbol.',
    'cfg(`\n  S -> aSbS | ε\n`)',
    "cfg('S -> SS | aSb | ε')",
    'abab',
    'ba',
  ),

  pda: machine(
    'EPSILON, pda',
    'aⁿbⁿ. A rule is [from, symbol or EPSILON, pop, to, push], top of the stack first.',
    `pda({
  states: ['push', 'pop'],
  alphabet: ['a', 'b'],
  stackAlphabet: ['x'],
  start: 'push',
  finals: ['pop'],
  rules: [
    ['push', 'a', [], 'push', ['x']],
    ['push', EPSILON, [], 'pop', []],
    ['pop', 'b', ['x'], 'pop', []],
  ],
})`,
    ANBN,
    'aabb',
    'aab',
  ),

  tm: machine(
    'BLANK, LEFT, RIGHT, STAY, tm',
    'aⁿbⁿ, by erasing from both ends. A rule is [from, read, to, write, move].',
    `tm({
  states: ['first', 'right', 'last', 'left', 'yes'],
  alphabet: ['a', 'b'],
  start: 'first',
  finals: ['yes'],
  rules: [
    ['first', BLANK, 'yes', BLANK, STAY],
    ['first', 'a', 'right', BLANK, RIGHT],
    ['right', 'a', 'right', 'a', RIGHT],
    ['right', 'b', 'right', 'b', RIGHT],
    ['right', BLANK, 'last', BLANK, LEFT],
    ['last', 'b', 'left', BLANK, LEFT],
    ['left', 'a', 'left', 'a', LEFT],
    ['left', 'b', 'left', 'b', LEFT],
    ['left', BLANK, 'first', BLANK, RIGHT],
  ],
})`,
    ANBN,
    'aabb',
    'aab',
  ),

  construction: {
    module: `import { defineConstruction, type Operand } from 'stateproof';

// Theorem: if L is regular, so is the language of its words with one a left out.
export default defineConstruction({
  name: 'deleteA',
  alphabet: ['a', 'b'],
  theorem: '{ xy | xay ∈ L }',
  // m is any DFA for L. It has start, states, alphabet, next(q, word), isFinal(q) and same(p, q).
  build: (m: Operand) => ({
    start: [m.start, 'before'],
    // next and epsilon return lists of states.
    next: ([q, phase], symbol) => [[m.next(q, symbol), phase]],
    epsilon: ([q, phase]) => (phase === 'before' ? [[m.next(q, 'a'), 'after']] : []),
    isFinal: ([q, phase]) => phase === 'after' && m.isFinal(q),
  }),
});
`,
    test: 'expect(subject).toSatisfyItsLaw();',
    next: (file) => `stateproof verify ${file}`,
  },

  plugin: {
    module: `import { accepts, definePlugin, defineTransformer, EPSILON, freshName, nfa } from 'stateproof';

// Theorem: if L is regular, so is L ∪ {ε}.
const construction = defineTransformer({
  name: 'optional',
  from: ['nfa'],
  to: 'nfa',
  run(m) {
    const start = freshName('S', m.states);
    return nfa({
      states: [start, ...m.states],
      alphabet: m.alphabet,
      start,
      finals: [start, ...m.finals],
      rules: [[start, EPSILON, m.start], ...m.rules],
    });
  },
  // The law says when the result should accept a word.
  law: (word, m) => word.length === 0 || accepts(m, word),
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
// The words that end with a. An edge is "from -> to: symbols".
alphabet: a, b
start: q0
finals: q1
q0 -> q1: a
q0 -> q0: b
q1 -> q1: a
q1 -> q0: b
`,
    'ba',
  ],
  nfa: [
    `nfa
// Some a, and then some b. An edge is "from -> to: symbols", and eps stands for ε.
alphabet: a, b
start: q0
finals: q1
q0 -> q0: a
q0 -> q1: ε
q1 -> q1: b
`,
    'aab',
  ],
  pda: [
    `pda
// aⁿbⁿ. A label is "symbol, pop -> push", top of the stack first, and eps stands for ε.
alphabet: a, b
start: push
finals: pop
acceptBy: final-and-empty // or final, or empty
push -> push: a, ε -> x
push -> pop: ε, ε -> ε
pop -> pop: b, x -> ε
`,
    'aabb',
  ],
  tm: [
    `tm
// aⁿbⁿ, by erasing from both ends. A label is "read -> write, move", and _ is the blank.
alphabet: a, b
start: first
finals: yes
first -> yes: _ -> _, S
first -> right: a -> _, R
right -> right: a, b -> R
right -> last: _ -> _, L
last -> left: b -> _, L
left -> left: a, b -> L
left -> first: _ -> _, R
`,
    'aabb',
  ],
  mttm: [
    `mttm
// aⁿbⁿ, by counting on a second tape. A label has "read -> write, move" for each tape.
alphabet: a, b
start: up
finals: yes
up -> up: a -> a, R | _ -> x, R
up -> down: b -> b, S | _ -> _, L
up -> down: _ -> _, S | _ -> _, L
down -> down: b -> b, R | x -> _, L
down -> yes: _ -> _, S | _ -> _, S
`,
    'aabb',
  ],
  mealy: [
    `mealy
// Writes 1 for each a that follows an a. A label is "symbol / output".
alphabet: a, b
start: q0
q0 -> q1: a / 0
q0 -> q0: b / 0
q1 -> q1: a / 1
q1 -> q0: b / 0
`,
    'aab',
  ],
  moore: [
    `moore
// Writes 1 while the number of a's is odd.
alphabet: a, b
start: even
outputs: even / 0, odd / 1
even -> odd: a
even -> even: b
odd -> even: a
odd -> odd: b
`,
    'aab',
  ],
};
