/** The adversary's choices. A split is given by its cuts: two for xyz, and four for uvxyz. */
import type { Word } from '@stateproof/kernel';
import type { Parts } from './proof.js';

export type Cuts = readonly number[];

/** The splits that a lemma allows. */
export interface Lemma {
  /** With `isDistinct`, a split is left out if it pumps to the same words as an earlier one. */
  readonly all: (word: Word, p: number, isDistinct: boolean) => Iterable<Cuts>;
  /** For a large p. `numbers` are numbers of copies that are worth pumping. */
  readonly likely: (word: Word, p: number, numbers: readonly number[]) => Iterable<Cuts>;
  /** The splits that pump so many symbols, in pieces that each touch a boundary between blocks. */
  readonly atBoundaries: (word: Word, p: number, sizes: Iterable<number>) => Iterable<Cuts>;
}

/** A stretch of a word that repeats its first `period` symbols. */
interface Block {
  readonly start: number;
  readonly end: number;
  readonly period: number;
}

const MOST_BLOCKS = 64;
const BLOCKS_USED = 6;
const FEW_COPIES = [1, 2, 3, 4, 5, 6];
/** Among the likeliest splits are all that pump this many symbols at boundaries. */
const FEW_SYMBOLS = [2, 3, 4];
/** After the likeliest splits, others are tried until their words have this many symbols in all. */
const SPARE_SYMBOLS = 20_000;

export function partsOf(word: Word, cuts: Cuts): Parts {
  const pieces = [0, ...cuts].map((from, i) => word.slice(from, cuts.at(i)));
  const names = [...'uvxyz'].slice(-pieces.length);
  return Object.fromEntries(names.map((name, i) => [name, pieces[i]])) as unknown as Parts;
}

/** Pumping the piece from `start` to `end` gives the same words as pumping the piece one place to its left. */
const slides = (word: Word, start: number, end: number): boolean => start > 0 && word[start - 1] === word[end - 1];

/** Into x, y, z with |xy| ≤ p and y ≠ ε. */
function* regularCuts(word: Word, p: number, isDistinct: boolean): Generator<Cuts> {
  for (let a = 0; a < p; a++) {
    for (let b = a + 1; b <= p; b++) if (!isDistinct || !slides(word, a, b)) yield [a, b];
  }
}

/** Into u, v, x, y, z with |vxy| ≤ p and vy ≠ ε. */
function* contextFreeCuts(word: Word, p: number, isDistinct: boolean): Generator<Cuts> {
  for (let a = 0; a < word.length; a++) {
    const last = Math.min(word.length, a + p);
    for (let b = a; b <= last; b++) {
      const firstSlides = slides(word, a, b);
      for (let c = b; c <= last; c++) {
        for (let d = b > a ? c : c + 1; d <= last; d++) {
          const isRepeat = slides(word, c, d) ? firstSlides || c > b : firstSlides && d - a < p;
          if (!isDistinct || !isRepeat) yield [a, b, c, d];
        }
      }
    }
  }
}

/** The block from `start` that reaches furthest, with at least two copies of its period. Failing that, one symbol. */
function blockAt(word: Word, start: number, longestPeriod: number): Block {
  let best: Block = { start, end: start + 1, period: 1 };
  for (let period = 1; period <= longestPeriod && start + 2 * period <= word.length; period++) {
    const isWithinBest = period % best.period === 0 && start + period < best.end;
    if (isWithinBest) continue;
    let end = start + period;
    while (end < word.length && word[end] === word[end - period]) end++;
    if (end >= start + 2 * period && end > best.end) best = { start, end, period };
  }
  return best;
}

/** The word from its start, block after block. */
function blocksInTurn(word: Word, longestPeriod: number): Block[] {
  const blocks: Block[] = [];
  let start = 0;
  while (start < word.length && blocks.length < MOST_BLOCKS) {
    const block = blockAt(word, start, longestPeriod);
    blocks.push(block);
    start = block.end;
  }
  return blocks;
}

function longestBlocks(word: Word, longestPeriod: number): Block[] {
  const blocks = blocksInTurn(word, longestPeriod);
  return blocks.sort((a, b) => b.end - b.start - (a.end - a.start)).slice(0, BLOCKS_USED);
}

/** The long runs of one symbol, and the long blocks of any period. */
function blocksOf(word: Word, p: number): Block[] {
  const periodic = longestBlocks(word, p).filter(({ period }) => period > 1);
  return [...longestBlocks(word, 1), ...periodic].sort((a, b) => a.start - b.start);
}

/** Whole periods at the start of the block, as far to the left as they slide. */
function* piecesOf(word: Word, block: Block, counts: readonly number[]): Generator<Cuts> {
  let { start } = block;
  while (slides(word, start, start + block.period)) start--;
  const most = Math.floor((block.end - start) / block.period);
  for (const count of new Set([...counts, most])) if (count <= most) yield [start, start + count * block.period];
}

