/** A proof has a case for each p, or each j. This says how one is played, and how all are decided at once. */
import type { Arithmetic, Countable } from '@stateproof/grammar';
import { unlessTooLarge, type Word } from '@stateproof/kernel';
import { LONGEST, type Adversary, type Refutation } from './adversary.js';
import { fixedLengthOf, isFixed, type Constants } from './constants.js';
import { foolingFailures, pumpingFailures, type Failures } from './decide.js';
import type { Checked, Formula, Pumps } from './proof.js';
import { hasShortBlock, LEMMAS, partsOf, type Cuts } from './splits.js';

/**
 * Work that says, as it goes, which of the proof's functions it is about to call, and on what. That is of use only where
 * the functions are in another process.
 */
export type Announcing<Result> = Generator<Iterable<readonly [fn: unknown, ...args: unknown[]]>, Result, void>;

export type Claim = keyof typeof LEMMAS;

/** Which of the adversary's choices are tried: all, the likeliest, or those and then all at the boundaries of blocks. */
export type Depth = 'full' | 'quick' | 'close';

export interface Cases {
  readonly name: 'p' | 'j';
  /** The first case is this much greater than `from`. */
  readonly offset: number;
  /** How many are tested in full. */
  readonly usual: number;
  /** No i is less than `from`. */
  readonly play: (n: number, from: number, depth: Depth) => Announcing<Refutation | undefined>;
  /** The length of the case's word. It is Infinity if that is too long to write out. */
  readonly lengthAt: (n: number) => Announcing<number>;
  /** Whether the adversary may pump more than two blocks of the case's word. */
  readonly reachesAcross?: (n: number) => Announcing<boolean>;
  /** For a word that does not grow with p: how it fails, once p is greater than its length. */
  readonly outgrown?: Refutation;
  readonly decide: (z: Arithmetic, has: Countable['has']) => Failures;
  /** Plays a failure that `decide` found. */
  readonly replay: (numbers: readonly number[]) => Refutation | undefined;
}

/** Of the constants, this many small ones and this many large ones guide the adversary. */
const FEW = 2;
const SHORT_PIECE = 4;
const MOST_GROWTH = 3;

/** The most symbols that are pumped in close play. It is enough to pump three symbols in the language's ratio. */
export const closeSizeFor = ({ ratio }: Constants): number => Math.max(16, 3 * ratio);

export function casesOf(proof: Checked, claim: Claim, adversary: Adversary, constants: Constants): Cases {
  const distinct = [...new Set(constants.numbers)].filter((n) => n > 3);
  const numbers = [...new Set([...distinct.slice(0, FEW), ...distinct.slice(-FEW), constants.period])];
  if ('prefix' in proof) return fooling(proof.prefix, proof.suffix, proof.from, adversary, numbers);
  return pumping(proof.word, proof.pumps, claim, proof.from, adversary, numbers, closeSizeFor(constants));
}

const lengthOf = (formula: Formula, ...numbers: number[]): number =>
  unlessTooLarge(() => formula.at(...numbers)?.length ?? 0) ?? Infinity;

