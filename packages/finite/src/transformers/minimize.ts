/**
 * The complete minimal DFA, by Hopcroft's partition refinement. O(|Σ| · n log n).
 *
 * Start from two blocks: the final states, and the others. A splitter S and a symbol a tell the states that go
 * into S on a from those that do not. When a block splits, only its smaller part need serve as a new splitter,
 * so a state serves at most log n times.
 *
 * States are named q0, q1, … in breadth-first order, so machines with one language and alphabet give equal results.
 */
import { quote, type Context, type Step } from '@stateproof/kernel';
import type { Dfa, FiniteAutomaton } from '../automaton.js';
import { DfaTable, NOWHERE } from '../tables/dfa-table.js';
import { newCells } from '../tables/frame.js';
import { Partition } from '../tables/partition.js';
import { Predecessors } from '../tables/predecessors.js';
import { bracketed, StateNames } from '../tables/state-names.js';
import { StateSet } from '../tables/state-set.js';
import { fromTable } from '../tables/values.js';
import { withTrap } from './complete.js';
import { dfaTableOf } from './determinize.js';

export function minimize(m: FiniteAutomaton, context?: Context): Dfa {
  return fromTable(minimalTable(dfaTableOf(m, context), context));
}

export function minimalTable(given: DfaTable, context?: Context): DfaTable {
  const table = withTrap(given);
  const predecessors = new Predecessors(table);
  const blocks = new Partition(table.size);
  for (let state = 0; state < table.size; state++) if (table.isFinal[state]) blocks.mark(state);
  blocks.split();
  context?.onStep?.(report(table, blocks, 'Tell the final states from the others'));

  const splitters: number[] = [];
  const members = new Int32Array(table.size);
  for (let queued = 1; ;) {
    while (queued < blocks.size) splitters.push(queued++);
    const splitter = splitters.pop();
    if (splitter === undefined) break;
    const count = blocks.copyMembers(splitter, members);
    for (let symbol = 0; symbol < table.alphabet.length; symbol++) {
      const before = blocks.size;
      for (let i = 0; i < count; i++) predecessors.markIn(blocks, members[i], symbol);
      blocks.split();
      if (context?.onStep && blocks.size > before) {
        const into = namesOf(table, members.subarray(0, count)).join(',');
        context.onStep(
          report(table, blocks, `Split by which states go into {${into}} on ${quote(table.alphabet[symbol])}`),
        );
      }
    }
  }
  const minimal = quotient(table, blocks);
  context?.onStep?.({
    note: 'No block splits further. Each reachable block becomes a state.',
    partial: fromTable(minimal),
  });
  return minimal;
}

/** One state for each block that the start state's block reaches. */
function quotient(table: DfaTable, { blockOf, states, begin, size }: Partition): DfaTable {
  const width = table.alphabet.length;
  const reached = new StateSet(size);
  const numberOf = new Int32Array(size);
  const next = newCells(size, width);
  const isFinal = new Uint8Array(size);
  reached.add(blockOf[table.start]);
  for (let i = 0; i < reached.size; i++) {
    const member = states[begin[reached.items[i]]];
    isFinal[i] = table.isFinal[member];
    for (let symbol = 0; symbol < width; symbol++) {
      const target = blockOf[table.next[member * width + symbol]];
      if (!reached.has(target)) numberOf[target] = reached.size;
      reached.add(target);
      next[i * width + symbol] = numberOf[target];
    }
  }
  const frame = {
    ...table,
    start: 0,
    isFinal: isFinal.subarray(0, reached.size),
    names: StateNames.numbered(reached.size),
  };
  return new DfaTable(frame, next.subarray(0, reached.size * width));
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
