/** Wrong constructions that pass unless the inputs' names, and their order, are varied. */
import { describe, expect, test } from 'vitest';
import * as s from 'stateproof';
import { someOf } from '../../../test/property.js';

const { accepts, checkTransformer, dfa, laws, nfa } = s;
const statusOf = (t, options = {}) => checkTransformer(t, options).status;

describe('names and their order mean nothing', () => {
  const product = (name) => (a, b) => {
    const pairs = (ps, qs) => [...new Set<string>(ps.flatMap((p) => qs.map((q) => name(p, q))))];
    const rules = a.rules.flatMap(([p, x, p2]) =>
      b.rules.flatMap(([q, y, q2]) => (x === y ? [[name(p, q), x, name(p2, q2)]] : [])),
    );
    return nfa({
      states: pairs(a.states, b.states),
      alphabet: a.alphabet,
      start: name(a.start, b.start),
      finals: pairs(a.finals, b.finals),
      rules,
    });
  };
  const construction = (from, to, law, run) => ({ name: 't', from, to, law, run });

  test.each(
    Object.entries({
      'the first state for the start': construction(['dfa'], 'nfa', laws.reverse, (m) =>
        s.reverse(dfa({ ...m, start: m.states[0] })),
      ),
      'the first nonterminal for the start': construction(['cfg'], 'cfg', laws.sameLanguage, (g) =>
        s.cfg({ ...g, start: g.nonterminals[0] }),
      ),
      "the first rule's left side for the start": construction(['cfg'], 'cfg', laws.sameLanguage, (g) =>
        s.cfg({ ...g, start: g.rules[0]?.[0] ?? g.start }),
      ),
      'the first state of a PDA': construction(['pda'], 'pda', laws.sameLanguage, (m) =>
        s.pda({ ...m, start: m.states[0] }),
      ),
      'the first state of a Turing machine': construction(['tm'], 'tm', laws.sameLanguage, (m) =>
        s.tm({ ...m, start: m.states[0] }),
      ),
      'p + q for a pair': construction(
        ['dfa', 'dfa'],
        'nfa',
        laws.intersect,
        product((p, q) => p + q),
      ),
    }),
  )('taking %s is refuted on every seed', (_, t) => {
    for (const seed of someOf([1, 2, 3, 4, 5])) expect(statusOf(t, { seed }), `seed ${seed}`).toBe('refuted');
  });

  test('a pair that is named as on paper passes', () => {
    expect(
      statusOf(
        construction(
          ['dfa', 'dfa'],
          'nfa',
          laws.intersect,
          product((p, q) => `(${p},${q})`),
        ),
      ),
    ).toBe('passed');
  });

  test('a decision procedure meets unreachable states, and needs both outcomes', () => {
    const hasNoFinal = s.defineObserver({ name: 'o', from: ['dfa'], run: (m) => m.finals.length === 0 });
    expect(s.checkObserver(hasNoFinal, { reference: s.isEmpty }).status).toBe('refuted');
    const constant = { ...hasNoFinal, run: () => false };
    const reference = (m) => accepts(m, ['0']);
    expect(
      [undefined, ['0', '1']].map((alphabet) => s.checkObserver(constant, { reference, alphabet }).status),
    ).toEqual(['undecided', 'refuted']);
  });
});
