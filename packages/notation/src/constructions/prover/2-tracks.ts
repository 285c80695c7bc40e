/**
 * Step 2: follow the tracks.
 *
 * Run the shapes forwards, each with a graph of what is known. An accepting run ends in a graph that is a few chains, and
 * the runs that end in the same chains form a group. Then go backwards from each group's end, to learn what each track
 * will become, and so where its words belong. A track that will be dropped is not written at all.
 *
 * Reversal, on the input ab, with f for the final state that it guesses:
 *
 *   after ε    r = f
 *   after a    r ─a→ f         a new track, which grows backwards
 *   after b    r ─ba→ f        the state in between is forgotten, and b is written in front
 *   accept     start ─ba→ f    one chain, which says that ba is in L
 *
 * The last two graphs are the same for every longer input, since the words are not part of a graph. So there are two
 * groups. One reads ε, and says that ε is in L. The other reads any other word, and writes it on one backward track.
 *
 * Why it is sound: a graph holds of a DFA just if the guards along the run can all be met, and a graph of chains holds
 * just if the chains' words are in the languages, or are not, as their marks say. On any other graph, the prover gives up.
 *
 * Cost: one step for each shape, graph and move. There can be exponentially many graphs in the number of registers.
 */
import { EPSILON, type Word } from '@stateproof/kernel';
import type { Budget } from '@stateproof/kernel/internal';
import { Numbering } from '../numbering.js';
import type { Move, Shapes } from './1-shapes.js';
import { chainsOf, emptyGraph, stepFrom, type Graph, type Step } from './graph.js';
import type { Edge, Transducer } from './transducer.js';

/** Where a run is: in a shape, with a graph. */
interface Configuration {
  readonly id: number;
  readonly shape: number;
  readonly graph: Graph;
  readonly arrivals: { readonly from: Configuration; readonly reads: string; readonly step: Step }[];
}

/** For each track of a configuration: the track that it will be when the run accepts, or else `DROPPED`. */
type Fates = readonly number[];
const DROPPED = -1;

/** These stand for a shape, before a run has begun and when it has accepted. */
const NOT_BEGUN = -2;
const ACCEPTED = -1;

/** The cost of one step on a graph, in the budget's steps. */
const COST = 25;

/** With `byBirth`, runs whose tracks began in different shapes are kept apart, since those may be different parts of a word. */
export function groupsOf({ start, shapes }: Shapes, operands: number, byBirth: boolean, budget: Budget): Transducer[] {
  const origin: Configuration = { id: 0, shape: NOT_BEGUN, graph: emptyGraph(operands), arrivals: [] };
  const configurations = new Map<string, Configuration>();

  function follow(from: Configuration, { reads, guard, registers, to: shape }: Move): void {
    budget.spend(COST + guard.length ** 2);
    const step = stepFrom(from.graph, guard, registers, byBirth ? shape : 0, operands);
    if (!step) return;
    const key = JSON.stringify([shape, step.graph]);
    const configuration = configurations.get(key) ?? {
      id: configurations.size + 1,
      shape,
      graph: step.graph,
      arrivals: [],
    };
    configurations.set(key, configuration);
    configuration.arrivals.push({ from, reads, step });
  }

  follow(origin, { reads: EPSILON, guard: [], registers: start, to: 0 });
  for (const configuration of configurations.values()) {
    if (configuration.shape === ACCEPTED) continue;
    const { moves, finalIf } = shapes[configuration.shape];
    for (const move of moves) follow(configuration, move);
    for (const guard of finalIf) follow(configuration, { reads: EPSILON, guard, registers: [], to: ACCEPTED });
  }
  const ends = [...configurations.values()].filter(({ shape }) => shape === ACCEPTED);
  return ends.map((end) => runsBetween(origin, end, operands, budget));
}

/** The transducer of one group. Its states are configurations with fates, and they are found from the end backwards. */
function runsBetween(origin: Configuration, end: Configuration, operands: number, budget: Budget): Transducer {
  const { tracks } = end.graph;
  const states = new Numbering<{ configuration: Configuration; fates: Fates }>(
    ({ configuration, fates }) => `${configuration.id} ${fates.join()}`,
  );
  // These two get the numbers START and END.
  states.numberOf({ configuration: origin, fates: [] });
  states.numberOf({ configuration: end, fates: [...tracks.keys()] });

  const edges: Edge[][] = [[], []];
  for (const [to, { configuration, fates }] of states.items.entries()) {
    for (const { from, reads, step } of configuration.arrivals) {
      budget.spend(2);
      const earlier = from.graph.tracks.map((_, track) => fateBefore(step, track, fates));
      const source = states.numberOf({ configuration: from, fates: earlier });
      const writes = tracks.map((_, track) => writtenFor(track, step, fates));
      edges[source] ??= [];
      edges[source].push({ reads, writes, to });
    }
  }
  return { edges, isBackward: tracks.map(({ isBackward }) => isBackward), chains: chainsOf(end.graph, operands) };
}

/** A track has the fate of the one that continues it. If none does, it is dropped in this step. */
function fateBefore(step: Step, track: number, fatesAfter: Fates): number {
  const successor = step.continues.indexOf(track);
  return successor < 0 ? DROPPED : fatesAfter[successor];
}

/** What a step adds to one of the final tracks. That is nothing, if the track has not begun yet. */
function writtenFor(finalTrack: number, step: Step, fatesAfter: Fates): Word {
  const track = fatesAfter.indexOf(finalTrack);
  return track < 0 ? [] : step.writes[track];
}
