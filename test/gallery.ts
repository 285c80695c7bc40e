/** Classic wrong constructions, as students hand them in. */
import * as s from 'stateproof';

const { cfg, csg, dfa, nfa, pda, rg, tm, regex, laws, EPSILON } = s;
export const wrong = (name, from, to, law, run, options = {}) => ({
  transformer: s.defineTransformer({ name, from, to, law, run }),
  options,
});
const both = (a, b, field) => [...new Set([...a[field], ...b[field]])];
const apart = (a, b) =>
  s.standard.call(a.states ? 'renameStates' : 'renameNonterminals', b, a.states ?? a.nonterminals) as typeof b;
const swapped = (m) => m.states.filter((q) => !m.finals.includes(q));
const merged = (a, b, ...fields) =>
  Object.fromEntries(['alphabet', ...fields].map((field) => [field, both(a, b, field)]));
const cases = {
  empty: () => regex.empty,
  epsilon: () => regex.epsilon,
  symbol: regex.symbol,
  union: s.union,
  concat: s.concat,
  star: s.star,
};

const underNewStart = (
  construct,
  parts,
  bodies,
  start = s.freshName(
    'Z',
    parts.flatMap((g) => g.nonterminals),
  ),
) =>
  construct({
    nonterminals: [...new Set([start, ...parts.flatMap((g) => g.nonterminals)])],
    alphabet: parts.flatMap((g) => g.alphabet),
    start,
    rules: [
      ...bodies(start).map((body) => [construct === csg ? [start] : start, body]),
      ...parts.flatMap((g) => g.rules),
    ],
  });

const sameMode = {
  assumes: (...machines) => machines.every((m) => m.acceptBy === 'final-and-empty' && m.initialStack.length === 0),
};
const plainTape = (...machines) => machines.every((m) => m.alphabet.join() === 'a,b');

/** Runs b where a halts in one of `exits`. */
const inSequence = (a, given, exits, accept) => {
  const b = apart(a, given);
  const handOver = exits.flatMap((q) => ['_', 'a', 'b', ...a.tapeAlphabet].map((x) => [q, x, b.start, x, 'S']));
  const finals = [...a.finals.filter((q) => !exits.includes(q)), ...b.finals];
  return tm({
    ...a,
    ...merged(a, b, 'states', 'tapeAlphabet'),
    finals,
    accept: [...accept, ...b.accept],
    rules: [...a.rules, ...handOver, ...b.rules],
  });
};

