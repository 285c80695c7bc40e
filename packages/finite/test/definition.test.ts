import { describe, expect, test } from 'vitest';
import { accepts, determinize, dfa, nfa } from '@stateproof/finite';
import { DefinitionError } from '@stateproof/kernel';
import { nthFromEnd, paperDfa } from '../../../test/generators/finite.js';
import { thrownBy } from '../../../test/property.js';

const faultsOf = (construct, description) =>
  thrownBy(() => construct(description)).faults.map((f) => `${f.field} ${f.message}`);

describe('a valid definition', () => {
  test('is frozen data, and its argument is left alone', () => {
    const description = { states: ['s'], alphabet: ['a'], start: 's', finals: ['s'], rules: [['s', 'a', 's']] };
    const m = dfa(description);
    expect(m).toEqual({ kind: 'dfa', ...description });
    expect([m, m.states, m.alphabet, m.finals, m.rules, m.rules[0]].every(Object.isFrozen)).toBe(true);
    expect([description.states, description.rules[0]].some(Object.isFrozen)).toBe(false);
  });

  test('can be spread, whatever its kind or size', () => {
    expect(nfa({ ...paperDfa }).kind).toBe('nfa');
    expect(accepts(dfa({ ...paperDfa, finals: ['q0'] }), 'aa')).toBe(true);
    const large = determinize(nthFromEnd(10));
    expect(dfa({ ...large })).toEqual(large);
    expect([large, large.states, large.finals, large.rules, large.rules[0]].every(Object.isFrozen)).toBe(true);
  });

  test('is validated when it bypasses the constructor', () => {
    expect(accepts({ ...paperDfa, finals: ['q0'] }, 'aa')).toBe(true);
    expect(() => accepts({ ...paperDfa, finals: ['nowhere'] }, 'aa')).toThrow(DefinitionError);
  });

  test('merges repeated rules, and reads ε and λ as EPSILON unless they are symbols', () => {
    const rules = [
      ['s', 'ε', 's'],
      ['s', '', 's'],
      ['s', 'λ', 's'],
    ];
    expect(nfa({ states: ['s'], alphabet: ['λ'], start: 's', finals: [], rules }).rules).toEqual([
      ['s', '', 's'],
      ['s', 'λ', 's'],
    ]);
    expect(dfa({ ...paperDfa, rules: [...paperDfa.rules, ...paperDfa.rules] })).toEqual(paperDfa);
  });
});

describe('an invalid definition', () => {
  test('lists every fault, each with its rule and a guess', () => {
    const rules = [
      ['q0', 'a', 'q22'],
      ['q2', 'a', 'q1'],
      ['q2', 'a', 'q0'],
      ['q1', '', 'q1'],
      ['q1', 'c', 'q1'],
      ['q1', 'a'],
    ];
    expect(thrownBy(() => dfa({ ...paperDfa, start: 'Q0', rules })).message).toBe(
      [
        'This is not a valid DFA (6 problems):',
        '  start     there is no state "Q0". Did you mean "q0"?',
        '  rules[0]  (q0, a, q22): there is no state "q22". Did you mean "q2"?',
        '  rules[2]  (q2, a, q0): q2 already goes to q1 on "a" (rules[1]). A DFA has one rule per state and symbol.',
        '  rules[3]  (q1, ε, q1): a DFA has no ε-rules. Make it an NFA to use them.',
        '  rules[4]  (q1, c, q1): there is no symbol "c". Expected "a", "b".',
        '  rules[5]  (q1, a): expected [from, symbol, to], but got a list of 2.',
      ].join('\n'),
    );
  });

  test('has one fault for a misspelt field, which is still checked', () => {
    const { finals, ...rest } = paperDfa;
    expect(faultsOf(dfa, { ...rest, final: finals })).toEqual(['final there is no such field. Did you mean "finals"?']);
    expect(faultsOf(dfa, { ...rest, finalStates: ['q9'] })).toHaveLength(2);
  });

  test('names wrong types, without a fault for each use of the broken field', () => {
    expect(faultsOf(nfa, { ...paperDfa, states: 'q0 q1', alphabet: ['a', 'b', 0, ''], finals: undefined })).toEqual([
      'states expected a list of states, but got "q0 q1".',
      'alphabet[2] expected a symbol (a non-empty string), but got 0. Write "0", in quotes.',
      'alphabet[3] expected a symbol (a non-empty string), but got "".',
      'finals is missing: expected a list of states.',
    ]);
    expect(faultsOf(nfa, { ...paperDfa, states: [...paperDfa.states, 'q0'] })).toEqual([
      'states[4] the state "q0" is listed twice.',
    ]);
    for (const junk of [null, undefined, 3, 'dfa', []]) expect(faultsOf(dfa, junk)).toHaveLength(1);
  });

  test('with very many faults keeps them all, and shows the first', () => {
    const error = thrownBy(() =>
      nfa({ ...paperDfa, rules: Array.from({ length: 5000 }, (_, i) => ['q0', 'a', `x${i}`]) }),
    );
    expect(error.faults).toHaveLength(5000);
    expect(error.message).toMatch(/and 4900 more\.$/);
  });
});
