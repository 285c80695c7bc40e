/** Builds a relation's DFA from its start, its moves and its final states as they are written on paper. */
import type { Budget } from '@stateproof/kernel/internal';
import { minimal } from './minimal.js';
import { constant, statesIn, type Relation } from './relation.js';

export interface Blueprint<State> {
  readonly start: State;
  readonly next: (state: State, layer: number, bit: number) => State;
  readonly isFinal: (state: State) => boolean;
  /** Equal for equal states. Default: the state itself. */
  readonly keyOf?: (state: State) => unknown;
}

/** The minimal DFA for the states that a blueprint reaches. Each of those costs one step of the budget. */
export function relationOf<State>(
  variables: readonly number[],
  { start, next, isFinal, keyOf = (state) => state }: Blueprint<State>,
  budget: Budget,
): Relation {
  if (variables.length === 0) return constant(isFinal(start));
  // Each of these has an entry for each layer.
  const states = variables.map((): State[] => []);
  const numbers = variables.map(() => new Map<unknown, number>());
  const layers = variables.map((): number[] => []);

  function numberOf(layer: number, state: State): number {
    const key = keyOf(state);
    const known = numbers[layer].get(key);
    if (known !== undefined) return known;
    const number = states[layer].length;
    states[layer].push(state);
    numbers[layer].set(key, number);
    return number;
  }

  /** Gives moves to the states of the layer that have none yet. */
  function expand(layer: number): void {
    const waiting = states[layer].slice(statesIn(layers[layer]));
    const following = (layer + 1) % layers.length;
    budget.spend(waiting.length);
    for (const state of waiting) {
      const onZero = numberOf(following, next(state, layer, 0));
      const onOne = numberOf(following, next(state, layer, 1));
      layers[layer].push(onZero, onOne);
    }
  }

  numberOf(0, start);
  while (statesIn(layers[0]) < states[0].length) {
    for (let layer = 0; layer < layers.length; layer++) expand(layer);
  }
  return minimal({ variables, layers, finals: states[0].map(isFinal) });
}
