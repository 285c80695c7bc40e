/**
 * Kleene star: L(M)*.
 *
 * Every round through M begins and ends in one fresh state, the only final one. M's own start state cannot play
 * that part, because a word may pass through it in the middle of a round. O(|M|).
 */
import type { FiniteAutomaton, Nfa } from '../automaton.js';
import { nfaTableOf } from '../compile.js';
import { NfaBuilder } from '../tables/nfa-builder.js';

export function star(m: FiniteAutomaton): Nfa {
  const result = new NfaBuilder(m.alphabet);
  const hub = result.freshState('start');
  const round = result.copy(nfaTableOf(m));
  result.link([hub], [round.start]);
  result.link(round.finals, [hub]);
  return result.build(hub, [hub]);
}
