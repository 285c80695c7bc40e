import { expect, test } from 'vitest';
import { checkComputation, regex } from '@stateproof/standard';
import { counter, machine, slowpoke } from '../../../test/generators/turing.js';

const swap = machine('ab', 's a s b R; s b s a R; s _ y _ S');
const swapped = (word) => word.map((x) => (x === 'a' ? 'b' : 'a'));

test('compares tapes without their outer blanks, and heads only when asked', () => {
  expect(checkComputation(swap, swapped).status).toBe('passed');
  expect(checkComputation(swap, (w) => ({ tape: ['_', ...swapped(w)], head: w.length + 1 })).status).toBe('passed');
  expect(checkComputation(swap, (w) => ({ tape: swapped(w), head: 0 })).failure).toMatchObject({
    input: ['a'],
    actual: { head: 1 },
  });
});

test('reports the smallest failure among the inputs that count', () => {
  expect(checkComputation(swap, (w) => (w.length < 3 ? undefined : w.toReversed())).failure?.input).toEqual([
    'a',
    'a',
    'a',
  ]);
  expect(checkComputation(swap, (w) => w.toReversed(), { inputs: ['abb', 'ab', 'abab'] }).failure?.input).toEqual([
    'a',
    'b',
    'b',
  ]);
});

test('a machine that gets stuck or loops is refuted, and one that outlasts its budget is undecided', () => {
  expect(checkComputation(machine('a', 's a s a R'), (w) => w).message).toContain('no rule for "_"');
  expect(checkComputation(machine('a', 's _ s _ S'), (w) => w).message).toContain('never halts');
  expect(checkComputation(counter, (w) => w).message).toContain('proved that it never halts');
  expect(checkComputation(slowpoke, (w) => w, { maxSteps: 500 })).toMatchObject({
    status: 'undecided',
    unknown: { 0: [] },
  });
});

test('a check of nothing is an error', () => {
  expect(() => checkComputation(swap, () => undefined)).toThrow('No input was tested');
  expect(() => checkComputation(regex('a'), (w) => w)).toThrow('leaves no tape');
});

test('a slow machine with a choice of moves is not refuted for halting in a final state that does not accept', () => {
  const rules = 's a s a R; s a t a R; t a s a R; t _ h _ S; s _ h _ S';
  const m = machine('a', rules, { finals: ['y', 'h'], accept: ['y'] });
  expect([undefined, 20].map((maxSteps) => checkComputation(m, (w) => w, { maxSteps }).status)).toEqual([
    'passed',
    'undecided',
  ]);
});
