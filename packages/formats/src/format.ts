import type { JffOptions } from '@stateproof/jflap';
import { quote, type Core, type Value } from '@stateproof/kernel';

export interface FileOptions extends JffOptions {
  /** The problem's symbols. They guide the reading as `alphabet` does, but any other symbol is kept, with a note. */
  readonly expects?: readonly string[];
  /** An extension, such as `.regex`, that says the format whatever the name and the content are. */
  readonly format?: string;
  /** What `+` means in a `.regex` file. */
  readonly plus?: 'union' | 'repeat';
}

/** A file's value, with all that had to be guessed to get it. */
export interface Reading<X extends Value = Value> {
  readonly value: X;
  /** The file's text, if it is of a format that people type. */
  readonly text?: string;
  /** How the text was read, where that was not strictly. */
  readonly notes: readonly string[];
  /** What was read strictly, but may have been meant otherwise. */
  readonly warnings: readonly string[];
  /** Whether the value may not be what the writer meant, through no mistake of theirs. */
  readonly isGuess: boolean;
  /** Other plausible readings of the file. */
  readonly rivals: () => readonly Rival[];
}

export interface Rival {
  readonly value: Value;
  /** Completes "It would be right if…". */
  readonly condition: string;
}

/** A way to save values as text. */
export interface Format {
  readonly extensions: readonly string[];
  /** The kinds that it holds, the most general last. Default: all. */
  readonly kinds?: readonly string[];
  /** Whether a file with no telling extension is clearly of this format. */
  readonly recognizes: (text: string) => boolean;
  /** `options.warn` adds to the reading's warnings. */
  readonly read: (registry: Core, text: string, options: FileOptions) => Partial<Reading> & { readonly value: Value };
  readonly write: (registry: Core, x: Value, options: FileOptions) => string;
}

/** Word processors put these where a space was typed, and the second sort where nothing was. */
export const plainSpaces = (text: string): string =>
  text.replace(/[\u00a0\u2007\u202f]/g, ' ').replace(/[\u200b\u2060\ufeff]/g, '');

/** A text format holds only the symbols that are `used`. */
export function warnOfLostSymbols(x: Value, used: ReadonlySet<string>, { warn }: FileOptions): void {
  const lost = x.alphabet.filter((symbol) => !used.has(symbol));
  if (lost.length > 0)
    warn?.(`The text does not use ${lost.map(quote).join(', ')}. Save as .json to keep the whole alphabet.`);
}
