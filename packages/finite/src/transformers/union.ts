/** Union: L(A) ∪ L(B). A fresh start state guesses which machine to run. O(|A| + |B|). */
import { alphabetOf } from '@stateproof/kernel';
import type { FiniteAutomaton, Nfa } from '../automaton.js';
import { nfaTableOf } from '../compile.js';
import { NfaBuilder } from '../tables/nfa-builder.js';

export function union(a: FiniteAutomaton, b: FiniteAutomaton): Nfa {
  const result = new NfaBuilder(alphabetOf(a, b));
  const start = result.freshState('start');
  const left = result.copy(nfaTableOf(a));
  const right = result.copy(nfaTableOf(b));
  result.link([start], [left.start, right.start]);
  return result.build(start, [...left.finals, ...right.finals]);
}
