// The second of three assignments. Try: stateproof grade examples/course/context-free.ts examples/course/context-free --out grades
import { cfg, defineAssignment, defineObserver, language, nullable, pda, type Cfg } from 'stateproof';

const sums = cfg('E -> E+E | x');
const lists = cfg('L -> LI | I\nI -> a | bLc');

const twiceAsManyB = pda({
  states: ['push', 'pop'],
  alphabet: ['a', 'b'],
  stackAlphabet: ['x'],
  start: 'push',
  finals: ['pop'],
  rules: [
    ['push', 'a', [], 'push', ['x', 'x']],
    ['push', '', [], 'pop', []],
    ['pop', 'b', ['x'], 'pop', []],
  ],
});

export default defineAssignment({
  title: 'Context-free languages',
  problems: [
    {
      id: 'leftmost',
      points: 4,
      derivation: { grammar: lists, word: 'abac', order: 'leftmost' },
      statement: 'G has these rules:\n\n    L → LI | I\n    I → a | bLc\n\nGive the leftmost derivation of abac.',
    },
    { id: 'two-trees', points: 2, ambiguous: sums, statement: 'Give a word with two parse trees in `E → E+E | x`.' },
    {
      id: 'one-tree',
      points: 6,
      reference: sums,
      unambiguous: true,
      statement: 'Give an unambiguous grammar for the language of `E → E+E | x`.',
    },
    {
      id: 'top-down',
      points: 6,
      reference: lists,
      normalForm: 'no-left-recursion',
      statement: 'Rid this grammar of its left recursion:\n\n    L → LI | I\n    I → a | bLc',
    },
    {
      id: 'stack-run',
      points: 4,
      runOf: { machine: twiceAsManyB, word: 'abb' },
      statement: 'A PDA pushes xx for each a in `push`, moves to `pop` on ε, and pops x for each b. Run it on abb.',
    },
    { id: 'three-counts', points: 8, notContextFree: language('{ a^n b^(2n) c^n | n ≥ 0 }') },
    {
      id: 'has-epsilon',
      points: 10,
      observer: defineObserver({ name: 'hasEpsilon', from: ['cfg'], run: (g: Cfg) => nullable(g).includes(g.start) }),
      allow: [],
      statement: 'Write a procedure that decides whether a grammar derives ε.',
    },
  ],
});
