/** A PDA for a grammar or a finite automaton. O(|G|). */
import type { FiniteAutomaton } from '@stateproof/finite';
import { toCfg, type ContextFree } from '@stateproof/grammar';
import { EPSILON } from '@stateproof/kernel';
import { pda, type Pda, type PdaRule } from '../pda.js';

/** The stack holds what is left of a leftmost derivation. A nonterminal on top is expanded, and a terminal is matched. */
export function toMachine(given: ContextFree): Pda {
  const g = toCfg(given);
  return pda({
    states: ['start', 'loop'],
    alphabet: g.alphabet,
    stackAlphabet: [...g.nonterminals, ...g.alphabet],
    start: 'start',
    finals: ['loop'],
    rules: [
      ['start', EPSILON, [], 'loop', [g.start]],
      ...g.rules.map(([left, right]): PdaRule => ['loop', EPSILON, [left], 'loop', right]),
      ...g.alphabet.map((a): PdaRule => ['loop', a, [a], 'loop', []]),
    ],
  });
}

/** A finite automaton is a PDA that ignores its stack. */
export function toPda(m: FiniteAutomaton): Pda {
  return pda({ ...m, stackAlphabet: [], rules: m.rules.map(([from, read, to]): PdaRule => [from, read, [], to, []]) });
}
