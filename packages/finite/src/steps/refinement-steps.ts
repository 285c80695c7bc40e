/** The steps of minimization, for whoever watches it. */
import { quote, type Context, type Step } from '@stateproof/kernel';
import { DfaTable, NOWHERE } from '../tables/dfa-table.js';
import type { Partition } from '../tables/partition.js';
import { bracketed, StateNames } from '../tables/state-names.js';
import { fromTable } from '../tables/values.js';

export interface RefinementSteps {
  /** The blocks may have split, by which states go into `splitter` on `symbol`. */
  readonly split: (splitter: Int32Array, symbol: number) => void;
  readonly end: (minimal: DfaTable) => void;
}

/** Reports the first two blocks, and returns the reporters of the later steps. Nothing, if nobody watches. */
export function refinementSteps(
  table: DfaTable,
  blocks: Partition,
  { onStep }: Context = {},
): RefinementSteps | undefined {
  if (!onStep) return undefined;
  let reported = blocks.size;
  onStep(report(table, blocks, 'Tell the final states from the others'));
  return {
    split(splitter, symbol) {
      if (blocks.size === reported) return;
      reported = blocks.size;
      const into = namesOf(table, splitter).join(',');
      onStep(report(table, blocks, `Split by which states go into {${into}} on ${quote(table.alphabet[symbol])}`));
    },
    end: (minimal) =>
      onStep({ note: 'No block splits further. Each reachable block becomes a state.', partial: fromTable(minimal) }),
  };
}

const namesOf = (table: DfaTable, states: Int32Array): string[] =>
  Array.from(states.toSorted(), (state) => table.names.list()[state]);

/** The blocks so far, with the rules on which all of a block's states agree. */
function report(table: DfaTable, { blockOf, states, begin, end, size }: Partition, reason: string): Step {
  const blocks = Array.from({ length: size }, (_, block) => states.slice(begin[block], end[block]));
  const names = StateNames.from([], () => blocks.map((block, i) => bracketed('{}', namesOf(table, block), i)));
  const next = Int32Array.from(
    blocks.flatMap((block) =>
      table.alphabet.map((_, symbol) => {
        const targets = block.map((state) => blockOf[table.step(state, symbol)]);
        return targets.every((target) => target === targets[0]) ? targets[0] : NOWHERE;
      }),
    ),
  );
  const isFinal = Uint8Array.from(blocks, (block) => table.isFinal[block[0]]);
  const partial = fromTable(new DfaTable({ ...table, start: blockOf[table.start], isFinal, names }, next));
  return { note: `${reason}: ${partial.states.join(' ')}.`, partial };
}
