import fc from 'fast-check';
import { expect } from 'vitest';
import { anyTm, machines } from '../../../test/generators/turing.js';
import { naiveBranches } from '../../../test/oracles/turing.js';
import { wordsUpTo } from '../../../test/oracles/words.js';
import { property } from '../../../test/property.js';
import { everyBranch } from '../src/observers/every-branch.js';

const written = (cells, blank) => cells.join(' ').replace(new RegExp(`^(${blank} ?)+|( ?${blank})+$`, 'g'), '');

property(
  'says whether every branch halts, and where those that accept end',
  [fc.oneof(anyTm, machines({ tapes: 2 }))],
  (m) => {
    for (const word of wordsUpTo(2, m.alphabet)) {
      const naive = naiveBranches(m, word);
      const found = everyBranch(m, word, { maxSteps: 20_000 });
      if (naive.halts) {
        expect(found).toMatchObject({ halts: true, isComplete: true });
        const tapes = (ends) => new Set(ends.map(({ tape }) => written(tape, m.blank)));
        expect(tapes([...found.accepting])).toEqual(tapes(naive.accepting));
      } else if (naive.isDeep) expect(found.halts).not.toBe(true);
    }
  },
  2,
);
