import { describe, expect, test } from 'vitest';
import * as s from 'stateproof';
import { shortSighted, shortSightedObservers } from '../../../test/short-sighted.js';
import { isThorough } from '../../../test/property.js';

const { checkObserver, checkTransformer } = s;
const sizeOf = (x) => (x.states ?? x.nonterminals).length;
const named = (entries) => entries.map((entry) => [(entry.transformer ?? entry.observer).name, entry] as const);
/** With no random inputs, nothing is found by luck. */
const count = isThorough ? undefined : 0;

describe.each(isThorough ? [3, 4, 6, 8, 11] : [3, 10])('a search that stops after %i steps', (depth) => {
  test.each(named(shortSighted(depth)))('%s is refuted, by an input that is no longer than it must be', (_, entry) => {
    const { status, failure } = checkTransformer(entry.transformer, { count });
    expect([status, failure?.code]).toEqual(['refuted', 'word']);
    expect(sizeOf(failure!.inputs[0])).toBeLessThanOrEqual(depth + 2);
  });

  test.each(named(shortSightedObservers(depth)))('%s is refuted', (_, { observer, reference }) => {
    const { status, failure } = checkObserver(observer, { reference, count });
    expect([status, failure?.code]).toEqual(['refuted', 'answer']);
    expect(sizeOf(failure!.inputs[0])).toBeLessThanOrEqual(depth + 2);
  });
});

test.each(named(shortSighted(Infinity)))('with no bound, %s passes', (_, { transformer }) => {
  expect(checkTransformer(transformer, { count })).toMatchObject({
    status: 'passed',
    message: expect.stringMatching(/and on \d+ long chains/),
  });
});

test.each(named(shortSightedObservers(Infinity)))('with no bound, %s passes', (_, { observer, reference }) => {
  expect(checkObserver(observer, { reference, count }).status).toBe('passed');
});

test.each([[undefined], [['a', 'b']]])('looking three symbols ahead fails on (aaaa)*, over %j', (alphabet) => {
  const [{ transformer }] = shortSighted(3);
  const [right] = shortSighted(Infinity);
  const { failure } = checkTransformer({ ...transformer, alphabet }, { reference: right.transformer, count: 0 });
  expect(s.testEquivalence(failure!.inputs[0], s.regex('(aaaa)*')).status).toBe('proved');
});

describe('right code that cannot cope with a long chain', () => {
  const copying = (run) => s.defineTransformer({ name: 'copy', from: ['dfa'], to: 'dfa', keepsLanguage: true, run });

  test('passes, if it runs out of room', () => {
    const copy = copying((m) => (m.states.length > 8 ? s.determinize(s.toNfa(m), { maxStates: 1 }) : m));
    expect(checkTransformer(copy, { count }).status).toBe('passed');
  });

  test('is spared the longest, if its results grow quickly', () => {
    let largest = 0;
    const copy = copying((m) => {
      largest = Math.max(largest, m.states.length);
      const subsets = Array.from({ length: 2 ** m.states.length }, (_, i) => `subset ${i}`);
      return s.dfa({ ...m, states: [...m.states, ...subsets] });
    });
    expect([checkTransformer(copy, { count }).status, largest]).toEqual(['passed', 9]);
  });
});

test('a law gets no word much longer than a chain, since it may take exponential time', () => {
  let longest = 0;
  const law = (word, a, b) => {
    longest = Math.max(longest, word.length);
    return s.laws.concat(word, a, b);
  };
  const concat = s.defineTransformer({
    name: 'c',
    from: ['nfa', 'nfa'],
    to: 'nfa',
    law,
    run: (a, b) => s.concat(a, b),
  });
  expect([checkTransformer(concat, { count: 0 }).status, longest]).toEqual(['passed', 13]);
});
