import { expect, test } from 'vitest';
import { placedFaultsOf } from '@stateproof/kernel/internal';
import * as s from 'stateproof';
import { thrownBy } from '../../../test/property.js';

const placesOf = (faults) => faults.map(({ line, column }) => [line, column]);

test.each([
  ['x.regex', 'ab)', 1, 3],
  ['x.regex', 'ab\n|b)', 2, 3],
  ['x.grammar', 'S -> aT\nT -> b\n\n"a -> "', 4, undefined],
  ['x.machine', 'dfa\nstart: p\nfinal: p\np -> : a', 4, 6],
  ['x.language', '{ a^n b^n |\n n >= }', 2, 7],
  ['x.json', '{\n  "kind" "dfa" }', 2, 10],
  ['x.jff', '<structure>\n<type></structure>', 2, 18],
  ['x.yaml', 'start state: p\ntable:\n  p: {a: R\n', 4, undefined],
])('the fault in %s %j carries its line and column', (name, text, line, column) => {
  const error = thrownBy(() => s.openFile(name, text));
  expect(placesOf(placedFaultsOf(error))).toEqual([[line, column]]);
});

test.each([
  ['x.machine', 'nfa\nstart: start\nfinal: even\nstart -> even: a\neven -> strat: b', 5, 9],
  ['x.txt', '0 a a r 0\n0 a b r 0\n0 _ _ * halt-accept', 2, undefined],
])('the warning about %s %j carries its place', (name, text, line, column) => {
  expect(placesOf(s.openFile(name, text).placed)).toEqual([[line, column]]);
});
