/** Difference: L(A) − L(B) is L(A) ∩ (Σ* − L(B)), where Σ holds the symbols of both. The result has A's kind. */
import type { Limits } from '@stateproof/kernel';
import type { FiniteAutomaton } from '../automaton.js';
import { complement } from './complement.js';
import { intersect } from './intersect.js';

export function difference<M extends FiniteAutomaton>(a: M, b: FiniteAutomaton, limits?: Limits): M {
  return intersect(a, complement(b, { ...limits, alphabet: a.alphabet }), limits) as M;
}
