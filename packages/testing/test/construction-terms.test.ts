/** What a theorem may ask of a construction, besides the right language. */
import { describe, expect, expectTypeOf, test } from 'vitest';
import * as s from 'stateproof';

const { accepts, checkTransformer, defineTransformer } = s;
const statusOf = (t, options = {}) => checkTransformer(t, options).status;
const builtIn = (name, to) =>
  s.standard.plugins.flatMap((p) => p.transformers ?? []).find((t) => t.name === name && t.to === to)!;

describe('ensures', () => {
  test.each([
    ['minimize', 'dfa', s.determinize],
    ['complete', 'dfa', (m) => (m.kind === 'dfa' ? m : s.determinize(m))],
    ['removeEpsilon', 'nfa'],
    ['trim', 'dfa'],
    ['determinize', 'tm'],
    ['acceptByFinal', 'pda'],
    ...['toChomsky', 'toGreibach', 'removeEpsilon', 'removeUnitRules', 'removeLeftRecursion', 'removeUseless'].map(
      (name) => [name, 'cfg'],
    ),
  ] as never[][])(
    'of the built-in %s to a %s refutes one that only keeps the language',
    (name, to, run = ((x) => x) as never) => {
      const { status, failure } = checkTransformer({ ...builtIn(name, to), run });
      expect([status, failure?.word, failure?.error]).toEqual([
        'refuted',
        undefined,
        expect.stringMatching(/he result/),
      ]);
    },
  );

  test('must answer with true or a sentence', () => {
    expect(() => checkTransformer({ ...builtIn('minimize', 'dfa'), ensures: (() => undefined) as never })).toThrow(
      'must return true or a sentence',
    );
  });
});

describe('parameters', () => {
  const power = defineTransformer({
    name: 'atLeast',
    from: ['dfa'],
    to: 'nfa',
    parameters: [0, 1, 3],
    law: (word, m, k) => word.length >= k && accepts(m, word),
    assumes: (_, k) => k >= 0,
    ensures: (_result, _m, k) => Number.isInteger(k) || 'The parameter is lost.',
    run: (m, k) => s.toNfa(s.intersect(m, s.regex(`Σ{${k},}`, { alphabet: m.alphabet }))),
  });

  test('come after the operands, and each is tried', () => {
    expectTypeOf(power.run).parameter(1).toEqualTypeOf<number>();
    expect(statusOf(power)).toBe('passed');
    const capped = { ...power, run: (m, k) => power.run(m, Math.min(k, 2)) };
    const { failure, message } = checkTransformer(capped);
    expect([failure?.parameter, failure?.inputs.length, message]).toEqual([
      3,
      1,
      expect.stringContaining('with the parameter 3'),
    ]);
    expect(statusOf(capped, { inputs: [failure!.inputs] })).toBe('refuted');
    expect(() => defineTransformer({ ...power, parameters: [] } as never)).toThrow('would test nothing');
  });
});

test('a DFA counts as an NFA', () => {
  const union = builtIn('union', 'nfa');
  expect(statusOf({ ...union, run: (a, b) => s.minimize(s.union(a, b)) })).toBe('passed');
  expect(checkTransformer({ ...builtIn('determinize', 'dfa'), run: s.toNfa }).message).toContain(
    'should return a value of kind dfa',
  );
});
