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
 * The header of each step follows one example, reversal. Its theorem is { w^R | w ∈ L } over {a, b}, and its
 * construction turns every rule round:
 *
 *   start: 'new',
 *   epsilon: (q) => (q === 'new' ? m.states.filter((p) => m.isFinal(p)) : []),
 *   next: (q, a) => (q === 'new' ? [] : m.states.filter((p) => m.same(m.next(p, a), q))),
 *   isFinal: (q) => q !== 'new' && m.same(q, m.start),
 *
 * Both sides turn out to say "accept ab if ba is in L", and the like for every other input.
 *
 * Equality of transducers is undecidable, so any step may give up. Steps 2 and 4, which can take exponential time, share
 * one budget. Nothing in the cost depends on the size of a DFA, since none is looked at.
 */
import type { Dfa } from '@stateproof/finite';
import type { Word } from '@stateproof/kernel';
import { Budget } from '@stateproof/kernel/internal';
import { groupsOf } from './2-tracks.js';
import type { Compiled } from './3-theorem.js';
import { Comparison } from './4-compare.js';
import { suspectsFor } from './5-refute.js';
import { checkedShapes } from './checked-shapes.js';
import { GiveUp } from './give-up.js';

const STEPS = 2_500_000;
const LONGEST_LEAD = 12;

/**
 * `description` is the result of step 1, and `theorem` that of step 3. This yields operands on which the construction
 * may be wrong, for the caller to try. It returns true for a proof, or else the reason why there is none.
 */
export function* prove(
  description: unknown,
  theorem: Compiled | GiveUp,
  alphabet: Word,
  operands: number,
): Generator<readonly Dfa[], true | string, void> {
  if (theorem instanceof GiveUp) return theorem.message;
  const budget = new Budget(STEPS, () => new GiveUp('the search for a proof ran out of steps'));
  const triedGaps = new Set<string>();
  try {
    const shapes = checkedShapes(description, alphabet, operands);
    const groups = groupsOf(shapes, operands, theorem.hasCuts, budget);
    const comparison = new Comparison(groups, theorem, budget);
    for (let lead = 0; lead <= LONGEST_LEAD; lead++) {
      const gaps = comparison.gapsWithin(lead);
      if (gaps.length === 0) return true;
      for (const gap of gaps) {
        const key = JSON.stringify(gap);
        if (triedGaps.has(key)) continue;
        triedGaps.add(key);
        yield* suspectsFor(gap, alphabet, operands);
      }
    }
    return 'its runs could not be matched with those of the theorem';
  } catch (error) {
    if (error instanceof GiveUp) return error.message;
    throw error;
  }
}