export const gallery = [
  wrong("complement by swapping an NFA's final states", ['nfa'], 'nfa', laws.complement, (m) =>
    nfa({ ...m, finals: swapped(m) }),
  ),
  wrong('complement of a partial DFA with no trap', ['dfa'], 'dfa', laws.complement, (m) =>
    dfa({ ...m, finals: swapped(m) }),
  ),
  wrong('star with no new start', ['nfa'], 'nfa', laws.star, (m) =>
    nfa({ ...m, finals: [m.start, ...m.finals], rules: [...m.rules, ...m.finals.map((f) => [f, EPSILON, m.start])] }),
  ),
  wrong('star that forgets ε', ['nfa'], 'nfa', laws.star, (m) =>
    nfa({ ...m, rules: [...m.rules, ...m.finals.map((f) => [f, EPSILON, m.start])] }),
  ),
  wrong('union with no renaming', ['nfa', 'nfa'], 'nfa', laws.union, (a, b) => {
    const start = s.freshName('S', both(a, b, 'states'));
    return nfa({
      ...merged(a, b, 'finals'),
      states: [start, ...both(a, b, 'states')],
      start,
      rules: [[start, '', a.start], [start, '', b.start], ...a.rules, ...b.rules],
    } as never);
  }),
  wrong('union by an ε-rule between the start states', ['nfa', 'nfa'], 'nfa', laws.union, (a, given) => {
    const b = apart(a, given);
    return nfa({ ...a, ...merged(a, b, 'states', 'finals'), rules: [[a.start, '', b.start], ...a.rules, ...b.rules] });
  }),
  wrong("concatenation that keeps the first machine's final states", ['nfa', 'nfa'], 'nfa', laws.concat, (a, given) => {
    const b = apart(a, given);
    return nfa({
      ...a,
      ...merged(a, b, 'states', 'finals'),
      rules: [...a.finals.map((f) => [f, '', b.start]), ...a.rules, ...b.rules],
    });
  }),
  wrong('reversal with a new state that is always called S', ['dfa'], 'nfa', laws.reverse, (m) =>
    nfa({
      ...m,
      states: [...new Set(['S', ...m.states])],
      start: 'S',
      finals: [m.start],
      rules: [...m.finals.map((f) => ['S', '', f]), ...m.rules.map((r) => r.toReversed())],
    }),
  ),
  wrong('reversal from the first final state only', ['dfa'], 'nfa', laws.reverse, (m) =>
    nfa({
      ...m,
      start: m.finals[0] ?? m.start,
      finals: m.finals.length > 0 ? [m.start] : [],
      rules: m.rules.map((r) => r.toReversed()),
    }),
  ),
  wrong('union of partial DFAs by the product', ['dfa', 'dfa'], 'dfa', laws.union, (a, b) => {
    const pairs = (ps, qs) => ps.flatMap((p) => qs.map((q) => `${p} ${q}`));
    const rules = a.rules.flatMap(([p, x, p2]) =>
      b.rules.flatMap(([q, y, q2]) => (x === y ? [[`${p} ${q}`, x, `${p2} ${q2}`]] : [])),
    );
    return dfa({
      states: pairs(a.states, b.states),
      alphabet: both(a, b, 'alphabet'),
      start: `${a.start} ${b.start}`,
      finals: [...pairs(a.finals, b.states), ...pairs(a.states, b.finals)],
      rules,
    });
  }),
  wrong('ε-removal that follows only one ε-rule', ['nfa'], 'nfa', laws.sameLanguage, (m) => {
    const near = (p) => [p, ...m.rules.filter(([from, x]) => from === p && x === '').map((rule) => rule[2])];
    const rules = m.states.flatMap((p) =>
      m.rules.filter(([from, x]) => x !== '' && near(p).includes(from)).map(([, x, to]) => [p, x, to]),
    );
    return nfa({ ...m, finals: m.states.filter((p) => near(p).some((q) => m.finals.includes(q))), rules });
  }),
  wrong('determinizing by taking the first choice', ['nfa'], 'dfa', laws.sameLanguage, (given) => {
    const m: s.Nfa = s.removeEpsilon(given as s.Nfa);
    return dfa({
      ...m,
      rules: m.rules.filter((rule) => rule === m.rules.find(([p, x]) => p === rule[0] && x === rule[1])),
    });
  }),
  wrong('reversal of an expression that does not swap', ['regex'], 'regex', laws.reverse, (r) =>
    s.foldRegex(r, cases as never),
  ),
  wrong(
    '(r|s)* simplified to r*|s*',
    ['regex', 'regex'],
    'regex',
    (w, a, b) => laws.star(w, s.union(a, b)),
    (a, b) => s.union(s.star(a), s.star(b)),
  ),
  wrong('rg to NFA that forgets S → ε', ['rg'], 'nfa', laws.sameLanguage, (g) =>
    s.toMachine(rg({ ...g, rules: g.rules.filter(([, body]) => body.length > 0) })),
  ),
  wrong('union of grammars with no renaming', ['cfg', 'cfg'], 'cfg', laws.union, (g, h) =>
    underNewStart(cfg, [g, h], () => [[g.start], [h.start]]),
  ),
  wrong('star by adding S → SS | ε', ['cfg'], 'cfg', laws.star, (g) =>
    cfg({ ...g, rules: [...g.rules, [g.start, [g.start, g.start]], [g.start, []]] }),
  ),
  wrong('star with a new symbol that is always called S0', ['cfg'], 'cfg', laws.star, (g) =>
    underNewStart(cfg, [g], (start) => [[g.start, start], []], 'S0'),
  ),
  wrong(
    'ε-rules simply dropped',
    ['cfg'],
    'cfg',
    (w, g) => w.length > 0 && s.accepts(g, w),
    (g) => cfg({ ...g, rules: g.rules.filter(([, body]) => body.length > 0) }),
  ),
  wrong("reversal of a csg's right sides only", ['csg'], 'csg', laws.reverse, (g) =>
    csg({ ...g, rules: g.rules.map(([left, right]) => [left, right.toReversed()]) }),
  ),
  wrong('concatenation of csgs across the seam', ['csg', 'csg'], 'csg', laws.concat, (g, given) => {
    const h = apart(g, given);
    return underNewStart(csg, [g, h], () => [[g.start, h.start]]);
  }),
  wrong(
    'concatenation that leaks the stack',
    ['pda', 'pda'],
    'pda',
    laws.concat,
    (a, given) => {
      const b = apart(a, given);
      return pda({
        ...a,
        ...merged(a, b, 'states', 'stackAlphabet'),
        finals: b.finals,
        rules: [...a.finals.map((f) => [f, '', [], b.start, []]), ...a.rules, ...b.rules],
      });
    },
    sameMode,
  ),
  wrong("complement by swapping a PDA's final states", ['pda'], 'pda', laws.complement, (m) =>
    pda({ ...m, finals: swapped(m) }),
  ),
  wrong(
    'accepting by final state with no bottom marker',
    ['pda'],
    'pda',
    laws.sameLanguage,
    (m) => pda({ ...m, acceptBy: 'final' }),
    sameMode,
  ),
  wrong('grammar to PDA that pushes right sides backwards', ['cfg'], 'pda', laws.sameLanguage, (g) =>
    s.toMachine(s.reverse(g as s.Cfg)),
  ),
  wrong("complement by swapping a nondeterministic machine's outcomes", ['tm'], 'tm', laws.complement, (m) => {
    const cells = m.states.flatMap((q) => ['_', ...m.alphabet, ...m.tapeAlphabet].map((x) => [q, x]));
    const gaps = cells
      .filter(([q, x]) => !m.rules.some((rule) => rule[0] === q && rule[1] === x))
      .map(([q, x]) => [q, x, 'gap', x, 'S']);
    return tm({
      ...m,
      states: [...m.states, 'gap'],
      finals: [...m.finals, 'gap'],
      accept: ['gap', ...m.finals.filter((q) => !m.accept.includes(q))],
      rules: [...m.rules, ...gaps],
    });
  }),
  wrong(
    'intersection that runs B on what A left',
    ['tm', 'tm'],
    'tm',
    laws.intersect,
    (a, b) => inSequence(a, b, a.accept, []),
    { assumes: plainTape },
  ),
];