function fooling(prefix: Formula, suffix: Formula, least: number, adversary: Adversary, numbers: number[]): Cases {
  const replay = ([j, i]: readonly number[]): Refutation | undefined => adversary.fool(prefix, suffix, i, j);
  function likelyPartners(j: number, from: number): number[] {
    const gaps = [1, 2, 3, 4, 5, 6, ...numbers];
    const partners = new Set([from, from + 1, j / 2, j / 3, ...gaps.map((gap) => j - gap)]);
    return [...partners].filter((i) => Number.isInteger(i) && i >= from && i < j).sort((a, b) => a - b);
  }
  function* play(j: number, from: number, depth: Depth): Announcing<Refutation | undefined> {
    const smaller = depth === 'quick' ? likelyPartners(j, from) : Array.from({ length: j - from }, (_, k) => from + k);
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
  function* lengthAt(j: number): Announcing<number> {
    yield [
      [prefix.source, j],
      [suffix.source, j - 1, j],
    ];
    return lengthOf(prefix, j) + lengthOf(suffix, j - 1, j);
  }
  return {
    name: 'j',
    offset: 1,
    usual: 29,
    play,
    lengthAt,
    replay,
    decide: (z, has) => foolingFailures(z, has, prefix, suffix, least),
  };
}

function pumping(
  word: Formula,
  pumps: Pumps,
  claim: Claim,
  from: number,
  adversary: Adversary,
  numbers: number[],
  closeSize: number,
): Cases {
  const lemma = LEMMAS[claim];
  /** A large pump is tried on short pieces only, so that the pumped words can still be run. */
  function* likelyCuts(whole: Word, p: number): Generator<Cuts> {
    const times = Math.max(1, ...pumps.terms.map((pump) => (pump.type === 'constant' ? Number(pump.value) : p)));
    const room = Math.min(MOST_GROWTH * whole.length, LONGEST - whole.length);
    const longest = Math.max(SHORT_PIECE, room / times);
    for (const cuts of lemma.likely(whole, p, numbers)) {
      const [a, b, c = 0, d = 0] = cuts;
      if (b - a + d - c <= longest) yield cuts;
    }
  }
  function* cutsAt(depth: Depth, whole: Word, p: number): Generator<Cuts> {
    // A pump that looks at the parts can tell any two splits apart.
    if (depth === 'full') return yield* lemma.all(whole, p, pumps.constants !== undefined);
    yield* likelyCuts(whole, p);
    if (depth === 'quick') return;
    const sizes = Array.from({ length: Math.min(closeSize, p, whole.length) }, (_, n) => n + 1);
    yield* lemma.atBoundaries(whole, p, sizes);
  }
  function* play(p: number, _from: number, depth: Depth): Announcing<Refutation | undefined> {
    const cutsFor = (whole: Word): Iterable<Cuts> => cutsAt(depth, whole, p);
    function* callsOfPumps(whole: Word = []): Generator<[unknown, ...unknown[]]> {
      for (const cuts of cutsFor(whole)) for (const pump of pumps.sources) yield [pump, p, partsOf(whole, cuts)];
    }
    yield [[word.source, p]];
    if (pumps.sources.length > 0) {
      const unfit = adversary.pump(word, pumps, p, () => []);
      if (unfit) return unfit;
      yield callsOfPumps(word.at(p));
    }
    return adversary.pump(word, pumps, p, cutsFor);
  }
  function* lengthAt(p: number): Announcing<number> {
    yield [[word.source, p]];
    return lengthOf(word, p);
  }
  function* reachesAcross(p: number): Announcing<boolean> {
    yield [[word.source, p]];
    return claim === 'context-free' && (unlessTooLarge(() => hasShortBlock(word.at(p) ?? [], p)) ?? true);
  }
  return {
    name: 'p',
    reachesAcross,
    offset: 0,
    usual: claim === 'regular' ? 20 : 10,
    play,
    lengthAt,
    outgrown: outgrown(word, pumps, from, adversary),
    decide: (z, has) => pumpingFailures(z, has, word, pumps, claim === 'regular' ? 3 : 5, from),
    replay: ([p, ...cuts]) => adversary.pump(word, pumps, p, () => (cuts.length > 0 ? [cuts] : [])),
  };
}

function outgrown(word: Formula, pumps: Pumps, from: number, adversary: Adversary): Refutation | undefined {
  if (!word.pattern || !isFixed(word.pattern)) return undefined;
  const p = Math.max(from, fixedLengthOf(word.pattern) + 1);
  if (!Number.isSafeInteger(p))
    return { failure: {}, message: 'The word does not grow with p, so it is shorter than p once p is large enough.' };
  const shown = unlessTooLarge(() => adversary.pump(word, pumps, p, () => []));
  const { failure, message } = shown ?? { failure: { p }, message: `For p = ${p}, the word is shorter than p.` };
  return { failure, message: `${message} It does not grow with p, so the proof fails for every larger p too.` };
}
