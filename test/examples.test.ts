import { expect, test } from 'vitest';
import { isEmpty, regex, standard, testEquivalence } from 'stateproof';
import emptiness from '../examples/cfg-emptiness.js';
import firstTry from '../examples/starts-and-ends-with-a/first-try.js';
import secondTry from '../examples/starts-and-ends-with-a/second-try.js';
import { anyCfg } from './generators/grammar.js';
import { property } from './property.js';

test("the paper's first DFA is refuted by a, and its second is proved", () => {
  const reference = regex('a|a(a|b)*a');
  expect(testEquivalence(firstTry, reference).counterexamples).toEqual([{ word: ['a'], acceptedBy: 'second' }]);
  expect(testEquivalence(secondTry, reference).status).toBe('proved');
});

const lab = standard.use(emptiness);
property("the paper's emptiness test agrees with ours", [anyCfg], (g) =>
  expect(lab.derivesNothing(g)).toBe(isEmpty(g)),
);
