/**
 * A set of tuples of naturals, as a DFA that reads them in binary.
 *
 * Write the numbers under one another, lowest bit first, and pad them with zeros to one length. The DFA reads column
 * after column, one bit at a time, so its states come in layers: one for each variable. Padding never changes its verdict.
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

export const constant = (holds: boolean): Relation => ({ variables: [], layers: [], finals: [holds] });

export interface Blueprint<State> {
  readonly start: State;
  readonly next: (state: State, layer: number, bit: number) => State;
  readonly isFinal: (state: State) => boolean;
  /** Equal for equal states. Default: the state itself. */
  readonly keyOf?: (state: State) => unknown;
}

/** The minimal DFA for the states that a blueprint reaches. `spend` is told of each. */
export function relationOf<State>(
  variables: readonly number[],
  { start, next, isFinal, keyOf = (state) => state }: Blueprint<State>,
  spend: (work: number) => void,
): Relation {
  if (variables.length === 0) return constant(isFinal(start));
  const states = variables.map((): State[] => []);
  const numbers = variables.map(() => new Map<unknown, number>());
  const layers = variables.map((): number[] => []);
  const numberOf = (layer: number, state: State): number => {
    const key = keyOf(state);
    let number = numbers[layer].get(key);
    if (number === undefined) numbers[layer].set(key, (number = states[layer].push(state) - 1));
    return number;
  };
  numberOf(0, start);
  while (layers[0].length < 2 * states[0].length) {
    layers.forEach((row, layer) => {
      spend(states[layer].length - row.length / 2);
      for (let i = row.length, end = 2 * states[layer].length; i < end; i++)
        row.push(numberOf((layer + 1) % layers.length, next(states[layer][i >> 1], layer, i & 1)));
    });
  }
  return minimal({ variables, layers, finals: states[0].map(isFinal) });
}

/** Moore's refinement. Each round looks one more column ahead, through the layers from the last to the first. */
function minimal({ variables, layers, finals }: Relation): Relation {
  let blocks = finals.map((isFinal) => Number(isFinal !== finals[0]));
  for (let count = blocks.includes(1) ? 2 : 1; ;) {
    const merged = layers.map((): number[] => []);
    let ahead = blocks;
    for (let layer = layers.length - 1; layer >= 0; layer--) {
      const row = layers[layer];
      const numbers = new Map<number, number>();
      const here = [] as number[];
      for (let state = 0; 2 * state < row.length; state++) {
        const zero = ahead[row[2 * state]];
        const one = ahead[row[2 * state + 1]];
        const key = 2 * (zero * ahead.length + one) + Number(layer === 0 && finals[state]);
        let number = numbers.get(key);
        if (number === undefined) {
          numbers.set(key, (number = numbers.size));
          merged[layer].push(zero, one);
        }
        here.push(number);
      }
      ahead = here;
    }
    // Blocks are numbered as they are first met, so a round that splits none gives the same numbers.
    if (merged[0].length === 2 * count) {
      const mergedFinals: boolean[] = [];
      blocks.forEach((block, state) => (mergedFinals[block] = finals[state]));
      return count === 1 ? constant(finals[0]) : { variables, layers: merged, finals: mergedFinals };
    }
    blocks = ahead;
    count = merged[0].length / 2;
  }
}
