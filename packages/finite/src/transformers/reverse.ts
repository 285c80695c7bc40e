/** Reversal. Turn every rule round, guess the final state in which the run ended, and walk back to the start. O(|M|). */
import type { FiniteAutomaton, Nfa } from '../automaton.js';
import { nfaTableOf } from '../compile.js';
import { NfaBuilder } from '../tables/nfa-builder.js';

export function reverse(m: FiniteAutomaton): Nfa {
  const result = new NfaBuilder(m.alphabet);
  const start = result.freshState('start');
  const turned = result.copy(nfaTableOf(m).turned());
  result.link([start], turned.finals);
  return result.build(start, [turned.start]);
}
