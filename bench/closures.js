/**
 * Closure theorems that courses set, each with the textbook's construction over {0, 1}. Those that are `tested` are beyond
 * the prover. A `build` uses nothing from outside itself, so that its text can be mutated.
 */
const alphabet = ['0', '1'];

/** `rules` is a list such as "p 0 q 00", where - writes nothing. */
const mealy = (...rules) => {
  const rows = rules
    .map((rule) => rule.split(' '))
    .map(([from, a, to, out]) => [from, a, to, [...out.replace('-', '')]]);
  const states = [...new Set(rows.map(([from]) => from))];
  return { f: { kind: 'mealy', states, alphabet, outputAlphabet: alphabet, start: states[0], rules: rows } };
};
const row = (name, theorem, build, where) => ({ name, alphabet, theorem, build, ...(where && { where }) });

export const proved = [
  row('delete a 0', '{ xy | x0y ∈ L }', (m) => ({
    start: [m.start, 'before'],
    next: ([q, phase], a) => [[m.next(q, a), phase]],
    epsilon: ([q, phase]) => (phase === 'before' ? [[m.next(q, '0'), 'after']] : []),
    isFinal: ([q, phase]) => phase === 'after' && m.isFinal(q),
  })),
  row('insert 10', '{ x10y | xy ∈ L }', (m) => ({
    start: [m.start, 0],
    next: ([q, n], a) =>
      n === 1 ? (a === '0' ? [[q, 2]] : []) : [[m.next(q, a), n], ...(n === 0 && a === '1' ? [[q, 1]] : [])],
    isFinal: ([q, n]) => n === 2 && m.isFinal(q),
  })),
  row('delete a run of 1s', '{ xy | x 1^n y ∈ L }', (m) => ({
    start: [m.start, 0],
    next: ([q, n], a) => (n === 1 ? [] : [[m.next(q, a), n]]),
    epsilon: ([q, n]) =>
      n === 0
        ? [[q, 1]]
        : n === 1
          ? [
              [m.next(q, '1'), 1],
              [q, 2],
            ]
          : [],
    isFinal: ([q, n]) => n === 2 && m.isFinal(q),
  })),
  row('delete the fifth from the end', '{ xy | xuy ∈ L, |u| = 1, |y| = 4 }', (m) => ({
    start: [m.start, 5],
    next: ([q, left], a) => (left === 0 ? [] : [[m.next(q, a), left === 5 ? left : left - 1]]),
    epsilon: ([q, left]) => (left === 5 ? m.alphabet.map((b) => [m.next(q, b), 4]) : []),
    isFinal: ([q, left]) => left === 0 && m.isFinal(q),
  })),
  row('insert a fifth', '{ xuy | xy ∈ L, |u| = 1, |x| = 4 }', (m) => ({
    start: { q: m.start, read: 0 },
    next: ({ q, read }, a) => [{ q: read === 4 ? q : m.next(q, a), read: Math.min(read + 1, 5) }],
    isFinal: ({ q, read }) => read === 5 && m.isFinal(q),
  })),
  row('chop both ends', '{ w | uwv ∈ L, |u| = 1, |v| = 1 }', (m) => ({
    start: [m.start, false],
    next: ([q, isIn], a) => (isIn ? [[m.next(q, a), true]] : []),
    epsilon: ([q, isIn]) => (isIn ? [] : m.alphabet.map((b) => [m.next(q, b), true])),
    isFinal: ([q, isIn]) => isIn && (m.isFinal(m.next(q, '0')) || m.isFinal(m.next(q, '1'))),
  })),
  row('middles', '{ w | xwy ∈ L }', (m) => ({
    start: [m.start, 0],
    next: ([q, n], a) => (n === 1 ? [[m.next(q, a), n]] : []),
    epsilon: ([q, n]) => [...(n === 1 ? [] : m.alphabet.map((b) => [m.next(q, b), n])), ...(n < 2 ? [[q, n + 1]] : [])],
    isFinal: ([q, n]) => n === 2 && m.isFinal(q),
  })),
  row('short prefixes', '{ x | xy ∈ L, |y| ≥ 2 }', (m) => ({
    start: [m.start, 0],
    next: ([q, n], a) => (n === 0 ? [[m.next(q, a), n]] : []),
    epsilon: ([q, n]) => m.alphabet.map((b) => [m.next(q, b), Math.min(n + 1, 2)]),
    isFinal: ([q, n]) => n === 2 && m.isFinal(q),
  })),
  row('move a 1 forward', '{ x1yz | xy1z ∈ L }', (m) => ({
    start: [m.start, 0],
    next: ([q, n], a) => [[m.next(q, a), n], ...(n === 0 && a === '1' ? [[q, 1]] : [])],
    epsilon: ([q, n]) => (n === 1 ? [[m.next(q, '1'), 2]] : []),
    isFinal: ([q, n]) => n === 2 && m.isFinal(q),
  })),
  row('move a symbol up to 8 places', '{ xuyz | xyuz ∈ L, |u| = 1, |y| ≤ 8 }', (m) => ({
    start: [m.start, 'before', 0],
    next([q, held, n], a) {
      if (held === 'before')
        return [
          [m.next(q, a), held, n],
          [q, a, 0],
        ];
      if (held === 'after') return [[m.next(q, a), held, n]];
      return n < 8 ? [[m.next(q, a), held, n + 1]] : [];
    },
    epsilon: ([q, held]) => (m.alphabet.includes(held) ? [[m.next(q, held), 'after', 0]] : []),
    isFinal: ([q, held]) => held === 'after' && m.isFinal(q),
  })),
  row(
    'stretch',
    '{ f(w) | w ∈ L }',
    (m) => ({
      start: [m.start, ''],
      next: ([q, first], a) => (first === '' ? [[q, a]] : first === a ? [[m.next(q, a), '']] : []),
      isFinal: ([q, first]) => first === '' && m.isFinal(q),
    }),
    mealy('p 0 p 00', 'p 1 p 11'),
  ),
  row(
    'thin out',
    '{ f(w) | w ∈ L }',
    (m) => ({
      start: [m.start, 0],
      next: ([q, n], a) => (n === 2 ? [[m.next(q, a), 0]] : []),
      epsilon: ([q, n]) => (n < 2 ? m.alphabet.map((b) => [m.next(q, b), n + 1]) : []),
      isFinal: ([q]) => m.isFinal(q),
    }),
    mealy('p 0 q -', 'p 1 q -', 'q 0 r -', 'q 1 r -', 'r 0 p 0', 'r 1 p 1'),
  ),
  row(
    'compress',
    '{ f(w) | w ∈ L }',
    (m) => ({
      start: [m.start, false],
      next: ([q, isOdd], a) => (isOdd && a === '0' ? [] : [[m.next(q, a), a === '0']]),
      epsilon: ([q, isOdd]) => (isOdd ? [[m.next(q, '0'), false]] : []),
      isFinal: ([q]) => m.isFinal(q),
    }),
    mealy('p 0 q 0', 'p 1 p 1', 'q 0 p -', 'q 1 p 1'),
  ),
  row(
    'take two, skip two',
    '{ w | f(w) ∈ L }',
    (m) => ({
      start: [m.start, 0],
      next: ([q, n], a) => [[n < 2 ? m.next(q, a) : q, (n + 1) % 4]],
      isFinal: ([q]) => m.isFinal(q),
    }),
    mealy('p 0 q 0', 'p 1 q 1', 'q 0 r 0', 'q 1 r 1', 'r 0 s -', 'r 1 s -', 's 0 p -', 's 1 p -'),
  ),
  row(
    'flip a part',
    '{ x f(y) z | xyz ∈ L }',
    (m) => ({
      start: [m.start, 0],
      next: ([q, n], a) => [[m.next(q, n === 1 ? (a === '0' ? '1' : '0') : a), n]],
      epsilon: ([q, n]) => (n < 2 ? [[q, n + 1]] : []),
      isFinal: ([q]) => m.isFinal(q),
    }),
    mealy('p 0 p 1', 'p 1 p 0'),
  ),
  row(
    'swap neighbours',
    '{ f(x) u | xu ∈ L, |x| is even, |u| ≤ 1 }',
    (m) => ({
      start: [m.start, ''],
      next: ([q, held], a) => [held === '' ? [q, a] : [m.next(q, a + held), '']],
      isFinal: ([q, held]) => m.isFinal(m.next(q, held)),
    }),
    mealy('p 0 z -', 'p 1 o -', 'z 0 p 00', 'z 1 p 10', 'o 0 p 01', 'o 1 p 11'),
  ),
  row('intersection', '{ w | w ∈ A and w ∈ B }', (m, n) => ({
    start: [m.start, n.start],
    next: ([p, q], a) => [[m.next(p, a), n.next(q, a)]],
    isFinal: ([p, q]) => m.isFinal(p) && n.isFinal(q),
  })),
  row('union', '{ w | w ∈ A or w ∈ B }', (m, n) => ({
    start: [m.start, n.start],
    next: ([p, q], a) => [[m.next(p, a), n.next(q, a)]],
    isFinal: ([p, q]) => m.isFinal(p) || n.isFinal(q),
  })),
  row('difference', '{ w | w ∈ A and w ∉ B }', (m, n) => ({
    start: [m.start, n.start],
    next: ([p, q], a) => [[m.next(p, a), n.next(q, a)]],
    isFinal: ([p, q]) => m.isFinal(p) && !n.isFinal(q),
  })),
  row('concatenation', '{ xy | x ∈ A, y ∈ B }', (m, n) => ({
    start: [m.start, true],
    next: ([q, isFirst], a) => [[(isFirst ? m : n).next(q, a), isFirst]],
    epsilon: ([q, isFirst]) => (isFirst && m.isFinal(q) ? [[n.start, false]] : []),
    isFinal: ([q, isFirst]) => !isFirst && n.isFinal(q),
  })),
  row('quotient', '{ x | xy ∈ A, y ∈ B }', (m, n) => ({
    start: [m.start, n.start, true],
    next: ([p, q, isReading], a) => (isReading ? [[m.next(p, a), q, true]] : []),
    epsilon: ([p, q]) => m.alphabet.map((b) => [m.next(p, b), n.next(q, b), false]),
    isFinal: ([p, q]) => m.isFinal(p) && n.isFinal(q),
  })),
  row('as many 0s', '{ w | w ∈ B, x ∈ A, #0(w) = #0(x) }', (m, n) => ({
    start: [m.start, n.start],
    next: ([p, q], a) => [[a === '0' ? m.next(p, a) : p, n.next(q, a)]],
    epsilon: ([p, q]) => [[m.next(p, '1'), q]],
    isFinal: ([p, q]) => m.isFinal(p) && n.isFinal(q),
  })),
  row('reverse', '{ w | w^R ∈ L }', (m) => ({
    start: 'new',
    next: (q, a) => (q === 'new' ? [] : m.states.filter((p) => m.same(m.next(p, a), q))),
    epsilon: (q) => (q === 'new' ? m.states.filter((p) => m.isFinal(p)) : []),
    isFinal: (q) => q !== 'new' && m.same(q, m.start),
  })),
  row('there and back', '{ xy | x ∈ L, y^R ∈ L }', (m) => ({
    start: [m.start, true],
    next: ([q, isThere], a) =>
      isThere ? [[m.next(q, a), true]] : m.states.filter((p) => m.same(m.next(p, a), q)).map((p) => [p, false]),
    epsilon: ([q, isThere]) =>
      isThere && m.isFinal(q) ? m.states.filter((p) => m.isFinal(p)).map((p) => [p, false]) : [],
    isFinal: ([q, isThere]) => !isThere && m.same(q, m.start),
  })),
  row('rotate', '{ xy | yx ∈ L }', (m) => ({
    start: [0],
    next: ([n, g, q], a) => (n === 0 ? [] : [[n, g, m.next(q, a)]]),
    epsilon: ([n, g, q]) =>
      n === 0 ? m.states.map((p) => [1, p, p]) : n === 1 && m.isFinal(q) ? [[2, g, m.start]] : [],
    isFinal: ([n, g, q]) => n === 2 && m.same(q, g),
  })),
  row('square root', '{ w | ww ∈ L }', (m) => ({
    start: [],
    next: ([g, p, q], a) => (g ? [[g, m.next(p, a), m.next(q, a)]] : []),
    epsilon: ([g]) => (g ? [] : m.states.map((p) => [p, m.start, p])),
    isFinal: ([g, p, q]) => g !== undefined && m.same(p, g) && m.isFinal(q),
  })),
  row('mirror after', '{ w | w w^R ∈ L }', (m) => ({
    start: [],
    next: ([p, q], a) => (p ? m.states.filter((g) => m.same(m.next(g, a), q)).map((g) => [m.next(p, a), g]) : []),
    epsilon: ([p]) => (p ? [] : m.states.filter((g) => m.isFinal(g)).map((g) => [m.start, g])),
    isFinal: ([p, q]) => p !== undefined && m.same(p, q),
  })),
  row('mirror before', '{ w | w^R w ∈ L }', (m) => ({
    start: [],
    next: ([p, q], a) => (p ? m.states.filter((g) => m.same(m.next(g, a), p)).map((g) => [g, m.next(q, a)]) : []),
    epsilon: ([p]) => (p ? [] : m.states.map((g) => [g, g])),
    isFinal: ([p, q]) => p !== undefined && m.same(p, m.start) && m.isFinal(q),
  })),
  row('first half, forwards', '{ x | xy ∈ L, |x| = |y| }', (m) => ({
    start: [],
    next: ([g, p, q], a) => (g ? m.alphabet.map((b) => [g, m.next(p, a), m.next(q, b)]) : []),
    epsilon: ([g]) => (g ? [] : m.states.map((p) => [p, m.start, p])),
    isFinal: ([g, p, q]) => g !== undefined && m.same(p, g) && m.isFinal(q),
  })),
  row('first half, backwards', '{ x | xy ∈ L, |x| = |y| }', (m) => ({
    start: [],
    next: ([p, q], a) =>
      p ? m.alphabet.flatMap((b) => m.states.filter((g) => m.same(m.next(g, b), q)).map((g) => [m.next(p, a), g])) : [],
    epsilon: ([p]) => (p ? [] : m.states.filter((g) => m.isFinal(g)).map((g) => [m.start, g])),
    isFinal: ([p, q]) => p !== undefined && m.same(p, q),
  })),
];

