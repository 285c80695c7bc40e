/** Constructions and observers that search only so many steps, which only a long chain shows to be wrong. */
import * as s from 'stateproof';
import { wrong } from './gallery.js';

const { cfg, dfa, nfa, laws, EPSILON } = s;

/** The states that `next` reaches from `seeds` in at most `rounds` steps. */
function within(rounds, seeds, next) {
  let reached = [...new Set(seeds)];
  for (let round = 0; round < rounds; round++) {
    const more = [...new Set([...reached, ...reached.flatMap(next)])];
    if (more.length === reached.length) break;
    reached = more;
  }
  return reached;
}

const after = (m) => (q) => m.rules.filter(([from]) => from === q).map((rule) => rule[2]);
const before = (m) => (q) => m.rules.filter((rule) => rule[2] === q).map(([from]) => from);
const silently = (m) => after({ rules: m.rules.filter(([, x]) => x === EPSILON) });

/** The nonterminals that derive a word of `symbols`, after passes over the rules that update as they go. */
function deriving(passes, g, symbols) {
  const found = new Set();
  for (let pass = 0; pass < Math.min(passes, g.nonterminals.length); pass++)
    for (const [left, body] of g.rules) if (body.every((x) => found.has(x) || symbols.includes(x))) found.add(left);
  return found;
}

/** Whether `word` and then `least` or more symbols are accepted. Every rule is tried as often as there are states. */
function hasExtension(m, word, least) {
  const close = (states, isAllowed) => {
    for (let i = 0; i < m.states.length; i++)
      for (const [from, x, to] of m.rules) if (states.has(from) && isAllowed(x)) states.add(to);
    return states;
  };
  const step = (states, isAllowed) =>
    new Set(m.rules.filter(([from, x]) => states.has(from) && isAllowed(x)).map((rule) => rule[2]));
  const isSilent = (x) => x === EPSILON;
  let states = close(new Set([m.start]), isSilent);
  for (const symbol of word)
    states = close(
      step(states, (x) => x === symbol),
      isSilent,
    );
  if (least > 0) states = step(states, (x) => !isSilent(x));
  return m.finals.some((q) => close(states, () => true).has(q));
}

/** Constructions that search only `depth` steps. With Infinity they are right. */
export const shortSighted = (depth) => [
  wrong(
    'the words with no proper extension, by looking ahead',
    ['dfa'],
    'dfa',
    (w, m) => s.accepts(m, w) && !hasExtension(m, w, 1),
    (m) => {
      const isLast = (q) => !within(depth - 1, after(m)(q), after(m)).some((r) => m.finals.includes(r));
      return dfa({ ...m, finals: m.finals.filter(isLast) });
    },
  ),
  wrong(
    'the prefixes of an NFA, by rounds backwards from the final states',
    ['nfa'],
    'nfa',
    (w, m) => hasExtension(m, w, 0),
    (m) => nfa({ ...m, finals: within(depth, m.finals, before(m)) }),
  ),
  wrong('dropping unreachable states, by rounds from the start', ['dfa'], 'dfa', laws.sameLanguage, (m) => {
    const states = within(depth, [m.start], after(m));
    const rules = m.rules.filter(([from, , to]) => states.includes(from) && states.includes(to));
    return dfa({ ...m, states, rules, finals: m.finals.filter((q) => states.includes(q)) });
  }),
  wrong('ε-removal, by rounds of the closure', ['nfa'], 'nfa', laws.sameLanguage, (m) => {
    const near = (p) => within(depth, [p], silently(m));
    const rules = m.states.flatMap((p) =>
      m.rules.filter(([from, x]) => x !== EPSILON && near(p).includes(from)).map(([, x, to]) => [p, x, to]),
    );
    return nfa({ ...m, finals: m.states.filter((p) => near(p).some((q) => m.finals.includes(q))), rules });
  }),
  wrong('dropping rules that derive no word, by passes', ['cfg'], 'cfg', laws.sameLanguage, (g) => {
    const useful = deriving(depth, g, g.alphabet);
    return cfg({ ...g, rules: g.rules.filter(([left]) => useful.has(left)) });
  }),
];

/** Likewise for decision procedures, each with one that is right. */
export const shortSightedObservers = (depth) =>
  [
    [
      'whether a DFA is empty, by looking ahead',
      'dfa',
      (m) => !within(depth, [m.start], after(m)).some((q) => m.finals.includes(q)),
      (m) => s.isEmpty(m),
    ],
    ['whether a grammar has ε, by passes', 'cfg', (g) => deriving(depth, g, []).has(g.start), (g) => s.accepts(g, '')],
  ].map(([name, kind, run, reference]) => ({
    observer: s.defineObserver({ name, from: [kind], run } as never),
    reference,
  }));
