/**
 * L(A) ⊆ L(B), by antichains (De Wulf, Doyen, Henzinger and Raskin), with neither machine determinized.
 *
 * Search breadth-first for a pair (p, S) where a word leads A to the final state p, and B to a set S with no final
 * state. Whatever escapes from S also escapes from a subset of S. So (p, S) is dropped when some (p, S′) with
 * S′ ⊆ S is reached by a word that is no longer, and the word found is still a shortest one.
 */
import type { Word } from '@stateproof/kernel';
import { NO_SYMBOL, type NfaTable } from '../tables/nfa-table.js';
import { PairIndex } from '../tables/pair-index.js';
import { usefulStates } from '../tables/reach.js';
import { ROOT, SearchTree } from '../tables/search-tree.js';
import type { StateLimit } from '../tables/state-limit.js';
import { StateSet } from '../tables/state-set.js';
import { SubsetAutomaton } from '../tables/subset-automaton.js';

/** How many sets are kept for each state to drop others by. Dropping is optional, and comparing is not free. */
const ANTICHAIN_WIDTH = 48;

/** A shortest word that `a` accepts and `b` rejects. They have one alphabet. */
export function shortestEscape(a: NfaTable, b: NfaTable, limit: StateLimit): Word | undefined {
  const useful = usefulStates(a);
  const sets = new SubsetAutomaton(b, limit);
  const antichains = new Antichains(sets);
  const pairs = new PairIndex();
  const tree = new SearchTree();
  const reach = (p: number, set: number, parent: number, symbol: number): void => {
    if (useful[p] && pairs.intern(p, set) === tree.size) tree.add(parent, symbol);
    limit.check(pairs.size);
  };

  reach(a.start, sets.start, ROOT, NO_SYMBOL);
  for (let next = 0; next < pairs.size;) {
    // All the pairs that words of one length reach. Small sets go first, to drop the most.
    for (let pair = next; pair < pairs.size; pair++) {
      if (a.isFinal[pairs.left(pair)] && !sets.accepts(pairs.right(pair))) return tree.wordTo(pair, a.alphabet);
      for (const to of a.on(pairs.left(pair), NO_SYMBOL)) reach(to, pairs.right(pair), pair, NO_SYMBOL);
    }
    const level = Array.from({ length: pairs.size - next }, (_, i) => next + i);
    level.sort((x, y) => antichains.sizeOf(pairs.right(x)) - antichains.sizeOf(pairs.right(y)));
    next = pairs.size;

    for (const pair of level) {
      const p = pairs.left(pair);
      const set = pairs.right(pair);
      if (!antichains.admit(p, set)) continue;
      for (let symbol = 0; symbol < a.alphabet.length; symbol++) {
        for (let i = a.begin(p, symbol); i < a.end(p, symbol); i++)
          reach(a.targets[i], sets.step(set, symbol), pair, symbol);
      }
    }
  }
  return undefined;
}

/** For each state of A, sets of B's states that it has been explored with. */
class Antichains {
  private readonly kept = new Map<number, number[]>();
  private readonly members: StateSet;

  constructor(private readonly sets: SubsetAutomaton) {
    this.members = new StateSet(sets.nfa.size);
  }

  sizeOf(set: number): number {
    return this.sets.subsets.end(set) - this.sets.subsets.begin(set);
  }

  /** Whether (p, set) still needs exploring. */
  admit(p: number, set: number): boolean {
    const { subsets } = this.sets;
    const kept = this.kept.get(p) ?? [];
    this.members.clear();
    for (let i = subsets.begin(set); i < subsets.end(set); i++) this.members.add(subsets.pool.items[i]);
    if (kept.some((smaller) => subsets.isWithin(smaller, this.members))) return false;
    if (kept.length === ANTICHAIN_WIDTH) {
      const largest = kept.reduce((x, y) => (this.sizeOf(y) > this.sizeOf(x) ? y : x));
      kept.splice(kept.indexOf(largest), 1);
    }
    kept.push(set);
    this.kept.set(p, kept);
    return true;
  }
}
