/**
 * Whether each run of a transducer X is matched by a run of one of the transducers Y: with the same input, and the same
 * words on the tapes.
 *
 * As in the subset construction, explore X and carry along all the states that Y can be in. Y may write a word sooner or
 * later than X does, so each state comes with its leads: for each tape, what one side has written and the other has yet to.
 * A state is dropped if the two disagree, or if a lead is longer than a bound. Dropping can only make the inclusion fail,
 * so a yes is always true.
 */
import { EPSILON } from '@stateproof/kernel';
import type { Budget } from './give-up.js';
import { END, runAlong, START, type Edge, type Run, type Transducer } from './transducer.js';

/** By tape: what X has written and Y has not, and the other way round. One of the two is empty. A symbol is one character. */
type Leads = readonly (readonly [x: string, y: string])[];

interface Follower {
  readonly machine: number;
  readonly state: number;
  readonly leads: Leads;
}

/** By key. */
type Followers = ReadonlyMap<string, Follower>;

interface Visit {
  readonly state: number;
  readonly followers: Followers;
  readonly by?: { readonly edge: Edge; readonly from: Visit };
}

/** A shortest run of X that is not matched within the bound, if there is one. */
export function unmatchedRun(x: Transducer, ys: readonly Transducer[], bound: number, budget: Budget): Run | undefined {
  const codes = new Map<string, string>();
  const codeOf = (symbol: string): string => {
    if (!codes.has(symbol)) codes.set(symbol, String.fromCharCode(65 + codes.size));
    return codes.get(symbol) as string;
  };
  const spelt = new Map<Edge, readonly string[]>();
  /** In the order of writing, which on a backward tape is from right to left. */
  const writtenBy = (edge?: Edge): readonly string[] | undefined => {
    if (edge && !spelt.has(edge))
      spelt.set(
        edge,
        edge.writes.map((word, tape) => (x.isBackward[tape] ? word.toReversed() : word).map(codeOf).join('')),
      );
    return edge && spelt.get(edge);
  };

  const add = (followers: Map<string, Follower>, { machine, state, leads }: Follower, byX?: Edge, byY?: Edge): void => {
    budget.spend();
    const fromX = writtenBy(byX);
    const fromY = writtenBy(byY);
    const next: [string, string][] = [];
    for (const [tape, lead] of leads.entries()) {
      const a = lead[0] + (fromX?.[tape] ?? '');
      const b = lead[1] + (fromY?.[tape] ?? '');
      if (!(a.startsWith(b) || b.startsWith(a)) || b.length - a.length > bound) return;
      next.push([a.slice(b.length), b.slice(a.length)]);
    }
    const to = byY?.to ?? state;
    followers.set(`${machine},${to},${next.join()}`, { machine, state: to, leads: next });
  };
  /** Y catches up by its ε-edges, and whoever is then still too far behind is dropped. */
  const closed = (followers: Map<string, Follower>): Followers => {
    for (const follower of followers.values())
      for (const edge of ys[follower.machine].edges[follower.state])
        if (edge.reads === EPSILON) add(followers, follower, undefined, edge);
    return new Map([...followers].filter(([, { leads }]) => leads.every(([ahead]) => ahead.length <= bound)));
  };

  const first = new Map<string, Follower>();
  for (const machine of ys.keys()) add(first, { machine, state: START, leads: x.isBackward.map(() => ['', '']) });
  const visits: Visit[] = [{ state: START, followers: closed(first) }];
  const seen = x.edges.map((): Followers[] => []);

  for (const visit of visits) {
    for (const edge of x.edges[visit.state]) {
      const moved = new Map<string, Follower>();
      for (const follower of visit.followers.values()) {
        if (edge.reads === EPSILON) add(moved, follower, edge);
        else
          for (const own of ys[follower.machine].edges[follower.state])
            if (own.reads === edge.reads) add(moved, follower, edge, own);
      }
      const next = { state: edge.to, followers: closed(moved), by: { edge, from: visit } };
      const isLevel = ({ state, leads }: Follower): boolean => state === END && leads.flat().join('') === '';
      if (edge.to === END && ![...next.followers.values()].some(isLevel)) return runAlong(x, pathTo(next));

      // More followers can only do better than fewer, which have been explored from this state.
      budget.spend(1 + seen[edge.to].length / 2);
      if (seen[edge.to].some((fewer) => isWithin(fewer, next.followers))) continue;
      seen[edge.to].push(next.followers);
      visits.push(next);
    }
  }
  return undefined;
}

function isWithin(fewer: Followers, more: Followers): boolean {
  for (const key of fewer.keys()) if (!more.has(key)) return false;
  return true;
}

function pathTo(last: Visit): Edge[] {
  const path: Edge[] = [];
  for (let { by } = last; by; by = by.from.by) path.push(by.edge);
  return path.reverse();
}
