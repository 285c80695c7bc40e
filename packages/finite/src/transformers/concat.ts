/** Concatenation: L(A) L(B). Wherever A could accept, guess that B's part of the word begins. O(|A| + |B|). */
import { alphabetOf } from '@stateproof/kernel';
import type { FiniteAutomaton, Nfa } from '../automaton.js';
import { nfaTableOf } from '../compile.js';
import { NfaBuilder } from '../tables/nfa-builder.js';

export function concat(a: FiniteAutomaton, b: FiniteAutomaton): Nfa {
  const result = new NfaBuilder(alphabetOf(a, b));
  const first = result.copy(nfaTableOf(a));
  const second = result.copy(nfaTableOf(b));
  result.link(first.finals, [second.start]);
  return result.build(first.start, second.finals);
}
