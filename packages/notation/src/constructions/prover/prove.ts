/**
 * Proves a construction for every DFA.
 *
 * A construction can learn of its operand only by asking whether certain words are in L. So whether it accepts a word w
 * comes down to a relation, which says for each w which words must be in L and which must not. The theorem is such a
 * relation too. If the two are equal, the construction is right, whatever L is and whatever DFA accepts it.
 *
 *   1. Run the construction on symbolic states, to get its moves.
 *   2. Follow the words that it feeds to the operands, to get its relation as finite transducers.
 *   3. Compile the theorem to finite transducers.
 *   4. Show that each side is included in the other.
 *   5. Where that fails, make DFAs on which the two should differ.
 *
 * Equality of transducers is undecidable, so any step may give up.
 */
import type { Dfa } from '@stateproof/finite';
import type { Word } from '@stateproof/kernel';
import { checkedShapes } from './1-shapes.js';
import { groupsOf } from './2-tracks.js';
import type { Compiled } from './3-theorem.js';
import { Comparison } from './4-compare.js';
import { suspectsFor } from './5-refute.js';
import { Budget, GiveUp } from './give-up.js';

const STEPS = 2_500_000;
const LONGEST_LEAD = 12;

export function* prove(
  description: unknown,
  theorem: Compiled | GiveUp,
  alphabet: Word,
  operands: number,
): Generator<readonly Dfa[], true | string, void> {
  if (theorem instanceof GiveUp) return theorem.message;
  const budget = new Budget(STEPS);
  const tried = new Set<string>();
  try {
    const groups = groupsOf(checkedShapes(description, alphabet, operands), operands, theorem.hasCuts, budget);
    const comparison = new Comparison(groups, theorem, budget);
    for (let lead = 0; lead <= LONGEST_LEAD; lead++) {
      const gaps = comparison.gapsWithin(lead);
      if (gaps.length === 0) return true;
      for (const gap of gaps) {
        if (tried.has(JSON.stringify(gap))) continue;
        tried.add(JSON.stringify(gap));
        yield* suspectsFor(gap, alphabet, operands);
      }
    }
    return 'its runs could not be matched with those of the theorem';
  } catch (error) {
    if (error instanceof GiveUp) return error.message;
    throw error;
  }
}
