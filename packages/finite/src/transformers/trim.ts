/** Drops the states that lie on no path from the start state to a final one. The start state always stays. O(|M|). */
import type { FiniteAutomaton } from '../automaton.js';
import { nfaTableOf } from '../compile.js';
import { DfaTable } from '../tables/dfa-table.js';
import { Renumbering } from '../tables/explore.js';
import { NfaTable, RuleList } from '../tables/nfa-table.js';
import { usefulStates } from '../tables/reach.js';
import { StateNames } from '../tables/state-names.js';
import { fromTable } from '../tables/values.js';

export function trim<M extends FiniteAutomaton>(m: M): M {
  const table = nfaTableOf(m);
  const isUseful = usefulStates(table);
  const kept = new Renumbering(table.size);
  for (let state = 0; state < table.size; state++) if (isUseful[state] || state === table.start) kept.of(state);

  const rules = new RuleList();
  table.eachRule((from, symbol, to) => {
    if (isUseful[from] && isUseful[to]) rules.add(kept.of(from), symbol, kept.of(to));
  });
  const states = kept.old.subarray(0, kept.size);
  const frame = {
    alphabet: table.alphabet,
    start: kept.of(table.start),
    isFinal: new Uint8Array(kept.size).map((_, state) => table.isFinal[states[state]]),
    names: StateNames.from([table.names], (named) => Array.from(states, (state) => named[state])),
  };
  return fromTable(m.kind === 'dfa' ? DfaTable.of(frame, rules) : new NfaTable(frame, rules)) as M;
}
