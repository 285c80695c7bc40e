/**
 * The subset construction (Rabin and Scott).
 *
 * After a word, the DFA is in the set of all the states that the NFA could be in. Only sets that some word
 * reaches are built, the empty one included, so the result is complete. O(2ⁿ) at worst.
 */
import type { Context } from '@stateproof/kernel';
import type { Dfa, FiniteAutomaton } from '../automaton.js';
import { nfaTableOf, tableOf } from '../compile.js';
import { subsetSteps } from '../steps/subset-steps.js';
import { DfaTable } from '../tables/dfa-table.js';
import { exploreDfa } from '../tables/explore.js';
import type { NfaTable } from '../tables/nfa-table.js';
import { StateLimit } from '../tables/state-limit.js';
import { Subsets } from '../tables/subsets.js';
import { fromTable } from '../tables/values.js';

export function determinize(m: FiniteAutomaton, context?: Context): Dfa {
  return fromTable(subsetConstruction(nfaTableOf(m), context));
}

/** The table of `m` if it is a DFA, and otherwise that of its subset construction. */
export function dfaTableOf(m: FiniteAutomaton, context?: Context): DfaTable {
  const table = tableOf(m);
  return table instanceof DfaTable ? table : subsetConstruction(table, { maxStates: context?.maxStates });
}

function subsetConstruction(nfa: NfaTable, context?: Context): DfaTable {
  const subsets = new Subsets(nfa, new StateLimit('The subset construction', context), true);
  const next = (subset: number, symbol: number): number => subsets.after(subset, symbol);
  return subsets.withRules(exploreDfa(subsets, nfa.alphabet.length, next, subsetSteps(subsets, context)));
}
