/**
 * A set of tuples of naturals, as a DFA that reads them in binary.
 *
 * Write the numbers under one another, lowest bit first, and pad them with zeros to one length. For x = 6 and y = 3:
 *
 *   x   0 1 1 0
 *   y   1 1 0 0
 *
 * The DFA reads column after column, and each column from the top, one bit at a time. So its states come in layers, one for
 * each variable, and a state has two moves however many variables there are. Padding never changes its verdict.
 */

/** @internal */
export interface Relation {
  /** In increasing order. */
  readonly variables: readonly number[];
  /** `layers[i][2 * state + bit]` is a state of the next layer. The first follows the last, and its state 0 is the start. */
  readonly layers: readonly (readonly number[])[];
  /** For the states of the first layer. */
  readonly finals: readonly boolean[];
}

export type Layer = Relation['layers'][number];

/** The relation on no variables: true or false. */
export const constant = (holds: boolean): Relation => ({ variables: [], layers: [], finals: [holds] });

export const statesIn = (layer: Layer): number => layer.length / 2;

/** The state of the next layer that a bit leads to. */
export const move = (layer: Layer, state: number, bit: number): number => layer[2 * state + bit];
