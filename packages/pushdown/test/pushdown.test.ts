import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { cfg, printGrammar, removeUseless, toGreibach } from '@stateproof/grammar';
import * as pushdown from '@stateproof/pushdown';
import { anyFinite } from '../../../test/generators/finite.js';
import { anyCfg } from '../../../test/generators/grammar.js';
import { anbnPda, anyPda } from '../../../test/generators/pushdown.js';
import { naiveAccepts } from '../../../test/oracles/finite.js';
import { naiveDerives } from '../../../test/oracles/grammar.js';
import { naivePdaAccepts as has } from '../../../test/oracles/pushdown.js';
import { expectSameWords, inConcat, inStar, wordsUpTo } from '../../../test/oracles/words.js';
import { property, thrownBy } from '../../../test/property.js';

const { pda, trace, explain } = pushdown;
const expectLanguage = (m, expected) => expectSameWords((w) => has(m, w), expected, m.alphabet, 3);

test('an invalid definition lists all its faults', () => {
  const rules = [
    ['s', 'c', ['y'], 'g', []],
    ['s', 'a', 'x', 's', []],
    ['s', 'a', 's'],
  ];
  const { faults } = thrownBy(() => pda({ ...anbnPda, acceptBy: 'emty' as never, initialStack: ['Z'], rules }));
  expect(faults.map(({ field }) => field)).toEqual([
    'initialStack',
    'acceptBy',
    'rules[0]',
    'rules[0]',
    'rules[0]',
    'rules[1]',
    'rules[2]',
  ]);
  expect(faults[1].message).toContain('Did you mean "empty"?');
});

describe('running', () => {
  property(
    'apply is exact',
    [anyPda],
    (m) =>
      expectSameWords(
        (w) => pushdown.accepts(m, w),
        (w) => has(m, w),
        m.alphabet,
      ),
    2,
  );

  property(
    "a trace is a run of the machine's own rules",
    [anyPda],
    (m) => {
      for (const word of wordsUpTo(3, m.alphabet)) {
        const { verdict, path } = trace(m, word);
        expect(path.length === 0).toBe(verdict === 'reject' && !pushdown.isDeterministic(m));
        if (path.length === 0) continue;
        expect(path[0]).toEqual({ state: m.start, position: 0, stack: m.initialStack });
        const follows =
          (before, after) =>
          ([from, read, pop, to, push]) =>
            pop.every((x, i) => before.stack[i] === x) &&
            JSON.stringify([from, read, to, [...push, ...before.stack.slice(pop.length)]]) ===
              JSON.stringify([
                before.state,
                word.slice(before.position, after.position).join(''),
                after.state,
                after.stack,
              ]);
        expect(path.slice(1).every((after, i) => m.rules.some(follows(path[i], after)))).toBe(true);
        const { state, position, stack } = path[path.length - 1];
        const accepting =
          position === word.length &&
          (m.acceptBy === 'empty' || m.finals.includes(state)) &&
          (m.acceptBy === 'final' || stack.length === 0);
        expect([accepting, verdict === 'accept']).toEqual([has(m, word), has(m, word)]);
      }
    },
    0.6,
  );

  test('a word that fails only by its stack is told so', () => {
    expect(trace(anbnPda, 'aab').reason).toMatch(/stack is not empty.*acceptBy: 'final'/);
    expect(trace(anbnPda, 'abb').reason).toBeUndefined();
    expect(explain(anbnPda, 'aab')).toMatch(
      /^state {2}unread {2}stack, top first\ns {6}aab {5}ε\n[^]*f {6}ε {7}x\nIt reads the whole word/,
    );
    expect(explain(anbnPda, 'abb')).toMatch(/No run can read "b" after "ab"\.$/);
    expect(explain(anbnPda, 'aa')).toMatch(/No run that reads the whole word ends in a final state\.$/);
  });

  test.each(['final-and-empty', 'final'] as const)('a long word takes linear space, accepting by %s', (acceptBy) => {
    const n = 20_000;
    const { path } = trace(pda({ ...anbnPda, acceptBy }), 'a'.repeat(n) + 'b'.repeat(n), { maxStates: 4 * n });
    expect([path.length, path[n].stack.length]).toEqual([2 * n + 1, n]);
  });
});

