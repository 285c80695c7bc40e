/** The same machine with no state named as in `avoid`. Only the names that clash change. */
import { distinctNames } from '@stateproof/kernel';
import type { FiniteAutomaton } from '../automaton.js';
import { dfa } from '../dfa.js';
import { nfa } from '../nfa.js';

export function renameStates<M extends FiniteAutomaton>(m: M, avoid: Iterable<string> = m.states): M {
  const states = distinctNames(m.states, avoid);
  const renaming = new Map(m.states.map((state, i) => [state, states[i]]));
  const renamed = (state: string): string => renaming.get(state) ?? state;
  return (m.kind === 'dfa' ? dfa : nfa)({
    states,
    alphabet: m.alphabet,
    start: renamed(m.start),
    finals: m.finals.map(renamed),
    rules: m.rules.map(([from, symbol, to]) => [renamed(from), symbol, renamed(to)]),
  }) as M;
}
