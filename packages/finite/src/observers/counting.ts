/**
 * Counting and uniform sampling of the words of one length.
 *
 * In a DFA a word is a path, so paths are counted; in an NFA that would count some words twice. Only the subsets
 * that words of this length pass through are built. O(length · |DFA|) additions.
 */
import { seededRandom, wholeNumber, type Limits, type Random, type SampleOptions, type Word } from '@stateproof/kernel';
import type { FiniteAutomaton } from '../automaton.js';
import { tableOf } from '../compile.js';
import type { Deterministic } from '../tables/dfa-table.js';
import { StateLimit } from '../tables/state-limit.js';
import { deterministic } from '../tables/subset-automaton.js';

export function countWords(m: FiniteAutomaton, length: number, limits?: Limits): bigint {
  const limit = new StateLimit('Counting words', limits);
  const dfa = deterministic(tableOf(m), limit);
  let count = 0n;
  for (const [i, paths] of pathsFromStart(dfa, m.alphabet.length, length, limit)) {
    if (i === length) for (const [state, n] of paths) count += dfa.accepts(state) ? n : 0n;
  }
  return count;
}

/** `count` words (default 1), each drawn uniformly from those of this length. None, if there are none. */
export function sampleWords(m: FiniteAutomaton, length: number, options?: SampleOptions & Limits): Word[] {
  const { alphabet } = m;
  const limit = new StateLimit('Sampling words', options);
  const dfa = deterministic(tableOf(m), limit);

  // Turn "paths that lead here in i symbols" into "ways to accept from here with the rest".
  const ways = Array.from(pathsFromStart(dfa, alphabet.length, length, limit), ([, paths]) => paths);
  const waysAfter = (i: number, state: number, symbol: number): bigint =>
    ways[i + 1].get(dfa.step(state, symbol)) ?? 0n;
  for (let i = length; i >= 0; i--) {
    for (const state of ways[i].keys()) {
      const n =
        i === length
          ? BigInt(dfa.accepts(state))
          : alphabet.reduce((sum, _, symbol) => sum + waysAfter(i, state, symbol), 0n);
      ways[i].set(state, n);
    }
  }

  const total = ways[0].get(dfa.start) ?? 0n;
  const random = seededRandom(options?.seed);
  const count = wholeNumber('count', options?.count ?? 1, 10_000_000);
  return Array.from({ length: total === 0n ? 0 : count }, () => {
    let rank = randomBelow(total, random);
    let state = dfa.start;
    return Array.from({ length }, (_, i) => {
      let symbol = 0;
      while (rank >= waysAfter(i, state, symbol)) rank -= waysAfter(i, state, symbol++);
      state = dfa.step(state, symbol);
      return alphabet[symbol];
    });
  });
}

/** For each i up to `length`: how many words of i symbols lead to each state. */
function* pathsFromStart(
  dfa: Deterministic,
  symbols: number,
  length: number,
  limit: StateLimit,
): Generator<[number, Map<number, bigint>]> {
  let paths = new Map([[dfa.start, 1n]]);
  for (let i = 0, work = 0; i < wholeNumber('length', length); i++) {
    yield [i, paths];
    // The numbers grow with i, and so does the cost of adding and of keeping them.
    work += (paths.size + 1) * (8 + symbols + i / 64);
    limit.check(0, work);
    const longer = new Map<number, bigint>();
    for (const [state, n] of paths) {
      for (let symbol = 0; symbol < symbols; symbol++) {
        const to = dfa.step(state, symbol);
        longer.set(to, (longer.get(to) ?? 0n) + n);
      }
    }
    paths = longer;
  }
  yield [length, paths];
}

/** With 64 bits to spare, the bias of the remainder is below 2⁻⁶⁴. */
function randomBelow(bound: bigint, random: Random): bigint {
  const digits = Array.from({ length: Math.ceil(bound.toString(16).length / 8) + 2 }, () =>
    Math.floor(random() * 2 ** 32)
      .toString(16)
      .padStart(8, '0'),
  );
  return BigInt(`0x${digits.join('')}`) % bound;
}
