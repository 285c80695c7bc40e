/**
 * The blocks of a word: aaaabababcc is aaaa, babab and cc. A proof's word is nearly always a few long blocks, and
 * where the adversary can win at all, it can nearly always do so by pumping at their ends.
 *
 * Blocks only guide the choice of splits, so a poor division can miss a refutation but never make a false one.
 * Finding one block takes O(|w|) time for each period that is tried.
 */
import type { Word } from '@stateproof/kernel';

/** A stretch of a word that repeats its first `period` symbols. */
export interface Block {
  readonly start: number;
  readonly end: number;
  readonly period: number;
}

const MOST_BLOCKS = 64;
const BLOCKS_USED = 6;

const lengthOf = ({ start, end }: Block): number => end - start;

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

function longestOf(blocks: readonly Block[]): Block[] {
  return blocks.toSorted((a, b) => lengthOf(b) - lengthOf(a)).slice(0, BLOCKS_USED);
}

/** The long runs of one symbol, and the long blocks of any period up to p, from left to right. */
export function longBlocksOf(word: Word, p: number): Block[] {
  const runs = longestOf(blocksInTurn(word, 1));
  const periodic = longestOf(blocksInTurn(word, p)).filter(({ period }) => period > 1);
  return [...runs, ...periodic].sort((a, b) => a.start - b.start);
}

/** The places where one block ends and the next begins, in increasing order. */
export function boundariesOf(word: Word, p: number): number[] {
  const runs = longestOf(blocksInTurn(word, 1)).filter((run) => lengthOf(run) > 1);
  const places = [...blocksInTurn(word, p), ...runs].flatMap(({ start, end }) => [start, end]);
  return [...new Set(places)].filter((place) => place > 0 && place < word.length).sort((a, b) => a - b);
}

/** Whether p symbols are enough for a whole block, and a symbol on each side of it. */
export function hasShortBlock(word: Word, p: number): boolean {
  const boundaries = boundariesOf(word, p);
  const lengths = boundaries.slice(1).map((end, i) => end - boundaries[i]);
  return lengths.some((length) => length + 2 <= p);
}
