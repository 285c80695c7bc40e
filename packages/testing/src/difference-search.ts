import type { Word } from '@stateproof/kernel';
import type { Judge } from './judge.js';
import { keyOf } from './words/short-words.js';

export type Side = 'first' | 'second';

export interface Counterexample {
  readonly word: Word;
  readonly acceptedBy: Side;
  /** Between transducers: what each writes, if it can read the word. */
  readonly outputs?: { readonly first?: Word; readonly second?: Word };
}

/** With this many words undecided, trying more is not worth the wait. */
const MOST_UNKNOWN = 300;
const SHRINK_TRIES = 2000;

/** Runs two languages on words, and keeps the shortest word that only the one accepts, and only the other. */
export class DifferenceSearch {
  /** Words that both accept. */
  readonly members: Word[] = [];
  /** How many words both reject. */
  rejected = 0;
  readonly unknown: Word[] = [];
  private readonly shortest = new Map<Side, Word>();
  private readonly outcomes = new Map<string, Side | undefined>();

  constructor(
    private readonly first: Judge,
    private readonly second: Judge,
    private readonly onWord?: (word: Word) => void,
  ) {}

  get tried(): number {
    return this.outcomes.size;
  }

  get counterexamples(): Counterexample[] {
    return Array.from(this.shortest, ([acceptedBy, word]) => ({ word, acceptedBy }));
  }

  /** Returns false if it stopped early. */
  tryAll(words: Iterable<Word>): boolean {
    const limit = this.unknown.length + MOST_UNKNOWN;
    for (const word of words) {
      if (this.shortest.size === 2 || this.unknown.length >= limit) return false;
      this.try(word);
    }
    return true;
  }

  /** The side that alone accepts `word`, if there is one. */
  try(word: Word): Side | undefined {
    const key = keyOf(word);
    if (this.outcomes.has(key)) return this.outcomes.get(key);
    this.onWord?.(word);
    // Once there is a counterexample, only a shorter one needs every effort.
    const isSpare = [...this.shortest.values()].some(({ length }) => length <= word.length);
    const a = this.first.verdict(word, isSpare);
    const b = a === 'unknown' ? a : this.second.verdict(word, isSpare);
    const side = a === b || b === 'unknown' ? undefined : a === 'accept' ? 'first' : 'second';
    if (b === 'unknown') this.unknown.push(word);
    else if (a === 'accept' && b === 'accept') this.members.push(word);
    else if (a === 'reject' && b === 'reject') this.rejected++;
    if (side && word.length < (this.shortest.get(side)?.length ?? Infinity)) this.shortest.set(side, word);
    this.outcomes.set(key, side);
    return side;
  }

  /** The shortest of the undecided words that the second accepts. A person can tell at a glance whether the first does. */
  unknownMember(): Word | undefined {
    return this.unknown.toSorted((a, b) => a.length - b.length).find((word) => this.second.verdict(word) === 'accept');
  }

  /** Cuts pieces out of the counterexamples for as long as they stay counterexamples. */
  shrink(): void {
    const tries = this.tried + SHRINK_TRIES;
    const unknown = this.unknown.length + MOST_UNKNOWN;
    for (const side of this.shortest.keys()) {
      for (let word; word !== this.shortest.get(side);) {
        word = this.shortest.get(side) as Word;
        for (const shorter of cuts(word)) {
          if (this.tried > tries || this.unknown.length > unknown || this.try(shorter) === side) break;
        }
      }
    }
  }
}

/** `word` less one stretch, less one symbol of each run of equal ones, or less any two symbols. */
function* cuts(word: Word): Generator<Word, void, undefined> {
  for (let size = word.length >> 1; size > 0; size = size > 4 ? size >> 1 : size - 1) {
    for (let i = 0; i + size <= word.length; i += size > 4 ? size : 1) yield word.toSpliced(i, size);
  }
  yield word.filter((symbol, i) => symbol === word[i - 1]);
  for (let i = 0; i < word.length; i++) {
    for (let j = i + 2; j < word.length; j++) yield word.filter((_, at) => at !== i && at !== j);
  }
}
