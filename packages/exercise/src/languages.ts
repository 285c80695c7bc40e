/** A language that a problem names, which may be a value or a predicate. */
import {
  aboutKind,
  contractsOf,
  isValue,
  quote,
  quoteWord,
  readWord,
  StateproofError,
  UndecidedError,
  type Core,
  type Value,
  type Word,
  type WordInput,
} from '@stateproof/kernel';
import { inputSymbolsOf, type Language } from '@stateproof/testing';
import type { ProblemBase } from './problem.js';

/** The problem's symbols, or else those of its languages. */
export const symbolsOf = (registry: Core, { alphabet }: ProblemBase, ...languages: readonly Language[]): Word =>
  alphabet ?? [...new Set(languages.flatMap((x) => (isValue(x) ? (inputSymbolsOf(registry, x) ?? x.alphabet) : [])))];

/** `x` as it is read over the problem's alphabet, if its own was only inferred. */
export const readOver = (registry: Core, x: Value, alphabet?: Word): Value =>
  (alphabet && aboutKind(registry, x.kind).over?.(x, alphabet)) ?? x;

export const needsAlphabet = ({ alphabet }: ProblemBase, ...languages: readonly unknown[]): string | undefined =>
  !alphabet && languages.every((x) => typeof x === 'function') ? 'a predicate needs an alphabet.' : undefined;

/** A predicate is written for its alphabet, and an answer may bring other symbols along. */
export const keptTo = (alphabet: Word | undefined, language: Language): Language =>
  isValue(language) ? language : (word: Word) => word.every((symbol) => alphabet?.includes(symbol)) && language(word);

/** Throws an `UndecidedError` if that is not known. */
export function isIn(registry: Core, language: Language, word: Word, maxSteps?: number): boolean {
  if (!isValue(language)) {
    const answer: unknown = language([...word]);
    if (typeof answer === 'boolean') return answer;
    throw new UndecidedError(`the problem's predicate must return true or false, but returned ${quote(answer)}.`);
  }
  const verdict = registry.apply(language, word, { maxSteps });
  if (verdict === 'unknown') throw new UndecidedError(`the run on ${quoteWord(word)} ran out of steps.`);
  return verdict === 'accept';
}

/** The word that a problem gives, which may have only symbols of `x`. */
export function wordOver({ alphabet }: Value, input: WordInput): Word {
  const word = readWord(input, alphabet);
  const stray = word.find((symbol) => !alphabet.includes(symbol));
  if (stray === undefined) return word;
  throw new StateproofError(
    `The word ${quoteWord(word)} has the symbol ${quote(stray)}, which is not in the alphabet.`,
  );
}

/** A language that is stated in set-builder notation is no solution, so a student may see it. */
export function statedIn(registry: Core, x: unknown): string | undefined {
  const lab = contractsOf<{ printLanguage(x: Value): string }>(registry);
  if (!isValue(x) || !lab.has('printLanguage', x)) return undefined;
  // The instructor's own words are kept, unless they are LaTeX.
  const { source } = x as Value & { source?: string };
  return `\`${source !== undefined && !/[\\\n]/.test(source) ? source : lab.printLanguage(x)}\``;
}
