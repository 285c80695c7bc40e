/** A proof has a case for each p, or each j. This says how one is played, and how all are decided at once. */
import type { Arithmetic, Countable } from '@stateproof/grammar';
import type { Word } from '@stateproof/kernel';
import { cutsOf, likelyCuts, partsOf, type Adversary, type Refutation } from './adversary.js';
import { leastFooled, leastPumpable } from './decide.js';
import type { Checked, Formula, Pumps } from './proof.js';

/**
 * Work that says, as it goes, which of the proof's functions it is about to call, and on what. That is of use only where
 * the functions are in another process.
 */
export type Announcing<Result> = Generator<Iterable<readonly [fn: unknown, ...args: unknown[]]>, Result, void>;

export interface Cases {
  readonly name: 'p' | 'j';
  readonly first: number;
  /** How many are tested. */
  readonly usual: number;
  /** With `isQuick`, only a few of the adversary's choices are tried. */
  readonly play: (n: number, isQuick?: boolean) => Announcing<Refutation | undefined>;
  /** The least failure, as numbers. It is empty if there is none. */
  readonly decide: (z: Arithmetic, has: Countable['has']) => number[];
  readonly replay: (numbers: number[]) => Refutation | undefined;
}

export function casesOf(proof: Checked, parts: number, adversary: Adversary): Cases {
  if ('prefix' in proof) return fooling(proof.prefix, proof.suffix, proof.from, adversary);
  return pumping(proof.word, proof.pumps, parts, proof.from, adversary);
}

function fooling(prefix: Formula, suffix: Formula, from: number, adversary: Adversary): Cases {
  const replay = ([j, i]: number[]): Refutation | undefined => adversary.fool(prefix, suffix, i, j);
  function* play(j: number, isQuick?: boolean): Announcing<Refutation | undefined> {
    const smaller: number[] = [];
    for (let i = from; i < j; i = isQuick ? Math.max(i + 1, j - 2) : i + 1) smaller.push(i);
    yield [
      [prefix.source, j],
      ...smaller.flatMap((i) => [[prefix.source, i] as const, [suffix.source, i, j] as const]),
    ];
    for (const i of smaller) {
      const found = replay([j, i]);
      if (found) return found;
    }
    return undefined;
  }
  return {
    name: 'j',
    first: from + 1,
    usual: 29,
    play,
    replay,
    decide: (z, has) => leastFooled(z, has, prefix, suffix, from),
  };
}

function pumping(word: Formula, pumps: Pumps, parts: number, from: number, adversary: Adversary): Cases {
  function* play(p: number, isQuick?: boolean): Announcing<Refutation | undefined> {
    const cutsFor = (whole: Word): Iterable<number[]> =>
      isQuick ? likelyCuts(whole, p, parts) : cutsOf(whole.length, p, parts);
    function* callsOfPumps(whole: Word = []): Generator<[unknown, ...unknown[]]> {
      for (const cuts of cutsFor(whole)) for (const pump of pumps.sources) yield [pump, p, partsOf(whole, cuts)];
    }
    yield [[word.source, p]];
    if (pumps.sources.length > 0) yield callsOfPumps(word.at(p));
    return adversary.pump(word, pumps, p, cutsFor);
  }
  return {
    name: 'p',
    first: from,
    usual: parts === 3 ? 20 : 10,
    play,
    decide: (z, has) => leastPumpable(z, has, word, pumps, parts, from),
    replay: ([p, ...cuts]) => adversary.pump(word, pumps, p, () => (cuts.length > 0 ? [cuts] : [])),
  };
}
