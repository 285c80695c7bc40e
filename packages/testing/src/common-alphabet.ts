import { aboutKind, isValue, type Core, type Value, type Word } from '@stateproof/kernel';
import type { Language } from './judge.js';

interface Guess {
  readonly likely: Word;
  readonly doubtful: Word;
  readonly over: (alphabet: Word) => Value;
}

/**
 * @internal A Turing machine from a JFLAP file has no input alphabet of its own: its work symbols look like input, and it may
 * accept symbols that it never mentions. Two right answers would then differ. So it takes the alphabet that is
 * `given`, or else that of the other language, with what the reference (the last) seems to expect. A value whose
 * alphabet was inferred from its text is read again over the one that is `given`.
 */
export function overOneAlphabet(
  registry: Core,
  asRead: readonly Language[],
  given?: Word,
): { languages: Language[]; guessed?: Word; doubtful: Word } {
  const languages = asRead.map((x) => (given && isValue(x) && aboutKind(registry, x.kind).over?.(x, given)) || x);
  const { guessedAlphabet } = (registry.plugins.findLast(({ tools }) => tools?.guessedAlphabet)?.tools ?? {}) as {
    guessedAlphabet?: (registry: Core) => (x: Value) => Guess | undefined;
  };
  const guesses = languages.map((x) => (isValue(x) ? guessedAlphabet?.(registry)(x) : undefined));
  const last = languages.findLastIndex((x) => isValue(x));
  const guessed = given ? undefined : guesses[last]?.likely;
  const declared = languages.flatMap((x, i) => (isValue(x) && !guesses[i] ? x.alphabet : []));
  const alphabet = given ?? [...new Set([...(guessed ?? []), ...declared])];
  // A symbol that the other side does not know is surely a work symbol.
  const isShared = (symbol: string): boolean => languages.every((x) => !isValue(x) || x.alphabet.includes(symbol));
  const doubtful = guessed && declared.length === 0 ? (guesses[last]?.doubtful.filter(isShared) ?? []) : [];
  return {
    doubtful,
    languages: languages.map((x, i) => (alphabet.length > 0 && guesses[i]?.over(alphabet)) || x),
    guessed,
  };
}

/** @internal The input symbols of a language, unless it is a predicate or they are in doubt. */
export function inputSymbolsOf(registry: Core, x: unknown): Word | undefined {
  if (!isValue(x)) return undefined;
  const { languages, doubtful } = overOneAlphabet(registry, [x]);
  return doubtful.length === 0 ? (languages[0] as Value).alphabet : undefined;
}
