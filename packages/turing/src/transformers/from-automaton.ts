/** A finite automaton is a Turing machine that only moves right, and decides at the first blank. O(|M|). */
import { removeEpsilon, type FiniteAutomaton } from '@stateproof/finite';
import { BLANK, freshName, RIGHT, STAY, type Limits } from '@stateproof/kernel';
import { tm } from '../constructors.js';
import type { Tm, TmRule } from '../kinds.js';

export function fromAutomaton(given: FiniteAutomaton, limits?: Limits): Tm {
  // An ε-cycle would become a branch that never halts.
  const m = removeEpsilon(given, limits);
  const accept = freshName('accept', m.states);
  const blank = freshName(BLANK, m.alphabet);
  const rules = [
    ...m.rules.map(([from, a, to]): TmRule => [from, a, to, a, RIGHT]),
    ...m.finals.map((q): TmRule => [q, blank, accept, blank, STAY]),
  ];
  return tm({ states: [...m.states, accept], alphabet: m.alphabet, start: m.start, finals: [accept], blank, rules });
}