/** Whole periods at the end of one block, and at the start of a later one. */
function* pairsOf(blocks: readonly Block[], counts: readonly Cuts[]): Generator<Cuts> {
  for (const first of blocks) {
    for (const second of blocks.filter(({ start }) => start >= first.end)) {
      for (const [left, right] of counts) {
        const start = first.end - left * first.period;
        const end = second.start + right * second.period;
        if (start >= first.start && end <= second.end) yield [start, first.end, second.start, end];
      }
    }
  }
}

/** The places where one block ends and the next begins, in increasing order. */
function boundariesOf(word: Word, p: number): number[] {
  const runs = longestBlocks(word, 1).filter(({ start, end }) => end - start > 1);
  const places = [...blocksInTurn(word, p), ...runs].flatMap(({ start, end }) => [start, end]);
  return [...new Set(places)].filter((place) => place > 0 && place < word.length).sort((a, b) => a - b);
}

/** Whether vxy can reach across a whole block, and so pump three blocks or four. */
export function hasShortBlock(word: Word, p: number): boolean {
  const boundaries = boundariesOf(word, p);
  return boundaries.slice(1).some((boundary, i) => boundary - boundaries[i] + 2 <= p);
}

/** Where a piece of this length can start, if it is to end at a boundary, lie across one, or start at one. */
function startsAtBoundaries(word: Word, boundaries: readonly number[], length: number): number[] {
  const starts = new Set<number>();
  for (const boundary of boundaries) {
    const last = Math.min(boundary, word.length - length);
    for (let start = Math.max(0, boundary - length); start <= last; start++) starts.add(start);
  }
  return [...starts];
}

function* regularCutsAtBoundaries(word: Word, p: number, sizes: Iterable<number>): Generator<Cuts> {
  const boundaries = boundariesOf(word, p).filter((boundary) => boundary <= p);
  for (const size of sizes) {
    for (const start of startsAtBoundaries(word, boundaries, size)) {
      if (start + size <= p) yield [start, start + size];
    }
  }
}

function* contextFreeCutsAtBoundaries(word: Word, p: number, sizes: Iterable<number>): Generator<Cuts> {
  const boundaries = boundariesOf(word, p);
  for (const size of sizes) {
    if (size > p) return;
    for (const v of startsAtBoundaries(word, boundaries, size)) yield [v, v + size, v + size, v + size];
    for (let vLength = 1; vLength < size; vLength++) {
      const yLength = size - vLength;
      const yStarts = startsAtBoundaries(word, boundaries, yLength);
      for (const v of startsAtBoundaries(word, boundaries, vLength)) {
        for (const y of yStarts) {
          if (v + vLength <= y && y + yLength - v <= p) yield [v, v + vLength, y, y + yLength];
        }
      }
    }
  }
}

/** The first few, so that a long word gets fewer. */
function* spare(word: Word, splits: Iterable<Cuts>): Generator<Cuts> {
  let room = SPARE_SYMBOLS;
  for (const cuts of splits) {
    room -= word.length;
    if (room < 0) return;
    yield cuts;
  }
}

function* likelyRegularCuts(word: Word, p: number, numbers: readonly number[]): Generator<Cuts> {
  for (const block of blocksOf(word, p)) {
    for (const cuts of piecesOf(word, block, [...FEW_COPIES, ...numbers])) if (cuts[1] <= p) yield cuts;
  }
  yield* regularCuts(word, Math.min(p, FEW_COPIES.length), true);
  yield* regularCutsAtBoundaries(word, p, FEW_SYMBOLS);
  yield* spare(word, regularCuts(word, p, true));
}

function* likelyContextFreeCuts(word: Word, p: number, numbers: readonly number[]): Generator<Cuts> {
  const blocks = blocksOf(word, p);
  function* within(counts: readonly number[], pairs: readonly Cuts[]): Generator<Cuts> {
    for (const block of blocks) {
      for (const [start, end] of piecesOf(word, block, counts)) if (end - start <= p) yield [start, end, end, end];
    }
    for (const cuts of pairsOf(blocks, pairs)) if (cuts[3] - cuts[0] <= p) yield cuts;
  }
  function* longer(): Generator<Cuts> {
    for (let count = 4; count <= p; count++) yield* within([count], [[count, count]]);
  }
  const counts = [...new Set([1, 2, 3, ...numbers])];
  const pairs = counts.flatMap((left) => counts.map((right) => [left, right]));
  yield* within([...FEW_COPIES, ...numbers], pairs);
  for (const { end } of blocks) if (p >= 2 && end < word.length) yield [end - 1, end + 1, end + 1, end + 1];
  yield* contextFreeCutsAtBoundaries(word, p, FEW_SYMBOLS);
  yield* spare(word, contextFreeCuts(word, Math.min(p, 2), true));
  yield* spare(word, longer());
}

export const LEMMAS: Readonly<Record<'regular' | 'context-free', Lemma>> = {
  regular: { all: regularCuts, likely: likelyRegularCuts, atBoundaries: regularCutsAtBoundaries },
  'context-free': { all: contextFreeCuts, likely: likelyContextFreeCuts, atBoundaries: contextFreeCutsAtBoundaries },
};
