/**
 * The subset construction (Rabin and Scott).
 *
 * After a word, the DFA is in the set of all the states that the NFA could be in. Only sets that some word
 * reaches are built, the empty one included, so the result is complete. O(2ⁿ) at worst.
 */
import { quote, type Context } from '@stateproof/kernel';
import type { Dfa, FiniteAutomaton } from '../automaton.js';
import { nfaTableOf, tableOf } from '../compile.js';
import { DfaTable, NOWHERE } from '../tables/dfa-table.js';
import type { NfaTable } from '../tables/nfa-table.js';
import { StateLimit } from '../tables/state-limit.js';
import { bracketed, StateNames } from '../tables/state-names.js';
import { SubsetAutomaton } from '../tables/subset-automaton.js';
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
  const subsets = new SubsetAutomaton(nfa, new StateLimit('The subset construction', context));
  context?.onStep?.(report(subsets));
  for (let subset = 0; subset < subsets.size; subset++) {
    for (let symbol = 0; symbol < nfa.alphabet.length; symbol++) subsets.step(subset, symbol);
    context?.onStep?.(report(subsets, subset));
  }
  return tabulate(subsets, subsets.next.toArray());
}

function tabulate({ nfa, subsets, start, size, isFinal }: SubsetAutomaton, next: Int32Array): DfaTable {
  const names = StateNames.from([nfa.names], (named) =>
    Array.from({ length: size }, (_, subset) => {
      const members = Array.from(subsets.members(subset).toSorted(), (state) => named[state]);
      return bracketed('{}', members, subset);
    }),
  );
  return new DfaTable({ alphabet: nfa.alphabet, start, isFinal: new Uint8Array(isFinal.toArray()), names }, next);
}

function report(subsets: SubsetAutomaton, explored?: number): { note: string; partial: Dfa } {
  const table = tabulate(
    subsets,
    subsets.next.toArray().map((to) => Math.max(to, NOWHERE)),
  );
  const partial = fromTable(table);
  if (explored === undefined) return { note: `Start in ${partial.start}, the ε-closure of the start state.`, partial };
  const moves = table.alphabet.map((a, symbol) => `on ${quote(a)} to ${partial.states[table.step(explored, symbol)]}`);
  return { note: `${partial.states[explored]} goes ${moves.join(', ') || 'nowhere'}.`, partial };
}
