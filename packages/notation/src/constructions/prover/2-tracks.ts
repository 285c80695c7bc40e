/**
 * Step 2: follow the tracks.
 *
 * Run the shapes forwards, each with a graph of what is known. An accepting run ends in a graph that is a few chains, and
 * the runs that end in the same chains form a group. Then go backwards from each group's ends, to learn what each track
 * will become, and so where its words belong. A track that will be dropped is not written at all.
 */
import { EPSILON } from '@stateproof/kernel';
import type { Shapes } from './1-shapes.js';
import type { Budget } from './give-up.js';
import { after, chainsOf, emptyGraph, type Graph, type Step } from './graph.js';
import type { Guard, Term } from './questions.js';
import { END, START, type Edge, type Transducer } from './transducer.js';

/** A shape with a graph. */
interface Place {
  readonly shape?: number;
  readonly graph: Graph;
  readonly arrivals: { readonly from: Place; readonly reads: string; readonly step: Step }[];
}

/** The cost of one step on a graph, in the budget's steps. */
const COST = 25;

/** With `byBirth`, runs whose tracks began in different shapes are kept apart, since those may be different parts of a word. */
export function groupsOf({ start, shapes }: Shapes, operands: number, byBirth: boolean, budget: Budget): Transducer[] {
  const origin: Place = { graph: emptyGraph(operands), arrivals: [] };
  const places = new Map<string, Place>();
  /** With no shape, the run accepts. */
  const go = (from: Place, reads: string, guard: Guard, registers: readonly Term[], shape?: number): void => {
    budget.spend(COST + guard.length ** 2);
    const step = after(from.graph, guard, registers, byBirth ? (shape ?? -1) : 0, operands);
    if (!step) return;
    const key = JSON.stringify([shape, step.graph]);
    if (!places.has(key)) places.set(key, { shape, graph: step.graph, arrivals: [] });
    places.get(key)?.arrivals.push({ from, reads, step });
  };

  go(origin, EPSILON, [], start, 0);
  const ends: Place[] = [];
  for (const place of places.values()) {
    if (place.shape === undefined) {
      ends.push(place);
      continue;
    }
    const { moves, finalIf } = shapes[place.shape];
    for (const { reads, guard, registers, to } of moves) go(place, reads, guard, registers, to);
    for (const guard of finalIf) go(place, EPSILON, guard, []);
  }
  return ends.map((end) => runsInto(end, origin, operands, budget));
}

function runsInto(end: Place, origin: Place, operands: number, budget: Budget): Transducer {
  const { tracks } = end.graph;
  const edges: Edge[][] = [[], []];
  /** A state is a place, and for each of its tracks the one that it will be at the end, or -1. */
  const states = [{ number: END, place: end, fates: [...tracks.keys()] }];
  const numbers = new Map<Place, Map<string, number>>([[origin, new Map([['', START]])]]);
  for (const { number: to, place, fates } of states) {
    for (const { from, reads, step } of place.arrivals) {
      budget.spend(2);
      const earlier = from.graph.tracks.map((_, track) => fates[step.was.indexOf(track)] ?? -1);
      const known = numbers.get(from) ?? new Map<string, number>();
      numbers.set(from, known);
      if (!known.has(earlier.join())) {
        known.set(earlier.join(), edges.push([]) - 1);
        states.push({ number: edges.length - 1, place: from, fates: earlier });
      }
      const writes = tracks.map((_, track) => step.writes[fates.indexOf(track)] ?? []);
      edges[known.get(earlier.join()) as number].push({ reads, writes, to });
    }
  }
  return { edges, isBackward: tracks.map(({ isBackward }) => isBackward), chains: chainsOf(end.graph, operands) };
}
