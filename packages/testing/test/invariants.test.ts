import { describe, expect, test } from 'vitest';
import { checkInvariants, dfa, nfa, regex, toTm } from 'stateproof';
import { anyFinite, cycle, nthFromEnd, paperDfa } from '../../../test/generators/finite.js';
import { anbnPda } from '../../../test/generators/pushdown.js';
import { anbnTm } from '../../../test/generators/turing.js';
import { naiveAccepts, naiveShortestOnlyIn } from '../../../test/oracles/finite.js';
import { property } from '../../../test/property.js';

const claims = { q0: regex('a*'), q1: regex('a*b'), q2: regex('a*bab*'), ds: regex('a*b(b|ab*a)(a|b)*') };

describe('by induction', () => {
  test('prints the base case and one obligation for each rule', () => {
    const { status, method, obligations, message } = checkInvariants(paperDfa, claims);
    expect([status, method, obligations?.length]).toEqual(['proved', 'induction', 1 + paperDfa.rules.length]);
    expect(message).toContain(
      'Base: ε is in I(q0) = a*.\n  Step (q0, a, q0): if w is in I(q0) = a*, then w·a is in I(q0) = a*.',
    );
  });

  test('tells a false claim from one that is too weak', () => {
    expect(checkInvariants(paperDfa, { ...claims, q2: regex('a*ba') }).failure).toEqual({
      cause: 'false',
      state: 'q2',
      word: [...'bab'],
      rule: ['q2', 'b', 'q2'],
    });
    expect(checkInvariants(paperDfa, { ...claims, q0: regex('aa*') }).message).toContain('The base case fails');
    const weak = checkInvariants(paperDfa, { ...claims, q1: regex('(a|b)*b'), ds: regex('(a|b)*') });
    expect(weak.failure).toEqual({ cause: 'weak', state: 'q1', word: ['b', 'b'], rule: ['q1', 'a', 'q2'] });
  });

  test('finishes the proof against a reference, or says what is missing', () => {
    const reference = regex('a*bab*');
    const partial = dfa({ ...paperDfa, rules: paperDfa.rules.filter((rule) => !rule.includes('ds')) });
    for (const m of [paperDfa, partial, nfa(paperDfa)])
      expect(checkInvariants(m, claims, { reference }).status).toBe('proved');
    expect(checkInvariants(partial, claims, { reference }).message).toContain('q1 has no rule for "b"');
    expect(checkInvariants(paperDfa, { ...claims, ds: regex('(a|b)*') }, { reference }).failure).toMatchObject({
      cause: 'weak',
      state: 'ds',
      word: ['b', 'a'],
    });
    expect(checkInvariants(paperDfa, claims, { reference: regex('a*ba') }).failure).toMatchObject({
      cause: 'language',
      word: [...'bab'],
    });
    expect(checkInvariants(paperDfa, claims, { reference: (w) => naiveAccepts(paperDfa, w) }).status).toBe('passed');
  });

  property(
    'the exact claims are proved, and any other is called false just when it is',
    [anyFinite, anyFinite],
    (m, other) => {
      const exact = Object.fromEntries(m.states.map((q) => [q, nfa({ ...m, finals: [q] })]));
      expect(checkInvariants(m, exact, { reference: m }).status).toBe('proved');
      const q = m.states.at(-1);
      const { failure } = checkInvariants(m, { ...exact, [q]: other });
      expect(failure?.cause === 'false' ? failure.word.length : undefined).toBe(naiveShortestOnlyIn(exact[q], other));
    },
    0.5,
  );
});

describe('on runs', () => {
  test('of a finite automaton, every branch and every rule', () => {
    expect(checkInvariants(paperDfa, { ...claims, q0: (read) => !read.includes('b') })).toMatchObject({
      status: 'passed',
      method: 'search',
      uncovered: [],
    });
    expect(checkInvariants(nthFromEnd(30), { s30: (read) => read.length > 30 }).failure).toMatchObject({
      state: 's30',
      word: { length: 30 },
    });
    expect(checkInvariants(cycle(5000), { c4999: () => false }).failure?.word).toHaveLength(4999);
  });

  test('of a PDA, with the stack', () => {
    const count = (read, a) => read.filter((x) => x === a).length;
    expect(
      checkInvariants(anbnPda, { f: (read, stack) => stack.length === count(read, 'a') - count(read, 'b') }).status,
    ).toBe('passed');
    expect(checkInvariants(anbnPda, { f: (_, stack) => stack.length === 0 }).failure).toMatchObject({
      word: [...'aab'],
      stack: ['x'],
    });
  });

  test('of a Turing machine, with tape and head', () => {
    expect(checkInvariants(anbnTm, { s: (tape, head) => tape.slice(0, head).every((x) => x === '_') })).toMatchObject({
      status: 'passed',
      uncovered: [],
    });
    expect(checkInvariants(anbnTm, { e: (tape, head) => tape[head] === 'b' }).failure).toMatchObject({
      state: 'e',
      word: ['a'],
      tape: ['_', '_'],
      head: 0,
    });
  });

  test('of a Turing machine, on a word that only its rules suggest', () => {
    expect(checkInvariants(toTm(regex('return')), { accept: () => false }).failure?.word.join('')).toBe('return');
  });

  test('names the rules that no run uses', () => {
    expect(checkInvariants(dfa({ ...paperDfa, start: 'q2' }), { q0: () => false }).message).toContain(
      'every rule but (q0, a, q0)',
    );
  });
});

test('a claim must be for a state, and must be a claim', () => {
  expect(() => checkInvariants(paperDfa, { q00: () => true })).toThrow('Did you mean "q0"?');
  expect(() => checkInvariants(paperDfa, { q0: 'a*' as never })).toThrow('must be a predicate, a regex or a machine');
  expect(() => checkInvariants(paperDfa, {})).toThrow('Give a claim');
});
