/**
 * Two transducers can be compared only if they write on the same tapes. A layout puts one's tracks on the tapes of a frame.
 *
 * Neighbours in a chain can share a tape if they grow in the tape's direction, and one is finished before the next is begun.
 * Each chain of the frame gets a chain of the transducer with the same operand and sign, and none is left out. So a layout
 * asks the operands about just the same words.
 */
import type { Budget } from './give-up.js';
import { START, type Chain, type Frame, type Transducer } from './transducer.js';

const precedences = new WeakMap<Transducer, ReadonlySet<number>[]>();

/** For each track: the tracks that some run writes on earlier. It is among them, unless it is written on just once. */
function writtenBefore(t: Transducer): ReadonlySet<number>[] {
  if (precedences.has(t)) return precedences.get(t) as ReadonlySet<number>[];
  const before = t.isBackward.map(() => new Set<number>());
  for (const track of before.keys()) {
    const later = new Set(t.edges.flat().flatMap(({ writes, to }) => (writes[track].length > 0 ? to : [])));
    for (const state of later) {
      for (const { writes, to } of t.edges[state]) {
        writes.forEach(({ length }, other) => length > 0 && before[other].add(track));
        later.add(to);
      }
    }
  }
  precedences.set(t, before);
  return before;
}

function fitsOnTape(t: Transducer, tracks: readonly number[], isBackward: boolean): boolean {
  const before = writtenBefore(t);
  const inTime = isBackward ? tracks.toReversed() : tracks;
  return inTime.every(
    (track, i) =>
      (t.isBackward[track] === isBackward || !before[track].has(track)) &&
      inTime.slice(i + 1).every((later) => !before[track].has(later)),
  );
}

/** A frame in which each tape takes as many of the transducer's tracks as it can. */
export function fewestTapes(t: Transducer): Frame {
  const isBackward: boolean[] = [];
  const chains = t.chains.map((chain): Chain => {
    const tapes: number[] = [];
    for (let rest = chain.tracks; rest.length > 0;) {
      const first = t.isBackward[rest[0]];
      const [length, otherwise] = [first, !first].map(
        (direction) => rest.findLastIndex((_, i) => fitsOnTape(t, rest.slice(0, i + 1), direction)) + 1,
      );
      tapes.push(isBackward.push(otherwise > length ? !first : first) - 1);
      rest = rest.slice(Math.max(length, otherwise));
    }
    return { ...chain, tracks: tapes };
  });
  return { isBackward, chains };
}

export function* layoutsOf(t: Transducer, frame: Frame, budget?: Budget): Generator<Transducer> {
  if (t.edges[START].length === 0) return;
  /** The ways to spread the tracks over the tapes, in order. */
  function* spreads(tracks: readonly number[], [tape, ...others]: readonly number[]): Generator<(readonly number[])[]> {
    budget?.spend();
    if (tape === undefined && tracks.length === 0) yield [];
    for (let count = tape === undefined ? -1 : tracks.length; count >= 0; count--) {
      if (!fitsOnTape(t, tracks.slice(0, count), frame.isBackward[tape])) continue;
      for (const rest of spreads(tracks.slice(count), others)) yield [tracks.slice(0, count), ...rest];
    }
  }
  /** The frame's tapes are numbered along its chains. */
  function* choices([wanted, ...others]: readonly Chain[], unused: readonly Chain[]): Generator<(readonly number[])[]> {
    if (wanted === undefined && unused.length === 0) yield [];
    for (const chain of t.chains.filter(({ operand, isIn }) => operand === wanted?.operand && isIn === wanted.isIn))
      for (const spread of spreads(chain.tracks, wanted.tracks))
        for (const rest of choices(
          others,
          unused.filter((other) => other !== chain),
        ))
          yield [...spread, ...rest];
  }

  for (const tapes of choices(frame.chains, t.chains)) {
    budget?.spend(t.edges.length * (2 + tapes.length));
    const edges = t.edges.map((leaving) =>
      leaving.map((edge) => ({
        ...edge,
        writes: tapes.map((tracks) => tracks.flatMap((track) => edge.writes[track])),
      })),
    );
    yield { ...frame, edges };
  }
}
