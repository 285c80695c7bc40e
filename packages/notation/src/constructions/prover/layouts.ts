/**
 * Two transducers can be compared only if they write on the same tapes. A layout puts one's tracks on the tapes of a frame.
 *
 * Neighbours in a chain can share a tape if they grow in the tape's direction, and one is finished before the next is begun.
 * For { xy | x0y ∈ L }, the tracks of x and y share a tape. For { xy | yx ∈ L } they cannot, since x is written first and
 * belongs at the right. Each chain of the frame gets a chain of the transducer with the same operand and sign, and none is
 * left out. So a layout asks the operands about just the same words.
 *
 * There can be exponentially many layouts in the number of chains, so each is paid for.
 */
import type { Budget } from '@stateproof/kernel/internal';
import { START, type Chain, type Edge, type Frame, type Transducer } from './transducer.js';

/** For each tape, the tracks that are on it. */
type Assignment = (readonly number[])[];

/** For each track: the tracks that some run writes on earlier. It is among them, unless it is written on just once. */
type Precedence = readonly ReadonlySet<number>[];

const precedences = new WeakMap<Transducer, Precedence>();

function precedenceOf(t: Transducer): Precedence {
  const known = precedences.get(t);
  if (known) return known;
  const writtenBefore = t.isBackward.map(() => new Set<number>());
  for (const track of writtenBefore.keys()) {
    for (const { writes } of edgesAfterWriting(t, track)) {
      for (const [later, word] of writes.entries()) {
        if (word.length > 0) writtenBefore[later].add(track);
      }
    }
  }
  precedences.set(t, writtenBefore);
  return writtenBefore;
}

/** The edges that a run can take after it has written on the track. */
function edgesAfterWriting({ edges }: Transducer, track: number): Edge[] {
  const writing = edges.flat().filter(({ writes }) => writes[track].length > 0);
  const states = new Set(writing.map(({ to }) => to));
  for (const state of states) {
    for (const { to } of edges[state]) states.add(to);
  }
  return [...states].flatMap((state) => edges[state]);
}

function fitOnOneTape(t: Transducer, tracks: readonly number[], isBackward: boolean): boolean {
  const writtenBefore = precedenceOf(t);
  const inOrderOfWriting = isBackward ? tracks.toReversed() : tracks;
  return inOrderOfWriting.every((track, i) => {
    // A track that is written all at once has no direction.
    const growsRightWay = t.isBackward[track] === isBackward || !writtenBefore[track].has(track);
    const isOvertaken = inOrderOfWriting.slice(i + 1).some((later) => writtenBefore[track].has(later));
    return growsRightWay && !isOvertaken;
  });
}

/** How many of the tracks, from the first on, fit on one tape. */
function mostOnOneTape(t: Transducer, tracks: readonly number[], isBackward: boolean): number {
  let count = tracks.length;
  while (count > 0 && !fitOnOneTape(t, tracks.slice(0, count), isBackward)) count--;
  return count;
}

/** A frame in which each tape takes as many of the transducer's tracks as it can. Its tapes are numbered along its chains. */
export function fewestTapes(t: Transducer): Frame {
  const isBackward: boolean[] = [];
  const chains: Chain[] = [];
  for (const chain of t.chains) {
    const tapes: number[] = [];
    let rest = chain.tracks;
    while (rest.length > 0) {
      const direction = t.isBackward[rest[0]];
      const thisWay = mostOnOneTape(t, rest, direction);
      const otherWay = mostOnOneTape(t, rest, !direction);
      tapes.push(isBackward.length);
      isBackward.push(otherWay > thisWay ? !direction : direction);
      rest = rest.slice(Math.max(thisWay, otherWay));
    }
    chains.push({ ...chain, tracks: tapes });
  }
  return { isBackward, chains };
}

/** The frame is one that `fewestTapes` made, perhaps for another transducer. */
export function* layoutsOf(t: Transducer, frame: Frame, budget?: Budget): Generator<Transducer> {
  /** The ways to spread the tracks over the tapes, in order. */
  function* spreads(tracks: readonly number[], tapes: readonly number[]): Generator<Assignment> {
    budget?.spend();
    if (tapes.length === 0) {
      if (tracks.length === 0) yield [];
      return;
    }
    for (let count = tracks.length; count >= 0; count--) {
      const onFirst = tracks.slice(0, count);
      if (!fitOnOneTape(t, onFirst, frame.isBackward[tapes[0]])) continue;
      for (const onOthers of spreads(tracks.slice(count), tapes.slice(1))) yield [onFirst, ...onOthers];
    }
  }

  /** The ways to give each wanted chain one of the transducer's, so that none of the `unused` is left out. */
  function* assignments(wanted: readonly Chain[], unused: readonly Chain[]): Generator<Assignment> {
    if (wanted.length === 0) {
      if (unused.length === 0) yield [];
      return;
    }
    const [first, ...others] = wanted;
    for (const chain of t.chains) {
      if (chain.operand !== first.operand || chain.isIn !== first.isIn) continue;
      const stillUnused = unused.filter((other) => other !== chain);
      for (const spread of spreads(chain.tracks, first.tracks)) {
        for (const rest of assignments(others, stillUnused)) yield [...spread, ...rest];
      }
    }
  }

  const hasNoRuns = t.edges[START].length === 0;
  if (hasNoRuns) return;
  for (const assignment of assignments(frame.chains, t.chains)) {
    budget?.spend(t.edges.length * (2 + assignment.length));
    yield { ...frame, edges: t.edges.map((leaving) => leaving.map((edge) => onTapes(edge, assignment))) };
  }
}

function onTapes(edge: Edge, assignment: Assignment): Edge {
  return { ...edge, writes: assignment.map((tracks) => tracks.flatMap((track) => edge.writes[track])) };
}
