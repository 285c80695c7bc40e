// The first of three assignments. Try: stateproof grade examples/course/regular.ts examples/course/regular --out grades
import {
  defineAssignment,
  defineConstruction,
  isFinite,
  language,
  nfa,
  regex,
  star,
  testEquivalence,
  type Operand,
  type Regex,
} from 'stateproof';

const endsInAb = nfa({
  states: ['q0', 'q1', 'q2'],
  alphabet: ['a', 'b'],
  start: 'q0',
  finals: ['q2'],
  rules: [
    ['q0', 'a', 'q0'],
    ['q0', 'b', 'q0'],
    ['q0', 'a', 'q1'],
    ['q1', 'b', 'q2'],
  ],
});
const dropLast = defineConstruction({
  name: 'dropLast',
  theorem: '{ w | wu ∈ L, |u| = 1 }',
  build: (m: Operand) => ({
    start: m.start,
    next: (q, a) => [m.next(q, a)],
    isFinal: (q) => m.alphabet.some((a) => m.isFinal(m.next(q, a))),
  }),
});

const N = 'The NFA N loops in q0 on both symbols, and goes from q0 to q1 on a, and from q1 to its final state q2 on b.';

export default defineAssignment({
  title: 'Regular languages',
  problems: [
    {
      id: 'members',
      points: 3,
      wordsOf: regex('a(ba|bb)*a'),
      count: 3,
      statement: 'Give **three** words of `a(ba|bb)*a`.',
    },
    {
      id: 'differ',
      points: 2,
      separates: [regex('(ab)*a*'), regex('a*(ba)*')],
      statement: 'Give a word that is in exactly one of (ab)*a* and a*(ba)*.',
    },
    { id: 'odd-a', points: 5, reference: language('{ w ∈ {a,b}* | #a(w) is odd }'), kinds: ['regex'] },
    {
      id: 'path',
      points: 3,
      runOf: { machine: endsInAb, word: 'abab' },
      statement: `${N} Give an accepting run on abab.`,
    },
    {
      id: 'subsets',
      points: 6,
      subsetsOf: endsInAb,
      forbid: ['determinize'],
      statement: `${N} Apply the subset construction to N.`,
    },
    { id: 'more-b', points: 6, notRegular: language('{ a^i b^j | i < j }') },
    {
      id: 'own-star',
      points: 5,
      statement: 'Give an expression for an *infinite* language L over {a, b}, other than {a, b}*, with L* = L.',
      alphabet: ['a', 'b'],
      kinds: ['regex'],
      check(r: Regex) {
        if (isFinite(r)) return 'The language is finite.';
        if (testEquivalence(r, regex('(a|b)*')).status === 'proved') return 'The language has every word.';
        return testEquivalence(r, star(r)).status === 'proved' || 'The star of the language has more words.';
      },
      solution: regex('(ab)*'),
    },
    {
      id: 'drop-last',
      points: 10,
      transformer: dropLast,
      allow: [],
      statement: 'Show that if L is regular, so is the language of its words without their last symbols.',
    },
  ],
});
