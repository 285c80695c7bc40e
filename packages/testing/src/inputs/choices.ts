/** Random choices that lean towards what breaks constructions. */
import { distinctNames, type Random } from '@stateproof/kernel';
import { below, pick } from '../words/random-words.js';
import { tidyNonterminals, tidyStates, type InputOptions } from './shapes.js';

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

export const someAlphabet = (random: Random, { alphabet }: InputOptions): string[] => [
  ...(alphabet ?? pick(['ab', 'ab', 'ab', 'ab', 'a', 'b', 'bc'], random)),
];

/** The alphabet of a tier, and the `count` of its symbols that the tier's rules use. */
export function tierSymbols(
  count: number,
  options: InputOptions,
): { alphabet: string[]; used: string[]; over: string } {
  const used = (options.alphabet ?? ['a', 'b']).slice(0, count);
  return { alphabet: [...(options.alphabet ?? used)], used, over: `over {${used.join(', ')}}` };
}

export function shuffled<T>(items: readonly T[], random: Random): T[] {
  const left = [...items];
  return items.map(() => left.splice(below(left.length, random), 1)[0]);
}

export const someStates = (most: number, random: Random): string[] =>
  someNames(tidyStates, POPULAR_STATES, most, random);

/** None is a symbol of `alphabet`. */
export const someNonterminals = (most: number, alphabet: readonly string[], random: Random): string[] =>
  distinctNames(someNames(tidyNonterminals, POPULAR_NONTERMINALS, most, random), alphabet);

function someNames(
  tidy: (count: number) => string[],
  popular: readonly string[],
  most: number,
  random: Random,
): string[] {
  const count = 1 + Math.min(below(most, random), below(2 * most, random));
  const style = random();
  if (style < 0.35) return tidy(count);
  // Joined, these collide: q + qq is qq + q, and also qqq.
  if (style < 0.6) return several(count, (i) => tidy(1)[0][0].repeat(i + 1));
  return [...new Set(several(count, () => popular[Math.floor(random() ** 1.5 * popular.length)]))];
}

/** Now and then none or all. */
export const someFinals = (states: readonly string[], random: Random): string[] =>
  random() < 0.4 ? [pick(states, random)] : someOf(states, 0.5, random);
