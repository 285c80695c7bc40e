import { expect, test } from 'vitest';
import {
  checkComputation,
  convert,
  fromJSON,
  isEmpty,
  regex,
  run,
  standard,
  testEquivalence,
  toJSON,
} from 'stateproof';
import corrected from '../examples/add-or-subtract/corrected.js';
import draft from '../examples/add-or-subtract/draft.js';
import { postcondition, precondition } from '../examples/add-or-subtract/specification.js';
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

test.each([
  ['draft', draft, 'add1 _ I I I I _', 2, 'add1 I I I I I _'],
  ['draft', draft, 'sub1 _ I I I I I I I _', 0, '_ _ I I I I I I I _'],
  ['corrected machine', corrected, 'add1 _ I I I I _', 7, 'add1 _ I I I I I _'],
  ['corrected machine', corrected, 'sub1 _ I I I I I I I _', 8, 'sub1 _ I I I I I I _ _'],
])("the paper's %s ends as the paper says (%#)", (_, m, before, head, after) => {
  for (const version of [m, convert(m, 'tm'), fromJSON(JSON.stringify(toJSON(m)))]) {
    const result = run(version, before, { head: before.split(' ').length - 1 });
    expect(result).toMatchObject({ halted: true, state: 'h', head, tape: after.split(' ') });
  }
});

test('checkComputation refutes the draft on its smallest input, and passes the corrected machine', () => {
  expect(checkComputation(draft, postcondition, precondition).message).toBe(
    'On "add1 _ I _" the machine should leave add1 _ I I [_], but it leaves add1 I [I] _.',
  );
  expect(checkComputation(corrected, postcondition, precondition).status).toBe('passed');
});
