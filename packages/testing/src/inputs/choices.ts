/** Random choices that lean towards what breaks constructions. */
import type { Random } from '@stateproof/kernel';
import { below, pick } from '../words/random-words.js';
import { tidyNonterminals, tidyStates } from './shapes.js';

/** Names that a construction is likely to invent, and so to clash with. */
const POPULAR_STATES = [
  'S',
  'start',
  'q0',
  's',
  'q1',
  'f',
  'new',
  'S0',
  'accept',
  'end',
  'final',
  'trap',
  'dead',
  "q0'",
  's0',
  'qs',
  'qf',
];
const POPULAR_NONTERMINALS = ['S', 'S0', "S'", 'S1', 'A', 'B', 'T', 'X', 'start', 'Start', 'S_0', 'Z'];

const someOf = <T>(items: readonly T[], chance: number, random: Random): T[] => items.filter(() => random() < chance);

export const several = <T>(count: number, make: (i: number) => T): T[] =>
  Array.from({ length: count }, (_, i) => make(i));

export const someAlphabet = (random: Random): string[] => [...pick(['ab', 'ab', 'ab', 'ab', 'a', 'b', 'bc'], random)];

export const someStates = (most: number, random: Random): string[] =>
  someNames(tidyStates, POPULAR_STATES, most, random);

export const someNonterminals = (most: number, random: Random): string[] =>
  someNames(tidyNonterminals, POPULAR_NONTERMINALS, most, random);

function someNames(
  tidy: (count: number) => string[],
  popular: readonly string[],
  most: number,
  random: Random,
): string[] {
  const count = 1 + Math.min(below(most, random), below(2 * most, random));
  if (random() < 0.5) return tidy(count);
  return [...new Set(several(count, () => popular[Math.floor(random() ** 1.5 * popular.length)]))];
}

/** Now and then none or all. */
export const someFinals = (states: readonly string[], random: Random): string[] =>
  random() < 0.4 ? [pick(states, random)] : someOf(states, 0.5, random);
