/** Words come in as arrays of symbols or as text, and go out as arrays. */
import { quote, StateproofError } from './errors.js';
import { EPSILON_SIGNS } from './signs.js';

export type Word = readonly string[];
export type WordInput = string | Word;

/**
 * The symbols of `input`. Text is split by the alphabet, and at spaces unless they are symbols.
 * What the alphabet cannot spell is kept, a character at a time, so that the word is rejected.
 */
export function readWord(input: WordInput, alphabet: readonly string[]): Word {
  if (typeof input === 'string') return split(input, alphabet);
  const given: unknown = input;
  if (!Array.isArray(given)) throw new StateproofError(`A word is a string or a list of symbols, not ${quote(given)}.`);
  const odd = given.findIndex((symbol) => typeof symbol !== 'string');
  if (odd >= 0) throw new StateproofError(`A symbol is a string, but word[${odd}] is ${quote(given[odd])}.`);
  return input;
}

/** A word as text that `readWord` reads back or, where no text is unambiguous, as a JSON list. */
export function printWord(word: Word, alphabet: readonly string[] = word): string {
  const short = [...alphabet, ...word].every(isCharacter);
  const text = word.length === 0 ? 'ε' : word.join(short ? '' : ' ');
  try {
    const back = split(text, alphabet);
    if (back.length === word.length && back.every((symbol, i) => symbol === word[i])) return text;
  } catch {
    // The text is ambiguous.
  }
  return word.length === 0 ? '' : JSON.stringify(word);
}

/** @internal A word for a message: in quotes, or ε. */
export function quoteWord(word: Word, alphabet?: readonly string[]): string {
  if (word.length === 0) return 'ε (the empty word)';
  if (word.length > 200) return `${quoteWord(word.slice(0, 60), alphabet)}… (${word.length} symbols)`;
  const text = printWord(word, alphabet);
  return text === JSON.stringify(word) ? text : JSON.stringify(text);
}

const isCharacter = (s: string): boolean => s.length === 1 || (s.length === 2 && (s.codePointAt(0) ?? 0) > 0xffff);

function split(text: string, alphabet: readonly string[]): string[] {
  const symbols = new Set(alphabet);
  const isGap = (c: string): boolean => !symbols.has(c) && c.trim() === '';
  if (EPSILON_SIGNS.has(text) && !symbols.has(text)) return [];
  if (alphabet.every(isCharacter)) return /\s/.test(text) ? Array.from(text).filter((c) => !isGap(c)) : [...text];
  if (/\s/.test(text) && !alphabet.some((symbol) => /\s/.test(symbol))) {
    const spaced = text.trim().split(/\s+/);
    if (spaced.every((part) => symbols.has(part))) return spaced;
  }

  // From the right: strays[i] is the fewest characters of text[i…] that no symbol covers.
  const lengths = [...new Set(alphabet.map((symbol) => symbol.length))].sort((a, b) => b - a);
  const strays = new Int32Array(text.length + 1);
  const piecesAt = (i: number): { piece: string; strays: number }[] => {
    const c = String.fromCodePoint(text.codePointAt(i) ?? 0);
    const fits = lengths.filter((n) => i + n <= text.length).map((n) => text.slice(i, i + n));
    const pieces = [...fits.filter((piece) => symbols.has(piece)), ...(symbols.has(c) ? [] : [c])];
    return pieces.map((piece) => ({
      piece,
      strays: strays[i + piece.length] + Number(!symbols.has(piece) && !isGap(piece)),
    }));
  };
  for (let i = text.length - 1; i >= 0; i--) strays[i] = Math.min(...piecesAt(i).map((p) => p.strays));

  const word: string[] = [];
  for (let i = 0; i < text.length;) {
    const [{ piece }, ...others] = piecesAt(i).filter((p) => p.strays === strays[i]);
    if (others.length > 0 && strays[0] === 0) {
      throw new StateproofError(
        `The word ${quote(text)} is ambiguous: at character ${i + 1}, the next symbol could be ${quote(piece)} or ` +
          `${quote(others[0].piece)}. Put spaces between the symbols, or give a list such as [${quote(piece)}].`,
      );
    }
    if (!isGap(piece)) word.push(piece);
    i += piece.length;
  }
  return word;
}
