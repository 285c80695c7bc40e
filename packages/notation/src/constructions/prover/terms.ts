/** Symbolic states of an operand, and what can be said about them. */
import type { Word } from '@stateproof/kernel';

/** The state δ*(root, word) of an operand. The root is a register, a guess, or else the start. */
export interface Term {
  readonly operand: number;
  readonly register?: number;
  readonly guess?: number;
  readonly word: Word;
}

/** A state is final, or is not, or two states are the same. */
export type Fact = { readonly final: Term; readonly is: boolean } | { readonly same: readonly [Term, Term] };

/** All of its facts hold, for some values of its guesses. */
export type Guard = readonly Fact[];

/** The same data with each term changed. A term is known by its field `word`. */
export function mapTerms<T>(data: T, change: (term: Term) => Term): T {
  if (typeof data !== 'object' || data === null) return data;
  if (Array.isArray(data)) return data.map((part: unknown) => mapTerms(part, change)) as T;
  if ('word' in data) return change(data as unknown as Term) as T;
  const fields = Object.entries(data).map(([field, part]) => [field, mapTerms(part, change)] as const);
  return Object.fromEntries(fields) as T;
}

/** The same data with new numbers for the guesses that `isChosen`. `newNumber` is told how many have one already. */
export function renumberGuesses<T>(
  data: T,
  isChosen: (guess: number) => boolean,
  newNumber: (earlier: number) => number,
): T {
  const numbers = new Map<number, number>();
  return mapTerms(data, (term) => {
    if (term.guess === undefined || !isChosen(term.guess)) return term;
    if (!numbers.has(term.guess)) numbers.set(term.guess, newNumber(numbers.size));
    return { ...term, guess: numbers.get(term.guess) };
  });
}

/** Equal for data that differs only in the numbers of its own guesses, which are those from `firstOwn` on. */
export function keyUpToGuesses(data: unknown, firstOwn: number): string {
  const isOwn = (guess: number): boolean => guess >= firstOwn;
  // No other guess has a negative number.
  return JSON.stringify(renumberGuesses(data, isOwn, (earlier) => -1 - earlier));
}
