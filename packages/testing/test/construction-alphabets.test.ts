/** Wrong constructions that pass unless the tests are about the right symbols. */
import { describe, expect, test } from 'vitest';
import * as s from 'stateproof';
import { slowTest } from '../../../test/property.js';

const { accepts, checkTransformer, defineTransformer, nfa } = s;
const statusOf = (t, options = {}) => checkTransformer(t, options).status;
const nothing = (m) => nfa({ ...m, finals: [] });

describe('the alphabet of a construction', () => {
  const deleteZero = defineTransformer({
    name: 'deleteZero',
    from: ['dfa'],
    to: 'nfa',
    law: (w, m) => [...w, ''].some((_, i) => accepts(m, w.toSpliced(i, 0, '0'))),
    run: (m) =>
      nfa({
        states: m.states.flatMap((q) => [`<${q}`, `>${q}`]),
        alphabet: m.alphabet,
        start: `<${m.start}`,
        finals: m.finals.map((q) => `>${q}`),
        rules: m.rules.flatMap(([p, a, q]) => [
          [`<${p}`, a, `<${q}`],
          [`>${p}`, a, `>${q}`],
          ...(a === '0' ? [[`<${p}`, '', `>${q}`]] : []),
        ]) as never,
      }),
  });
  const alphabet = ['0', '1'];

  slowTest('is that of its inputs, and without it no word is met', () => {
    expect([statusOf({ ...deleteZero, alphabet }), statusOf({ ...deleteZero, alphabet, run: nothing })]).toEqual([
      'passed',
      'refuted',
    ]);
    const lab = s.standard.use({ name: 'mine', examples: [s.minimize(s.regex('01'))] });
    expect(lab.checkTransformer({ ...deleteZero, run: nothing })).toMatchObject({
      status: 'undecided',
      message: expect.stringMatching(/accepted no word.*alphabet/),
    });
    const everything = {
      ...deleteZero,
      law: () => true,
      run: (m) => s.nfa(s.complement(nothing(m))),
    };
    expect(checkTransformer(everything).message).toContain('rejected no word');
    expect(statusOf({ ...deleteZero, run: nothing }, { reference: deleteZero })).toBe('undecided');
  });

  test('shows a run that never moves on 0', () => {
    const zeros = (w) => w.filter((a) => a === '0').length;
    const withZeros = (n) => s.regex(`1*(01*){${n}}`);
    const sameCount = defineTransformer({
      name: 'sameCount',
      from: ['dfa', 'dfa'],
      to: 'nfa',
      alphabet,
      law: (w, b, c) => accepts(c, w) && !s.isEmpty(s.intersect(b, withZeros(zeros(w)))),
      run: (b, c) => (s.isEmpty(s.intersect(b, withZeros(0))) ? nothing(c) : nfa(c)),
    });
    expect(statusOf(sameCount)).toBe('refuted');
  });

  test.each(['dfa', 'nfa', 'regex', 'rg', 'cfg', 'csg', 'pda', 'tm', 'mttm', 'ctm', 'mealy', 'moore'] as const)(
    'reaches every %s, whatever the symbols are called',
    (kind) => {
      const odd = ['S', 'x', '#', 'if'];
      const seen = new Set<string>();
      const o = s.defineObserver({ name: 'o', from: [kind], run: (x) => seen.add(x.alphabet.join()).size });
      s.checkObserver(o, { reference: () => 1, alphabet: odd, count: 20 });
      expect([...seen]).toEqual([odd.join()]);
    },
  );

  test('is never taken from the text of the law', () => {
    const MARK = '#';
    const marked = (mark) => (m) => s.concat(m, s.toNfa(s.regex.symbol(mark)));
    for (const law of [
      (w, m) => w.at(-1) === '#' && accepts(m, w.slice(0, -1)),
      (w, m) => w.at(-1) === MARK && accepts(m, w.slice(0, -1)),
    ]) {
      const t = { ...deleteZero, law };
      expect([
        statusOf({ ...t, run: nothing }),
        statusOf({ ...t, run: nothing }, { alphabet: ['#'] }),
        statusOf({ ...t, run: marked('#') }),
      ]).toEqual(['refuted', 'refuted', 'passed']);
    }
  });

  test('may lack a symbol that the law is about, and then doing nothing is not passed', () => {
    const same = { name: 't', from: ['nfa'], to: 'nfa', run: (m) => m } as const;
    const orMarked = (w, m) => accepts(m, w) || (w.at(-1) === '#' && accepts(m, w.slice(0, -1)));
    const noZero = (w, m) => accepts(m, w) && !w.includes('0');
    expect(statusOf({ ...same, law: orMarked })).toBe('refuted');
    expect(checkTransformer({ ...same, law: noZero })).toMatchObject({
      status: 'undecided',
      message: expect.stringMatching(/"0".*alphabet/),
    });
    expect(statusOf({ ...same, law: noZero, alphabet })).toBe('refuted');
  });
});
