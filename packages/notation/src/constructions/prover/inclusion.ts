/**
 * Whether each run of a transducer X is matched by a run of one of the transducers Y: with the same input, and the same
 * words on the tapes.
 *
 * As in the subset construction, explore X and carry along all the states that Y can be in, which are its followers. Y may
 * write a word sooner or later than X does, so each follower comes with its leads: for each tape, what one side has written
 * and the other has yet to. A follower is dropped if the two disagree, or if a lead is longer than a bound.
 *
 * Dropping can only make the inclusion fail, so a yes is always true. The bound makes the followers finitely many, though
 * exponentially so, and the search visits sets of them.
 */
import { EPSILON } from '@stateproof/kernel';
import type { Budget } from '@stateproof/kernel/internal';
import { Numbering } from '../numbering.js';
import { END, runAlong, START, type Edge, type Run, type Transducer } from './transducer.js';

/** On one tape: what X has written and Y has not, and the other way round. One of the two is empty. */
type Lead = readonly [ofX: string, ofY: string];

interface Follower {
  /** Which of the Ys it is in. */
  readonly machine: number;
  readonly state: number;
  /** By tape. */
  readonly leads: readonly Lead[];
}

/** By key. */
type Followers = Map<string, Follower>;

interface Visit {
  /** A state of X. */
  readonly state: number;
  readonly followers: Followers;
  readonly by?: { readonly edge: Edge; readonly from: Visit };
}

/** A shortest run of X that is not matched within the bound, if there is one. */
export function unmatchedRun(x: Transducer, ys: readonly Transducer[], bound: number, budget: Budget): Run | undefined {
  const pursuit = new Pursuit(ys, x.isBackward, bound, budget);
  const visits: Visit[] = [{ state: START, followers: pursuit.atStart() }];
  const seenAt = x.edges.map((): Followers[] => []);

  for (const visit of visits) {
    for (const edge of x.edges[visit.state]) {
      const followers = pursuit.after(visit.followers, edge);
      const next: Visit = { state: edge.to, followers, by: { edge, from: visit } };
      if (edge.to === END && ![...followers.values()].some(hasFinishedLevel)) return runAlong(x, pathTo(next));

      // More followers can only do better than fewer, which have been explored from this state.
      const seen = seenAt[edge.to];
      budget.spend(1 + seen.length / 2);
      if (seen.some((fewer) => isSubset(fewer, followers))) continue;
      seen.push(followers);
      visits.push(next);
    }
  }
  return undefined;
}

/** How the followers keep up with X. */
class Pursuit {
  private readonly spelling: Spelling;

  constructor(
    private readonly ys: readonly Transducer[],
    private readonly isBackward: readonly boolean[],
    private readonly bound: number,
    private readonly budget: Budget,
  ) {
    this.spelling = new Spelling(isBackward);
  }

  atStart(): Followers {
    const followers: Followers = new Map();
    const leads = this.isBackward.map((): Lead => ['', '']);
    for (const machine of this.ys.keys()) this.advance(followers, { machine, state: START, leads });
    return this.caughtUp(followers);
  }

  after(followers: Followers, edgeOfX: Edge): Followers {
    const moved: Followers = new Map();
    for (const follower of followers.values()) {
      if (edgeOfX.reads === EPSILON) {
        this.advance(moved, follower, edgeOfX);
        continue;
      }
      for (const edgeOfY of this.edgesOf(follower)) {
        if (edgeOfY.reads === edgeOfX.reads) this.advance(moved, follower, edgeOfX, edgeOfY);
      }
    }
    return this.caughtUp(moved);
  }

  /** Y catches up by its ε-edges, and whoever is then still too far behind is dropped. */
  private caughtUp(followers: Followers): Followers {
    for (const follower of followers.values()) {
      for (const edge of this.edgesOf(follower)) {
        if (edge.reads === EPSILON) this.advance(followers, follower, undefined, edge);
      }
    }
    for (const [key, { leads }] of followers) {
      if (leads.some(([ofX]) => ofX.length > this.bound)) followers.delete(key);
    }
    return followers;
  }

  private edgesOf({ machine, state }: Follower): readonly Edge[] {
    return this.ys[machine].edges[state];
  }

  /** Adds what becomes of the follower when the two sides take these edges, unless they disagree or Y gets too far ahead. */
  private advance(into: Followers, follower: Follower, edgeOfX?: Edge, edgeOfY?: Edge): void {
    this.budget.spend();
    const writtenByX = edgeOfX && this.spelling.of(edgeOfX);
    const writtenByY = edgeOfY && this.spelling.of(edgeOfY);
    const leads: Lead[] = [];
    for (const [tape, [ofX, ofY]] of follower.leads.entries()) {
      const wordOfX = ofX + (writtenByX?.[tape] ?? '');
      const wordOfY = ofY + (writtenByY?.[tape] ?? '');
      const agree = wordOfX.startsWith(wordOfY) || wordOfY.startsWith(wordOfX);
      if (!agree || wordOfY.length - wordOfX.length > this.bound) return;
      leads.push([wordOfX.slice(wordOfY.length), wordOfY.slice(wordOfX.length)]);
    }
    const { machine } = follower;
    const state = edgeOfY?.to ?? follower.state;
    into.set(`${machine},${state},${leads.join()}`, { machine, state, leads });
  }
}

/** Words as strings with one character for each symbol, so that they are quick to compare. */
class Spelling {
  /** The characters begin after the comma, which keys use. */
  private static readonly FIRST = 'A'.charCodeAt(0);
  private readonly symbols = new Numbering<string>((symbol) => symbol);
  private readonly known = new Map<Edge, readonly string[]>();

  constructor(private readonly isBackward: readonly boolean[]) {}

  /** What the edge writes on each tape, in the order of writing. On a backward tape, that is from right to left. */
  of(edge: Edge): readonly string[] {
    const known = this.known.get(edge);
    if (known) return known;
    const spelt = edge.writes.map((word, tape) => {
      const inOrder = this.isBackward[tape] ? word.toReversed() : word;
      return inOrder.map((symbol) => String.fromCharCode(Spelling.FIRST + this.symbols.numberOf(symbol))).join('');
    });
    this.known.set(edge, spelt);
    return spelt;
  }
}

function hasFinishedLevel({ state, leads }: Follower): boolean {
  return state === END && leads.every(([ofX, ofY]) => ofX === '' && ofY === '');
}

function isSubset(fewer: Followers, more: Followers): boolean {
  for (const key of fewer.keys()) {
    if (!more.has(key)) return false;
  }
  return true;
}

function pathTo(last: Visit): Edge[] {
  const path: Edge[] = [];
  for (let by = last.by; by; by = by.from.by) path.push(by.edge);
  return path.reverse();
}
