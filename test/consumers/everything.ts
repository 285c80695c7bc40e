import assert from 'node:assert/strict';
import { defineAssignment, validateAssignment } from '@stateproof/grading';
import {
  cfg,
  readJff,
  regex,
  standard,
  testEquivalence,
  toHtml,
  toMachine,
  toSvg,
  writeJff,
  type Pda,
} from '@stateproof/standard';
import { arbitrary } from '@stateproof/testing/arbitraries';
import fc from 'fast-check';

const anbn = cfg('S -> aSb | ε');
const m: Pda = toMachine(anbn);
assert.notEqual(testEquivalence(readJff(writeJff(m)), anbn).status, 'refuted');
assert.deepEqual(testEquivalence(m, regex('a*b*')).counterexamples[0].word, ['a']);
assert.match(await toSvg(m), /<svg/);
assert.match(await toHtml(m), /<script/);
assert.equal(fc.sample(arbitrary(standard, 'tm'), 1)[0].kind, 'tm');
validateAssignment(defineAssignment({ title: 'One', problems: [{ id: 'anbn', points: 1, reference: anbn }] }));
