/** All that differs between the pumping lemma for regular languages and that for context-free ones. */
import type { Word } from '@stateproof/kernel';
import { hasShortBlock } from './blocks.js';
import {
  contextFreeCutsAtBoundaries,
  likelyContextFreeCuts,
  likelyRegularCuts,
  regularCutsAtBoundaries,
} from './likely-splits.js';
import { contextFreeCuts, regularCuts, type Cuts } from './splits.js';

/** What a proof says that L is not. */
export type Claim = 'regular' | 'context-free';

export interface Lemma {
  /** The names of a split's parts. Every second one is pumped. */
  readonly parts: Word;
  /** The p symbols that hold the pumped parts begin with the word, as in |xy| ≤ p, or else at the first cut. */
  readonly windowStartsAt: 'word' | 'first cut';
  /** How many values of p are played in full. */
  readonly usual: number;
  /** With `isDistinct`, a split is left out if it pumps to the same words as an earlier one. */
  readonly all: (word: Word, p: number, isDistinct: boolean) => Iterable<Cuts>;
  /** For a large p. `numbers` are numbers of copies that are worth pumping. */
  readonly likely: (word: Word, p: number, numbers: readonly number[]) => Iterable<Cuts>;
  /** The splits that pump so many symbols, in pieces that each touch a boundary between blocks. */
  readonly atBoundaries: (word: Word, p: number, sizes: readonly number[]) => Iterable<Cuts>;
  /** Whether v and y can lie on both sides of a whole block, and so pump three blocks or four. */
  readonly reachesAcross: (word: Word, p: number) => boolean;
}

export const LEMMAS: Readonly<Record<Claim, Lemma>> = {
  regular: {
    parts: ['x', 'y', 'z'],
    windowStartsAt: 'word',
    usual: 20,
    all: regularCuts,
    likely: likelyRegularCuts,
    atBoundaries: regularCutsAtBoundaries,
    reachesAcross: () => false,
  },
  'context-free': {
    parts: ['u', 'v', 'x', 'y', 'z'],
    windowStartsAt: 'first cut',
    usual: 10,
    all: contextFreeCuts,
    likely: likelyContextFreeCuts,
    atBoundaries: contextFreeCutsAtBoundaries,
    reachesAcross: hasShortBlock,
  },
};
