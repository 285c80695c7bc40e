/**
 * "There is an x": stop reading the bits of x, and guess them. That makes an NFA, which the subset construction turns
 * back into a DFA, at a cost that may be exponential.
 *
 * The x that fits may be longer than the other numbers: in "there is an x = 8y", it has three more bits than y. So a
 * state is also final if further columns, with zeros for the other variables, can lead from it to a final state.
 */
import type { Budget } from '@stateproof/kernel/internal';
import { relationOf } from './blueprint.js';
import { move, type Relation } from './relation.js';

/** Of one layer. */
type States = readonly number[];

export function projection(r: Relation, id: number, budget: Budget): Relation {
  const hidden = r.variables.indexOf(id);
  if (hidden < 0) return r;

  function read(states: States, layer: number, bits: readonly number[]): number[] {
    const reached = new Set<number>();
    for (const state of states) {
      for (const bit of bits) reached.add(move(r.layers[layer], state, bit));
    }
    budget.spend(states.length / 4);
    return [...reached];
  }
  const guess = (states: States): number[] => read(states, hidden, [0, 1]);

  function afterPadding(state: number): States {
    let states = [state];
    for (const layer of r.layers.keys()) states = layer === hidden ? guess(states) : read(states, layer, [0]);
    return states;
  }
  const padded = r.finals.map((_, state) => afterPadding(state));
  const finals = canReach(r.finals, padded);

  /** The hidden bit is guessed after the bit above it. If it is the top one, it is guessed before the bit below it. */
  function next(states: States, newLayer: number, bit: number): States {
    const layer = newLayer < hidden ? newLayer : newLayer + 1;
    const before = hidden === 0 && layer === 1 ? guess(states) : states;
    const reached = read(before, layer, [bit]);
    const after = hidden === layer + 1 ? guess(reached) : reached;
    return after.sort((a, b) => a - b);
  }
  const isFinal = (states: States): boolean => states.some((state) => finals[state]);
  return relationOf(r.variables.toSpliced(hidden, 1), { start: [0], next, isFinal, keyOf: String }, budget);
}

/** For each state: whether it is a goal, or leads to one. */
function canReach(isGoal: readonly boolean[], successors: readonly States[]): boolean[] {
  const reaches = [...isGoal];
  let hasGrown = true;
  while (hasGrown) {
    hasGrown = false;
    for (const [state, following] of successors.entries()) {
      if (reaches[state] || !following.some((other) => reaches[other])) continue;
      reaches[state] = true;
      hasGrown = true;
    }
  }
  return reaches;
}