/** `accepts` is the library's. */
export function tested(accepts) {
  const withLaw = (name, law, build) => ({ name, alphabet, law, build });
  const cuts = (w) => [...w, ''].map((_, i) => [w.slice(0, i), w.slice(i)]);
  const inStar = (w, m) => w.length === 0 || cuts(w).some(([x, y]) => x.length > 0 && accepts(m, x) && inStar(y, m));
  const masks = (w) => w.reduce((all) => all.flatMap((bits) => alphabet.map((bit) => [...bits, bit])), [[]]);
  const parities = (w) => (w.join('').match(/0+|1+/g) ?? []).map((run) => String(run.length % 2));
  return [
    row('reverse, with a set', '{ w | w^R ∈ L }', (m) => ({
      start: new Set(m.states.filter((q) => m.isFinal(q))),
      next: (set, a) => [new Set(m.states.filter((p) => [...set].some((q) => m.same(m.next(p, a), q))))],
      isFinal: (set) => [...set].some((q) => m.same(q, m.start)),
    })),
    row('square root, with a table', '{ w | ww ∈ L }', (m) => {
      const at = (table, q) => table[m.states.findIndex((p) => m.same(p, q))];
      return {
        start: m.states,
        next: (table, a) => [table.map((q) => m.next(q, a))],
        isFinal: (table) => m.isFinal(at(table, at(table, m.start))),
      };
    }),
    withLaw('star', inStar, (m) => ({
      start: 'new',
      next: (q, a) => (q === 'new' ? [] : [m.next(q, a)]),
      epsilon: (q) => (q === 'new' ? [m.start] : m.isFinal(q) ? ['new'] : []),
      isFinal: (q) => q === 'new',
    })),
    withLaw(
      'shuffle',
      (w, a, b) =>
        masks(w).some((bits) =>
          [a, b].every((m, side) =>
            accepts(
              m,
              w.filter((_, i) => bits[i] === alphabet[side]),
            ),
          ),
        ),
      (m, n) => ({
        start: [m.start, n.start],
        next: ([p, q], a) => [
          [m.next(p, a), q],
          [p, n.next(q, a)],
        ],
        isFinal: ([p, q]) => m.isFinal(p) && n.isFinal(q),
      }),
    ),
    withLaw(
      'bitwise xor',
      (w, a, b) =>
        masks(w).some(
          (x) =>
            accepts(a, x) &&
            accepts(
              b,
              x.map((bit, i) => String(bit ^ w[i])),
            ),
        ),
      (m, n) => ({
        start: [m.start, n.start],
        next: ([p, q], a) => m.alphabet.map((b) => [m.next(p, b), n.next(q, String(a ^ b))]),
        isFinal: ([p, q]) => m.isFinal(p) && n.isFinal(q),
      }),
    ),
    withLaw(
      'parity of each run',
      (w, m) => accepts(m, parities(w)),
      (m) => ({
        start: [m.start, '', ''],
        next: ([q, last, parity], a) => [a === last ? [q, a, parity === '1' ? '0' : '1'] : [m.next(q, parity), a, '1']],
        isFinal: ([q, , parity]) => m.isFinal(m.next(q, parity)),
      }),
    ),
  ];
}
