import { quote } from '@stateproof/kernel';
import { readTuple, type Dfa, type FiniteDescription, type Rows } from './automaton.js';
import { DfaTable, NOWHERE } from './tables/dfa-table.js';
import { newCells } from './tables/frame.js';
import { NO_SYMBOL, RuleList } from './tables/nfa-table.js';
import { StateNames } from './tables/state-names.js';
import { fromTuple } from './tables/values.js';

/** A deterministic finite automaton. It may be partial: a missing rule rejects. */
export function dfa<Q extends string, A extends string, S extends string, F extends string, const R extends Rows>(
  description: FiniteDescription<Q, A, S, F, R>,
): Dfa {
  const tuple = readTuple('DFA', description);
  const { definition, start, isFinal } = tuple;
  const states = tuple.states.list;
  const alphabet = tuple.alphabet.list;
  const next = newCells(states.length, alphabet.length).fill(NOWHERE);
  const ruleAt = newCells(states.length, alphabet.length);
  const rules = new RuleList();

  tuple.eachRule((from, symbol, to, index) => {
    const cell = from * alphabet.length + symbol;
    if (symbol === NO_SYMBOL) {
      definition.fault('rules', 'a DFA has no ε-rules. Make it an NFA to use them.');
    } else if (next[cell] === NOWHERE) {
      next[cell] = to;
      ruleAt[cell] = index;
      rules.add(from, symbol, to);
    } else if (next[cell] !== to) {
      const earlier = `${states[from]} already goes to ${states[next[cell]]} on ${quote(alphabet[symbol])}`;
      definition.fault('rules', `${earlier} (rules[${ruleAt[cell]}]). A DFA has one rule per state and symbol.`);
    }
  });
  definition.finish();
  const table = new DfaTable({ alphabet, start, isFinal, names: StateNames.of(states) }, next);
  return fromTuple(tuple, rules, table) as Dfa;
}
