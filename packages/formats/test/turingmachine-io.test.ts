import { expect, test } from 'vitest';
import * as s from 'stateproof';

const machineOf = (table, options = {}) =>
  s.parseFile('m.yaml', `blank: ' '\nstart state: s\ntable:${table}\n`, options);
const rulesOf = (table) => machineOf(table).rules.map((rule) => rule.join(' '));

test.each([
  ['a closing brace that is not indented', '\n  s: {\n    a: {write: x, R: t},\n    b: L\n}\n  t:'],
  ['braces that are wrapped without indent', '\n  s:\n    a: {write: x,\nR: t}\n    b: L\n  t:'],
  ['a comment right after a brace', '\n  s:\n    a: {write: x, R: t}# note\n    b: L\n  t:'],
  ['a tab after a colon', '\n  s:\n    a:\t{write:\tx, R: t}\n    b:\tL\n  t:'],
  ['a move with no state before another key', '\n  s: {a: {R: t, write: x}, b: {L, write: b}}\n  t:'],
  ['a merged instruction', '\n  s:\n    a: {<<: {write: x}, R: t}\n    b: L\n  t:\n...'],
])('%s is read as the site reads it', (_, table) => {
  expect(rulesOf(table)).toEqual(['s a t x R', 's b s b L']);
});

test("a state's own instruction overrules a merged one, and the first merged one the others", () => {
  const table = '\n  s: &x {[a, b]: R, c: R}\n  t: &y {c: L, d: L}\n  u:\n    [a, b]: L\n    <<: [*x, *y]';
  expect(rulesOf(table).slice(5)).toEqual(['u a u a L', 'u b u b L', 'u c u c R', 'u d u d L']);
});

test('states keep their order and their spelling, also if they are numbers', () => {
  const states = ['s', '10', '2', '01', 'true', 'toString', '__proto__'];
  expect(machineOf(states.map((state) => `\n  ${state}:`).join('')).states).toEqual(states);
});

test('a long list of symbols is read whole', () => {
  const letters = [...'abcdefghijklmnopqrstuvwxyz'];
  expect(rulesOf(`\n  s:\n    [${letters.join(', ')}]: R`)).toEqual(letters.map((a) => `s ${a} s ${a} R`));
});

test.each([
  ['rows', (i) => `q${i}: *row`],
  ['lists', (i) => `q${i}: {*list : R}`],
  ['merges', (i) => `q${i}: {<<: *row}`],
])('aliases of %s cannot make a table of any size', (_, line) => {
  const states = Array.from({ length: 60 }, (_, i) => `\n  ${line(i)}`).join('');
  expect(() => machineOf(`\n  s: &row {&list [a, b]: R, c: R, d: R}${states}`, { maxSize: 100 })).toThrow(/100/);
});

test('a table that holds itself is refused', () => {
  expect(() => machineOf(' &all\n  s: *all')).toThrow('expected a symbol and its instruction');
});
