/**
 * Removes ε-rules, and keeps the states.
 *
 * A state takes over the rules and the finality of every state in its ε-closure. O(n · |M|).
 */
import type { Limits } from '@stateproof/kernel';
import type { FiniteAutomaton, Nfa } from '../automaton.js';
import { nfaTableOf } from '../compile.js';
import { NfaTable, RuleList } from '../tables/nfa-table.js';
import { StateLimit } from '../tables/state-limit.js';
import { StateSet } from '../tables/state-set.js';
import { fromTable } from '../tables/values.js';

export function removeEpsilon(m: FiniteAutomaton, limits?: Limits): Nfa {
  const table = nfaTableOf(m);
  const limit = new StateLimit('Removing ε-rules', limits);
  const [closure, targets] = [new StateSet(table.size), new StateSet(table.size)];
  const isFinal = new Uint8Array(table.size);
  const rules = new RuleList();
  for (let state = 0, work = 0; state < table.size; state++) {
    closure.clear();
    closure.add(state);
    table.close(closure);
    isFinal[state] = Number(closure.meets(table.isFinal));
    for (let symbol = 0; symbol < table.alphabet.length; symbol++) {
      targets.clear();
      for (const via of closure.toArray()) {
        for (let i = table.begin(via, symbol); i < table.end(via, symbol); i++) targets.add(table.targets[i]);
      }
      for (const to of targets.toArray()) rules.add(state, symbol, to);
    }
    limit.check(0, (work += closure.size) + 3 * rules.size);
  }
  return fromTable(new NfaTable({ ...table, isFinal }, rules));
}
