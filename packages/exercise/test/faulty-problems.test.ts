/** The instructor's own mistakes. */
import { expect, test } from 'vitest';
import * as s from 'stateproof';
import { anbnPda } from '../../../test/generators/pushdown.js';
import { anbn, nfa } from './examples.js';
import { markOf } from './marking.js';

const looping = s.tm({
  states: ['p', 'h'],
  alphabet: ['a'],
  start: 'p',
  finals: ['h'],
  accept: 'h',
  rules: [['p', '_', 'p', '_', 'R']],
});

test.each([
  [{ wordsOf: s.regex('a|b'), count: 3 }, 'too few: 2'],
  [{ wordsOf: (word) => word.length === 40, alphabet: ['a', 'b'] }, 'list them as solution'],
  [{ wordsOf: () => true }, 'needs an alphabet'],
  [{ wordsOf: anbn, count: 0 }, 'above 0'],
  [{ wordsOf: anbn, solution: 'ba' }, 'the solution does not earn full marks'],
  [{ separates: [s.regex('a*'), s.regex('a*a*')] }, 'are equal'],
  [{ separates: [anbn, s.convert(anbn, 'pda')] }, 'equal'],
  [{ separates: [anbn] }, 'two languages'],
  [{ ambiguous: anbn }, 'has two parse trees'],
  [{ ambiguous: nfa }, 'only a context-free grammar'],
  [{ derivation: { grammar: anbn, word: 'aab' } }, 'does not derive "aab"'],
  [{ derivation: { grammar: anbn, word: 'ab', order: 'left' } }, '"leftmost" or "rightmost"'],
  [{ derivation: { grammar: anbn, word: 'ab', ordre: 'leftmost' } }, 'order?'],
  [{ runOf: { machine: nfa, word: 'abc' } }, '"c"'],
  [{ runOf: { machine: anbn, word: 'ab' } }, 'has no run'],
  [{ runOf: { machine: looping, word: '' } }, 'no run on ε'],
  [{ subsetsOf: anbnPda }, 'needs an NFA'],
  [{ notRegular: s.regex('a*') }, 'no proof can be right'],
  [{ notContextFree: anbn }, 'no proof can be right'],
  [{ check: () => 'No.', solution: nfa }, 'the solution does not earn full marks: No.'],
  [{ check: (x) => x.nothing.here, solution: nfa }, 'the check throws'],
  [{ check: () => undefined, solution: nfa }, 'must return true or a sentence'],
  [{ check: () => true }, 'needs a solution'],
])("the instructor's mistake %# stops the marking", (problem, message) => {
  expect(() => markOf(problem, 'ab')).toThrow(message);
});
