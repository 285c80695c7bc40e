/** The words on which two languages are compared, beyond all the short ones. */
import type { Core, Random, Value, Word } from '@stateproof/kernel';
import { coveringMembers, randomMembers, shortestMembers } from './members.js';
import { inBlocks, nearMisses, take } from './near-misses.js';
import { below, mirrored, nearMiss, pick, pumped, stretched, uniformWord } from './random-words.js';

export interface Draw {
  readonly alphabet: readonly string[];
  readonly count: number;
  readonly maxLength: number;
  readonly random: Random;
  /** Words up to this length have been compared already. */
  readonly settled: number;
}

/** For each word that a random source gives, the sources that leave nothing to chance may give this many. */
const BLOCKS = 7;
const MISSES = 12;

/**
 * `count` words from each source. `members` grows as the words are run, so the later sources build on what the earlier
 * ones turned up.
 */
export function* furtherWords(
  registry: Core,
  values: readonly Value[],
  members: readonly Word[],
  draw: Draw,
): Generator<Word, void, undefined> {
  const { alphabet, count, maxLength, random, settled } = draw;
  const isOpen = (word: Word): boolean => word.length > settled;
  if (count === 0) return;
  for (const x of values) {
    yield* shortestMembers(registry, x, Math.ceil(count / 5));
    yield* coveringMembers(registry, x, random).filter(isOpen);
    yield* randomMembers(registry, x, count, maxLength, random);
  }
  for (let i = 0; i < count; i++) {
    const length = below(maxLength + 1, random);
    yield* [uniformWord(alphabet, length, random), mirrored(alphabet, maxLength, random)].filter(isOpen);
  }
  yield* inBlocks(alphabet, BLOCKS * count, 8).filter((word) => isOpen(word) && word.length <= maxLength);
  for (const member of members.slice(0, Math.ceil(count / 16))) yield* stretched(member, maxLength);
  for (let i = 0; i < count && members.length > 0; i++) {
    const longer = pumped(pick(members, random), maxLength, random);
    yield* [longer, nearMiss(pick(members.slice(-2 * count), random), alphabet, random)].filter(isOpen);
  }
  const short = members.filter(({ length }) => length >= settled && length <= 16).sort((a, b) => a.length - b.length);
  yield* take(missesOf(short, alphabet, isOpen), MISSES * count);
}

function* missesOf(
  members: readonly Word[],
  alphabet: readonly string[],
  isOpen: (word: Word) => boolean,
): Generator<Word, void, undefined> {
  for (const member of members) for (const word of nearMisses(member, alphabet)) if (isOpen(word)) yield word;
}
