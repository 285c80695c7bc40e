import fc from 'fast-check';
import { expect } from 'vitest';
import * as s from 'stateproof';
import { property } from '../../../test/property.js';

const leaves = ({ symbol, children }) => (children ? children.flatMap(leaves) : [symbol]);
const count = (word, symbol) => word.filter((x) => x === symbol).length;
/** Rows of these are long and very ambiguous, which is where waiters are kept as bit sets. */
const pieces = fc.array(fc.constantFrom('ab', 'ab', 'ba', 'ab', 'aabb'), { minLength: 60, maxLength: 90 });

property(
  'a long word of an ambiguous grammar gets the verdict of a count, and a tree of itself',
  [pieces, fc.nat(200), fc.constantFrom('', '', 'a', 'b', 'ba')],
  (row, at, extra) => {
    const word = [...row.join('')].toSpliced(at, 0, ...extra);
    const excess = count(word, 'a') - count(word, 'b');
    for (const [text, isIn] of [
      ['S -> SS | aSb | bSa | ε', excess === 0],
      ['S -> EaE | SS; E -> EaEbE | EbEaE | ε', excess > 0],
    ] as const) {
      const { verdict, tree } = s.derive(s.cfg(text), word);
      expect([verdict, tree && leaves(tree)]).toEqual(isIn ? ['accept', word] : ['reject', undefined]);
    }
  },
  0.3,
);
