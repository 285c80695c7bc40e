/**
 * Equivalence of context-free languages is decidable if one of them is bounded: within w₁* … wₖ* (Ginsburg and Spanier).
 *
 * A word of the other that is outside the bound is a difference. Inside it, each language is a set of exponents that
 * Presburger arithmetic can describe, and so compare.
 */
import { nfa, type Nfa } from '@stateproof/finite';
import { LimitError, limitOf, unlessTooLarge, type Comparison, type Limits, type Word } from '@stateproof/kernel';
import { Arithmetic } from '../arithmetic/arithmetic.js';
import { Linear } from '../arithmetic/linear.js';
import type { Relation } from '../arithmetic/relation.js';
import type { ContextFree } from '../kinds.js';
import { shortestOutside } from '../languages/outside.js';
import { usefulPart } from '../transformers/remove-useless.js';
import { derivationsBy, loopsOf, type Power } from './exponents.js';

const EFFORT = 300_000;

/** @internal A language of which arithmetic can tell whether it has a row of powers. */
export interface Countable {
  readonly has: (powers: readonly Power[]) => Relation;
  /** A shortest word that is not within the bound. Leave this out if there is none. */
  readonly outside?: (bound: readonly Word[]) => Word | undefined;
}

/** @internal */
export function countable(g: ContextFree, arithmetic: Arithmetic, limits?: Limits): Countable {
  const { start, nonterminals, rules } = usefulPart(g);
  const numbers = new Map([...new Set([start, ...nonterminals])].map((name, i) => [name, i]));
  const numbered = rules.map(([left, right]) => ({
    left: numbers.get(left) as number,
    right: right.map((symbol) => numbers.get(symbol) ?? symbol),
  }));
  const outside = (bound: readonly Word[]): Word | undefined => shortestOutside(g, machineFor(bound), limits);
  return { has: derivationsBy(numbered, arithmetic), outside };
}

export function machineFor(bound: readonly Word[]): Nfa {
  const { moves, finals } = loopsOf(bound);
  return nfa({
    states: moves.map((_, state) => String(state)),
    alphabet: [...new Set(bound.flat())],
    start: String(0),
    finals: finals.map(String),
    rules: moves.flatMap((own, from) => own.map(({ symbol, to }) => [String(from), symbol, String(to)])),
  });
}

/** @internal What `decide` returns, or nothing if the arithmetic outgrows its budget. */
export function withArithmetic<T>(
  decide: (arithmetic: Arithmetic) => T,
  limits?: Limits,
  effort = EFFORT,
): T | undefined {
  return unlessTooLarge(() => decide(new Arithmetic(Math.min(effort, limitOf('maxStates', limits)))));
}

/** @internal Nothing, if neither side is within the bound, or the budget runs out. */
export function compareWithin(
  bound: readonly Word[],
  sidesIn: (arithmetic: Arithmetic) => readonly Countable[],
  limits?: Limits,
): Comparison | undefined {
  const differences = withArithmetic((arithmetic) => {
    const sides = sidesIn(arithmetic);
    const strays = sides.map(({ outside }) => outside?.(bound));
    if (strays.every((word) => word)) return undefined;
    const powers = bound.map((word) => ({ word, exponent: arithmetic.variable() }));
    const sets = sides.map(({ has }) => has(powers));
    const length = Linear.sum(powers.map(({ word, exponent }) => exponent.times(word.length)));
    return strays.map((stray, i) => {
      const only = arithmetic.and(sets[i], arithmetic.not(sets[1 - i]));
      const [size = Infinity, ...exponents] = arithmetic.least(only, [length, ...powers.map((x) => x.exponent)]) ?? [];
      if (stray && stray.length <= size) return { size: stray.length, word: () => stray };
      return { size, word: () => bound.flatMap((word, j) => Array<Word>(exponents[j]).fill(word).flat()) };
    });
  }, limits);
  if (!differences) return undefined;

  // A witness is run on both sides before anyone is told of it, and a parser's chart grows with the square of its length.
  const maxSize = limitOf('maxSize', limits);
  const [onlyFirst, onlySecond] = differences.map(({ size, word }) => (size ** 2 <= 4 * maxSize ? word() : undefined));
  const tooLong = differences.find(({ size }) => size < Infinity && size ** 2 > 4 * maxSize);
  if (tooLong && !onlyFirst && !onlySecond)
    throw new LimitError(`The two differ on a word of ${tooLong.size} symbols, but running it`, 'maxSize', maxSize);
  return { onlyFirst, onlySecond, exact: !tooLong };
}
