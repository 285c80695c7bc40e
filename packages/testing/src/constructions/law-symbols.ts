/**
 * Finds out which symbols a law is about, by asking it. A law that does not know the symbol 0 gives the same answers
 * when 0 is renamed, in the inputs and in the word, to a symbol that nobody uses. One that answers otherwise knows it.
 */
import { seededRandom, type AnyTransformer, type Core, type Value, type Word } from '@stateproof/kernel';
import { Inputs } from '../inputs/sources.js';
import { shortWords } from '../words/short-words.js';

const CANDIDATES = [...'0123456789#$%&@+-*/=.,;:!?^~|()[]<>defghijklmnopqrstuvwxyz'];
const UNHEARD_OF = '\uE000';
const DRAWS = 8;
const LONGEST = 3;
/** A law that tells more symbols apart than this goes by their order or their type, and names none. */
const MOST_SYMBOLS = 6;

type Law = (word: Word, ...inputs: Value[]) => boolean;

/** The symbols that the law knows, though no input that is drawn has them. */
export function unusedSymbolsOf(
  registry: Core,
  t: AnyTransformer,
  law: Law,
  assumes?: (...inputs: Value[]) => boolean,
): Word {
  const usual = t.alphabet ?? ['a'];
  const answersWith = (symbol: string): string => {
    const alphabet = [symbol, ...usual];
    const random = seededRandom();
    const sources = t.from.map((kinds) => new Inputs(registry, [kinds].flat()[0], { alphabet }));
    const words = [...shortWords(alphabet.slice(0, 2), LONGEST)];
    return Array.from({ length: Math.max(DRAWS, 4 * (t.parameters?.length ?? 0)) }, (_, i) => {
      const inputs = [
        ...sources.map((source) => source.random(random)),
        ...(t.parameters ? [t.parameters[i % t.parameters.length] as Value] : []),
      ];
      return assumes?.(...inputs) === false ? '' : words.map((word) => law([...word], ...inputs)).join();
    }).join();
  };
  // A law need not work on symbols that its theorem is not about.
  const orNothing = (symbol: string): string | undefined => {
    try {
      return answersWith(symbol);
    } catch {
      return undefined;
    }
  };
  const indifferent = orNothing(UNHEARD_OF);
  if (indifferent === undefined) return [];
  const known = CANDIDATES.filter(
    (symbol) => !usual.includes(symbol) && (orNothing(symbol) ?? indifferent) !== indifferent,
  );
  return known.length <= MOST_SYMBOLS ? known : [];
}
