/** What the constructions that keep the language ensure of their results. Without this, the identity would do. */
import { EPSILON } from '@stateproof/kernel';
import type { Dfa, FiniteAutomaton } from './automaton.js';
import { isDeterministic } from './observers/determinism.js';
import { isMinimal } from './observers/minimality.js';
import { trim } from './transformers/trim.js';

export const deterministic = (m: FiniteAutomaton): true | string =>
  isDeterministic(m) || 'The result is not deterministic.';

export const minimal = (m: Dfa): true | string =>
  isMinimal(m) || 'The result is not minimal: some of its states can be merged or dropped.';

export const complete = (m: Dfa): true | string =>
  m.rules.length === m.states.length * m.alphabet.length || 'The result lacks a rule for some state and symbol.';

export const noEpsilonRules = (m: FiniteAutomaton): true | string =>
  m.rules.every(([, symbol]) => symbol !== EPSILON) || 'The result has an ε-rule.';

export const trimmed = (m: FiniteAutomaton): true | string =>
  trim(m).states.length === m.states.length || 'The result has a state that lies on no path to a final one.';
