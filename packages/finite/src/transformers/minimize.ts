/**
 * The complete minimal DFA, by Hopcroft's partition refinement. O(|Σ| · n log n).
 *
 * Start from two blocks: the final states, and the others. A splitter S and a symbol a tell the states that go
 * into S on a from those that do not. When a block splits, only its smaller part need serve as a new splitter,
 * so a state serves at most log n times.
 *
 * States are named q0, q1, … in breadth-first order, so machines with one language and alphabet give equal results.
 */
import type { Context } from '@stateproof/kernel';
import type { Dfa, FiniteAutomaton } from '../automaton.js';
import { refinementSteps, type RefinementSteps } from '../steps/refinement-steps.js';
import { DfaTable } from '../tables/dfa-table.js';
import { exploreDfa, Renumbering } from '../tables/explore.js';
import { Partition } from '../tables/partition.js';
import { Predecessors } from '../tables/predecessors.js';
import { StateNames } from '../tables/state-names.js';
import { fromTable } from '../tables/values.js';
import { withTrap } from './complete.js';
import { dfaTableOf } from './determinize.js';

export function minimize(m: FiniteAutomaton, context?: Context): Dfa {
  return fromTable(minimalTable(dfaTableOf(m, context), context));
}

export function minimalTable(given: DfaTable, context?: Context): DfaTable {
  const table = withTrap(given);
  const blocks = Partition.byFlag(table.isFinal);
  const steps = refinementSteps(table, blocks, context);
  refine(table, blocks, steps);
  const minimal = quotient(table, blocks);
  steps?.end(minimal);
  return minimal;
}

/** Splits the blocks until no splitter tells two states of one block apart. */
function refine(table: DfaTable, blocks: Partition, steps?: RefinementSteps): void {
  const predecessors = new Predecessors(table);
  const splitter = new Int32Array(table.size);
  for (let block = blocks.takeNew(); block !== undefined; block = blocks.takeNew()) {
    const size = blocks.copyMembers(block, splitter);
    for (let symbol = 0; symbol < table.alphabet.length; symbol++) {
      for (let i = 0; i < size; i++) predecessors.markIn(blocks, splitter[i], symbol);
      blocks.split();
      steps?.split(splitter.subarray(0, size), symbol);
    }
  }
}

/** One state for each block that can be reached. Any member speaks for its block, since all agree. */
function quotient(table: DfaTable, blocks: Partition): DfaTable {
  const states = new Renumbering(blocks.size);
  const memberOf = new Int32Array(blocks.size);
  const stateOf = (member: number): number => {
    const state = states.of(blocks.blockOf[member]);
    memberOf[state] = member;
    return state;
  };
  const start = stateOf(table.start);
  const next = exploreDfa(states, table.alphabet.length, (state, symbol) =>
    stateOf(table.step(memberOf[state], symbol)),
  );
  const isFinal = new Uint8Array(states.size).map((_, state) => table.isFinal[memberOf[state]]);
  return new DfaTable({ alphabet: table.alphabet, start, isFinal, names: StateNames.numbered(states.size) }, next);
}
