import fc from 'fast-check';
import { dfa, nfa } from '@stateproof/finite';

/** Names that break other tools, and names like those that our constructions invent. */
export const AWKWARD = [
  'p',
  'q',
  'q0',
  'q1',
  'start',
  'start1',
  'trap',
  'accept',
  'p_2',
  '__proto__',
  'constructor',
  'p,q',
  '{p,q}',
  '{}',
  '(p,q)',
  'ε',
  'S',
];

export const ALPHABETS = [
  ['a', 'b'],
  ['a', 'b'],
  ['a', 'b'],
  ['b', 'a'],
  ['a'],
  ['b', 'c'],
  ['ab', 'a'],
  ['__proto__', '*'],
  [],
];

export const someStates = (most) => fc.uniqueArray(fc.constantFrom(...AWKWARD), { minLength: 1, maxLength: most });

const anyAlphabet = fc.constantFrom(...ALPHABETS);

export const nfas = (most, alphabets = anyAlphabet) =>
  fc.tuple(someStates(most), alphabets).chain(([states, alphabet]) => {
    const state = fc.constantFrom(...states);
    const rule = fc.tuple(state, fc.constantFrom(...alphabet, ...alphabet, ''), state);
    return fc
      .record({
        start: state,
        finals: fc.subarray(states),
        rules: fc.array(rule, { maxLength: 4 * states.length, size: 'max' }),
      })
      .map((fields) => nfa({ states, alphabet, ...fields }));
  });

export const dfas = (most, alphabets = anyAlphabet) =>
  fc.tuple(someStates(most), alphabets).chain(([states, alphabet]) => {
    const state = fc.constantFrom(...states);
    const cells = states.flatMap((from) =>
      alphabet.map((symbol) => fc.option(state).map((to) => (to === null ? [] : [[from, symbol, to]]))),
    );
    return fc
      .record({ start: state, finals: fc.subarray(states), rules: fc.tuple(...cells).map((rules) => rules.flat()) })
      .map((fields) => dfa({ states, alphabet, ...fields }));
  });

export const anyNfa = nfas(5);
export const anyDfa = dfas(6);
export const anyFinite = fc.oneof(anyNfa, anyDfa);

/** "The nth symbol from the end is a", whose DFA has 2ⁿ states. */
export function nthFromEnd(n, symbol = 'a') {
  const states = Array.from({ length: n + 1 }, (_, i) => `s${i}`);
  const chain = states.slice(1, -1).flatMap((from, i) => ['a', 'b'].map((x) => [from, x, states[i + 2]]));
  const rules = [['s0', 'a', 's0'], ['s0', 'b', 's0'], ['s0', symbol, 's1'], ...chain];
  return nfa({ states, alphabet: ['a', 'b'], start: 's0', finals: [states[n]], rules });
}

/** A cycle of `n` states on a. */
export function cycle(n, isFinal = (i) => i === 0) {
  const states = Array.from({ length: n }, (_, i) => `c${i}`);
  const rules = states.map((from, i) => [from, 'a', states[(i + 1) % n]]);
  return dfa({ states, alphabet: ['a'], start: 'c0', finals: states.filter((_, i) => isFinal(i)), rules });
}

/** The paper's DFA for a*bab*. */
export const paperDfa = dfa({
  states: ['q0', 'q1', 'q2', 'ds'],
  alphabet: ['a', 'b'],
  start: 'q0',
  finals: ['q2'],
  // prettier-ignore
  rules: [
    ['q0', 'a', 'q0'], ['q0', 'b', 'q1'], ['q1', 'a', 'q2'], ['q1', 'b', 'ds'],
    ['q2', 'a', 'ds'], ['q2', 'b', 'q2'], ['ds', 'a', 'ds'], ['ds', 'b', 'ds'],
  ],
});
