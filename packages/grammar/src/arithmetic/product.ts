/**
 * "And" is the product construction: run both DFAs, and accept if both do. Each stands still while a bit is read that
 * belongs to none of its own variables. A layer has at most the product of their states.
 */
import type { Budget } from '@stateproof/kernel/internal';
import { relationOf } from './blueprint.js';
import { move, type Layer, type Relation } from './relation.js';

export function product(a: Relation, b: Relation, budget: Budget): Relation {
  if (a.variables.length === 0) return a.finals[0] ? b : a;
  if (b.variables.length === 0) return b.finals[0] ? a : b;
  const variables = [...new Set([...a.variables, ...b.variables])].sort((x, y) => x - y);
  const layersOfA = variables.map((id) => layerFor(a, id));
  const layersOfB = variables.map((id) => layerFor(b, id));

  // A pair of states is kept as one number, with two digits in a base that is greater than any state of b.
  const base = Math.max(...b.layers.map((layer) => layer.length));
  const pairOf = (p: number, q: number): number => p * base + q;
  const firstOf = (pair: number): number => Math.floor(pair / base);
  const secondOf = (pair: number): number => pair % base;

  function next(pair: number, layer: number, bit: number): number {
    const p = moveOrStay(layersOfA[layer], firstOf(pair), bit);
    const q = moveOrStay(layersOfB[layer], secondOf(pair), bit);
    return pairOf(p, q);
  }
  const isFinal = (pair: number): boolean => a.finals[firstOf(pair)] && b.finals[secondOf(pair)];
  return relationOf(variables, { start: pairOf(0, 0), next, isFinal }, budget);
}

/** There is none if the relation does not mention the variable. */
function layerFor({ variables, layers }: Relation, id: number): Layer | undefined {
  const layer = variables.indexOf(id);
  return layer < 0 ? undefined : layers[layer];
}

function moveOrStay(layer: Layer | undefined, state: number, bit: number): number {
  return layer ? move(layer, state, bit) : state;
}
