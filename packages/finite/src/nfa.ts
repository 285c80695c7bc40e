import { readTuple, type FiniteDescription, type Nfa, type Rows } from './automaton.js';
import { NfaTable, RuleList } from './tables/nfa-table.js';
import { PairIndex } from './tables/pair-index.js';
import { StateNames } from './tables/state-names.js';
import { fromTuple } from './tables/values.js';

/** A nondeterministic finite automaton, with ε-rules. */
export function nfa<Q extends string, A extends string, S extends string, F extends string, const R extends Rows>(
  description: FiniteDescription<Q, A, S, F, R, '' | 'ε' | 'λ'>,
): Nfa {
  const tuple = readTuple('NFA', description);
  const { definition, start, isFinal } = tuple;
  const states = tuple.states.list;
  const alphabet = tuple.alphabet.list;
  const seen = new PairIndex();
  const rules = new RuleList();

  tuple.eachRule((from, symbol, to) => {
    const isNew = seen.intern(from * (alphabet.length + 1) + symbol, to) === rules.size;
    if (isNew) rules.add(from, symbol, to);
  });
  definition.finish();
  const table = new NfaTable({ alphabet, start, isFinal, names: StateNames.of(states) }, rules);
  return fromTuple(tuple, rules, table) as Nfa;
}
