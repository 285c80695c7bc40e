/** Plain descriptions, from which each contender builds its own value. */
import { seededRandom } from '../dist/kernel.js';

const named = (size) => Array.from({ length: size }, (_, i) => `q${i}`);

/** "The nth symbol from the end is a". With `twin`, two different chains share the work. */
export function nthFromEnd(n, twin = false) {
  const states = named(twin ? 2 * n + 1 : n + 1);
  const rules = [
    ['q0', 'a', 'q0'],
    ['q0', 'b', 'q0'],
    ['q0', 'a', 'q1'],
  ];
  for (let i = 1; i < n; i++) {
    for (const from of twin ? [i, n + i] : [i])
      rules.push([`q${from}`, 'a', `q${i + 1}`], [`q${from}`, 'b', `q${twin ? n + i + 1 : i + 1}`]);
  }
  return { states, alphabet: ['a', 'b'], start: 'q0', finals: twin ? [`q${n}`, `q${2 * n}`] : [`q${n}`], rules };
}

export function randomDfa(size) {
  const random = seededRandom(size);
  const states = named(size);
  const rules = states.flatMap((from) =>
    ['a', 'b'].map((symbol) => [from, symbol, states[Math.floor(random() * size)]]),
  );
  return { states, alphabet: ['a', 'b'], start: 'q0', finals: states.filter(() => random() < 0.5), rules };
}

export function randomText(length) {
  const random = seededRandom(length);
  return Buffer.alloc(length)
    .map(() => (random() < 0.5 ? 97 : 98))
    .toString('latin1');
}

export const ARITHMETIC = [
  ['E', 'E+T'],
  ['E', 'T'],
  ['T', 'T*F'],
  ['T', 'F'],
  ['F', '(E)'],
  ['F', 'x'],
];
export const PALINDROMES = [
  ['S', 'aSa'],
  ['S', 'a'],
  ['S', ''],
];
export const AMBIGUOUS = [
  ['S', 'SS'],
  ['S', 'a'],
];

export const expression = (length) => `${'(x+x*x)*x+'.repeat(length / 10)}x`;

export const BUSY_BEAVER = '1RB1LC_1RC1RB_1RD0LE_1LA1LD_1RZ0LA';
