/**
 * Minimizes a relation's DFA, by Moore's refinement. Begin with two blocks, the final states and the others. Each round
 * looks one more column ahead, and splits the blocks whose states that tells apart. When a round splits none, no word can.
 *
 * A round is linear in the states, and there are at most as many rounds as states in the first layer.
 */
import { constant, move, statesIn, type Layer, type Relation } from './relation.js';

/** A partition of one layer's states. Its blocks are numbered as they are first met, so the start is in block 0. */
interface Partition {
  readonly blockOf: readonly number[];
  /** The layer with one state for each block. */
  readonly merged: Layer;
}

export function minimal({ variables, layers, finals }: Relation): Relation {
  let blockOf: readonly number[] = finals.map((isFinal) => (isFinal === finals[0] ? 0 : 1));
  let blocks = blockOf.includes(1) ? 2 : 1;
  if (blocks === 1) return constant(finals[0]);
  for (;;) {
    const merged: Layer[] = [];
    for (let layer = layers.length - 1; layer >= 0; layer--) {
      const partition = partitionOf(layers[layer], blockOf, layer === 0 ? finals : undefined);
      merged.unshift(partition.merged);
      blockOf = partition.blockOf;
    }
    // A round that splits no block numbers them as before, so the last layer's moves fit the first layer.
    if (statesIn(merged[0]) === blocks) return { variables, layers: merged, finals: finalBlocks(blockOf, finals) };
    blocks = statesIn(merged[0]);
  }
}

/** Two states share a block if each bit takes them to one block of the next layer, and both or neither are final. */
function partitionOf(layer: Layer, blockAhead: readonly number[], finals?: readonly boolean[]): Partition {
  const blocks = new Map<number, number>();
  const blockOf: number[] = [];
  const merged: number[] = [];
  for (let state = 0; state < statesIn(layer); state++) {
    const onZero = blockAhead[move(layer, state, 0)];
    const onOne = blockAhead[move(layer, state, 1)];
    // All three facts in one number, which is quicker to look up than a string.
    const signature = 2 * (onZero * blockAhead.length + onOne) + (finals?.[state] ? 1 : 0);
    let block = blocks.get(signature);
    if (block === undefined) {
      block = blocks.size;
      blocks.set(signature, block);
      merged.push(onZero, onOne);
    }
    blockOf.push(block);
  }
  return { blockOf, merged };
}

function finalBlocks(blockOf: readonly number[], finals: readonly boolean[]): boolean[] {
  const isFinal: boolean[] = [];
  for (let state = 0; state < finals.length; state++) isFinal[blockOf[state]] = finals[state];
  return isFinal;
}
