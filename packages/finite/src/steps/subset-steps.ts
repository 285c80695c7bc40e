/** The steps of the subset construction, for whoever watches it. */
import { quote, type Context } from '@stateproof/kernel';
import { NOWHERE, type DfaTable } from '../tables/dfa-table.js';
import type { Subsets } from '../tables/subsets.js';
import { fromTable } from '../tables/values.js';

/** Reports the start, and returns a function that reports a state whose rules are known. Nothing, if nobody watches. */
export function subsetSteps(
  subsets: Subsets,
  { onStep }: Context = {},
): ((state: number, rows: Int32Array) => void) | undefined {
  if (!onStep) return undefined;
  const soFar = (rows: Int32Array): DfaTable => {
    const next = new Int32Array(subsets.size * subsets.nfa.alphabet.length).fill(NOWHERE);
    next.set(rows);
    return subsets.withRules(next);
  };
  const start = fromTable(soFar(new Int32Array()));
  onStep({ note: `Start in ${start.start}, the ε-closure of the start state.`, partial: start });
  return (state, rows) => {
    const table = soFar(rows);
    const partial = fromTable(table);
    const moves = table.alphabet.map((a, symbol) => `on ${quote(a)} to ${partial.states[table.step(state, symbol)]}`);
    onStep({ note: `${partial.states[state]} goes ${moves.join(', ') || 'nowhere'}.`, partial });
  };
}