test('the determinism test names the two rules in conflict', () => {
  const withRule = (rule) =>
    pushdown.findConflict(pda({ ...anbnPda, stackAlphabet: ['x', 'y'], rules: [...anbnPda.rules, rule] }));
  expect([withRule(['f', '', ['y'], 'f', []]), withRule(['f', 'a', ['x'], 'f', []])]).toEqual([undefined, undefined]);
  expect(withRule(['f', '', ['x', 'y'], 'f', []])?.message).toBe(
    'rules[2] (f, b, [x], f, []) and rules[3] (f, ε, [x, y], f, []) can both apply.',
  );
  expect(withRule(['s', 'a', ['y'], 'f', []])?.rules[0]).toEqual(anbnPda.rules[0]);
});

test('warnings say when the stack is what keeps the language empty', () => {
  expect(pushdown.warnings(anbnPda)).toEqual([]);
  expect(pushdown.warnings(pda({ ...anbnPda, stackAlphabet: ['x', 'Z'], initialStack: ['Z'] }))).toEqual([
    expect.stringContaining('No run empties the stack'),
  ]);
});

describe('constructions', () => {
  property(
    'union',
    [anyPda, anyPda],
    (a, b) => expectLanguage(pushdown.union(a, b), (w) => has(a, w) || has(b, w)),
    0.5,
  );
  property(
    'concat',
    [anyPda, anyPda],
    (a, b) =>
      expectLanguage(pushdown.concat(a, b), (w) =>
        inConcat(
          w,
          (x) => has(a, x),
          (y) => has(b, y),
        ),
      ),
    0.5,
  );
  property('star', [anyPda], (m) => expectLanguage(pushdown.star(m), (w) => inStar(w, (x) => has(m, x))), 0.5);
  property(
    'intersect',
    [anyPda, anyFinite],
    (m, a) => expectLanguage(pushdown.intersect(m, a), (w) => has(m, w) && naiveAccepts(a, w)),
    0.5,
  );
  property(
    'difference',
    [anyPda, anyFinite],
    (m, a) => expectLanguage(pushdown.difference(m, a), (w) => has(m, w) && !naiveAccepts(a, w)),
    0.3,
  );

  for (const [name, mode] of Object.entries({
    acceptByFinal: 'final',
    acceptByEmpty: 'empty',
    acceptByFinalAndEmpty: 'final-and-empty',
  })) {
    property(
      name,
      [anyPda],
      (m) => {
        expect(pushdown[name](m).acceptBy).toBe(mode);
        expectLanguage(pushdown[name](m), (w) => has(m, w));
      },
      0.4,
    );
  }

  property(
    'renameStates',
    [anyPda, fc.subarray(['p', 'q', 'p_2'])],
    (m, avoid) => {
      const result = pushdown.renameStates(m, avoid);
      expect(result.states.filter((q) => avoid.includes(q))).toEqual([]);
      expectLanguage(result, (w) => has(m, w));
    },
    0.3,
  );

  property('toMachine', [anyCfg], (g) => expectLanguage(pushdown.toMachine(g), naiveDerives(g)), 0.3);
  property('toPda', [anyFinite], (m) => expectLanguage(pushdown.toPda(m), (w) => naiveAccepts(m, w)), 0.3);

  property('toGrammar has no useless symbol, and isEmpty agrees with it', [anyPda], (m) => {
    const g = pushdown.toGrammar(m);
    expectLanguage(m, naiveDerives(g, 3));
    expect(removeUseless(g)).toEqual(g);
    expect(pushdown.isEmpty(m)).toBe(g.rules.length === 0);
  });

  test('toGrammar is fit to read', () => {
    expect(printGrammar(pushdown.toGrammar(anbnPda))).toBe('S -> aA\nA -> b | aAb');
    const arithmetic = 'S -> A | S+A\nA -> x | (S)';
    expect(printGrammar(pushdown.toGrammar(pushdown.toMachine(cfg(arithmetic))))).toBe(arithmetic);
  });

  test('a machine with many long pushes has a grammar of its own size', () => {
    const g = toGreibach(
      cfg(`E -> E+T | T; T -> T*F | F; F -> (E) | I; I -> IL | L; L -> ${[...'abcdefghijklm'].join('|')}`),
    );
    expect(
      pushdown.toGrammar(pushdown.toMachine(g), { maxSize: 20 * g.rules.length }).rules.length,
    ).toBeLessThanOrEqual(g.rules.length);
  });
});
