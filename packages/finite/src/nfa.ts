import { EPSILON } from '@stateproof/kernel';
import { readTuple, type FiniteDescription, type FiniteRule, type Nfa, type Rows } from './automaton.js';
import { NfaTable, NO_SYMBOL, RuleList } from './tables/nfa-table.js';
import { PairIndex } from './tables/pair-index.js';
import { StateNames } from './tables/state-names.js';
import { fromTuple } from './tables/values.js';

/** A nondeterministic finite automaton, with ε-rules. */
export function nfa<Q extends string, A extends string, S extends string, F extends string, const R extends Rows>(
  description: FiniteDescription<Q, A, S, F, R, '' | 'ε' | 'λ'>,
): Nfa {
  const tuple = readTuple('NFA', description);
  const { definition, start, isFinal } = tuple;
  const [states, alphabet] = [tuple.states.list, tuple.alphabet.list];
  const seen = new PairIndex();
  const numbered = new RuleList();
  const rules: FiniteRule[] = [];

  tuple.eachRule((from, symbol, to) => {
    if (seen.intern(from * (alphabet.length + 1) + symbol, to) < rules.length) return;
    numbered.add(from, symbol, to);
    rules.push([states[from], symbol === NO_SYMBOL ? EPSILON : alphabet[symbol], states[to]]);
  });
  definition.finish();
  return fromTuple(
    'nfa',
    tuple,
    rules,
    new NfaTable({ alphabet, start, isFinal, names: StateNames.of(states) }, numbered),
  );
}
