/** Drops the states that lie on no path from the start state to a final one. The start state always stays. O(|M|). */
import type { FiniteAutomaton } from '../automaton.js';
import { nfaTableOf } from '../compile.js';
import { DfaTable } from '../tables/dfa-table.js';
import { NfaTable, RuleList } from '../tables/nfa-table.js';
import { usefulStates } from '../tables/reach.js';
import { StateNames } from '../tables/state-names.js';
import { fromTable } from '../tables/values.js';

export function trim<M extends FiniteAutomaton>(m: M): M {
  const table = nfaTableOf(m);
  const useful = usefulStates(table);
  const isKept = (_: unknown, state: number): boolean => useful[state] === 1 || state === table.start;
  let kept = 0;
  const renumbered = Int32Array.from(useful, (_, state) => (isKept(_, state) ? kept++ : -1));

  const rules = new RuleList();
  table.eachRule(
    (from, symbol, to) => useful[from] && useful[to] && rules.add(renumbered[from], symbol, renumbered[to]),
  );
  const frame = {
    alphabet: table.alphabet,
    start: renumbered[table.start],
    isFinal: table.isFinal.filter(isKept),
    names: StateNames.from([table.names], (named) => named.filter(isKept)),
  };
  return fromTable(m.kind === 'dfa' ? DfaTable.of(frame, rules) : new NfaTable(frame, rules)) as M;
}
