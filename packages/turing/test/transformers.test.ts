import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import * as grammar from '@stateproof/grammar';
import * as turing from '@stateproof/turing';
import { anyFinite } from '../../../test/generators/finite.js';
import { anyCfg, anyCsg, growingCsg } from '../../../test/generators/grammar.js';
import { anbnTm, anyTm, counter, machine, machines } from '../../../test/generators/turing.js';
import { naiveAccepts } from '../../../test/oracles/finite.js';
import { isDerivation, naiveDerives, naiveRewrites } from '../../../test/oracles/grammar.js';
import { naiveVerdict } from '../../../test/oracles/turing.js';
import { inConcat, inStar, wordsUpTo } from '../../../test/oracles/words.js';
import { property } from '../../../test/property.js';

const { apply, complement, concat, determinize, isDeterministic, run, star, union } = turing;

/**
 * `theorem` is given a way to ask the operands. If one of their runs is still going when the oracle stops, the result
 * only has to accept where that is certain. Otherwise it has to halt, with the right verdict.
 */
function expectTheorem(result, theorem, { length = 3, needsHalting = false } = {}) {
  for (const word of wordsUpTo(length, result.alphabet)) {
    let halts = true;
    const has = (m, part) => {
      const verdict = naiveVerdict(m, part, { steps: 20, width: 12 });
      // An accepting branch may have siblings that never stop.
      halts &&=
        verdict !== 'unknown' && naiveVerdict({ ...m, accept: [] }, part, { steps: 20, width: 12 }) === 'reject';
      return verdict === 'accept';
    };
    const expected = theorem(word, has);
    if (halts || (expected && !needsHalting))
      expect(run(result, word), word.join()).toMatchObject({ verdict: expected ? 'accept' : 'reject', halted: true });
  }
}

describe('closure', () => {
  property('union', [anyTm, anyTm], (a, b) => expectTheorem(union(a, b), (w, has) => has(a, w) || has(b, w)));
  property('intersect', [anyTm, anyTm], (a, b) =>
    expectTheorem(turing.intersect(a, b), (w, has) => has(a, w) && has(b, w)),
  );
  property('concat', [anyTm, anyTm], (a, b) =>
    expectTheorem(concat(a, b), (w, has) =>
      inConcat(
        w,
        (x) => has(a, x),
        (y) => has(b, y),
      ),
    ),
  );
  property('star', [anyTm], (m) => expectTheorem(star(m), (w, has) => inStar(w, (x) => has(m, x))));
  property('complement', [anyTm], (m) => expectTheorem(complement(m), (w, has) => !has(m, w), { needsHalting: true }));
  property(
    'difference',
    [anyTm, anyTm],
    (a, b) =>
      expectTheorem(turing.difference(a, b), (w, has) => [has(a, w), !has(b, w)].every((yes) => yes), {
        needsHalting: true,
      }),
    0.3,
  );
  property(
    'renameStates',
    [anyTm],
    (m) => {
      const result = turing.renameStates(m, ['p', 'y']);
      expect(result.states.filter((q) => q === 'p' || q === 'y')).toEqual([]);
      expectTheorem(result, (w, has) => has(m, w));
    },
    0.2,
  );
  property('determinize', [machines()], (m) => {
    const result = determinize(m);
    expect(isDeterministic(result)).toBe(true);
    expectTheorem(result, (w, has) => has(m, w));
  });
  property(
    'complement(union(a, b))',
    [anyTm, anyTm],
    (a, b) => {
      expectTheorem(complement(union(a, b)), (w, has) => [has(a, w), has(b, w)].every((yes) => !yes), {
        length: 2,
        needsHalting: true,
      });
    },
    0.3,
  );

  test('compositions are usable within the default budget', () => {
    const isAnbn = (w) => w.join('') === 'a'.repeat(w.length >> 1) + 'b'.repeat(w.length >> 1);
    const notStar = complement(star(anbnTm));
    const notTwice = complement(concat(anbnTm, union(anbnTm, anbnTm)));
    for (const word of wordsUpTo(6, ['a', 'b'])) {
      expect([turing.accepts(notStar, word), turing.accepts(notTwice, word)]).toEqual([
        !inStar(word, isAnbn),
        !inConcat(word, isAnbn, isAnbn),
      ]);
    }
  });

  test('an operand that never halts does not keep the other from accepting', () => {
    for (const m of [union(counter, anbnTm), determinize(union(counter, anbnTm))]) {
      expect([apply(m, 'aabb'), apply(m, 'aab', { maxSteps: 20_000 })]).toEqual(['accept', 'unknown']);
    }
  });
});

describe('conversions', () => {
  property(
    'several tapes to one',
    [fc.oneof(...[1, 2, 2, 3].map((tapes) => machines({ tapes, deterministic: tapes !== 2 })))],
    (m) => {
      const result = turing.toTm(m);
      if (isDeterministic(m)) expect(isDeterministic(result)).toBe(true);
      expectTheorem(result, (w, has) => has(m, w), { length: 2 });
    },
    0.25,
  );

  property('a finite automaton', [anyFinite], (m) => expectTheorem(turing.toTm(m), (w) => naiveAccepts(m, w)), 0.5);
  property('a cfg', [anyCfg], (g) => expectTheorem(turing.toTm(g), naiveDerives(g, 3)), 0.4);

  property('a csg that never shrinks', [growingCsg], (g) => {
    const m = turing.toMachine(g);
    const has = naiveRewrites(g, 4);
    for (const word of wordsUpTo(4, g.alphabet)) expect(apply(m, word)).toBe(has(word) ? 'accept' : 'reject');
  });

  property('any csg', [anyCsg], (g) => {
    const m = turing.toMachine(g);
    const has = naiveRewrites(g, 3);
    for (const word of wordsUpTo(2, g.alphabet)) {
      if (has(word)) expect(apply(m, word)).toBe('accept');
      else if (apply(m, word, { maxSteps: 1000 }) === 'accept') expect(grammar.apply(g, word)).toBe('accept');
    }
  });

  property(
    'to a grammar',
    [anyTm],
    (m) => {
      const g = turing.toGrammar(m);
      for (const word of wordsUpTo(2, m.alphabet)) {
        const expected = naiveVerdict(m, word, { steps: 12, width: 8 });
        if (expected === 'unknown') continue;
        const { verdict, steps } = grammar.derive(g, word);
        expect([verdict, isDerivation(g, steps, word)]).toEqual([expected, expected === 'accept']);
      }
    },
    0.5,
  );

  test('both ways are usable within the default budget', () => {
    const g = turing.toGrammar(anbnTm);
    expect(['aabb', 'a'.repeat(12) + 'b'.repeat(12), 'aab'].map((word) => grammar.apply(g, word))).toEqual([
      'accept',
      'accept',
      'reject',
    ]);
    expect(['aabb', 'aab'].map((word) => apply(turing.toMachine(grammar.csg('S -> aSb | ab')), word))).toEqual([
      'accept',
      'reject',
    ]);
    const abc = turing.toMachine(grammar.csg('S -> ε | T\nT -> abc | aTBc\ncB -> Bc\nbB -> bb'));
    expect(['', 'aaabbbccc', 'aabbc'].map((word) => apply(abc, word))).toEqual(['accept', 'accept', 'reject']);
    expect(grammar.apply(turing.toGrammar(machine('a', 's a y a L', { leftEnd: 'reject' })), 'a')).toBe('reject');
  });
});
