import type { JffOptions } from '@stateproof/jflap';
import { quote, type Core, type Value } from '@stateproof/kernel';

export interface FileOptions extends JffOptions {
  /** What `+` means in a `.regex` file. */
  readonly plus?: 'union' | 'repeat';
}

/** A way to save values as text. */
export interface Format {
  readonly extensions: readonly string[];
  /** The kinds that it holds, the most general last. Default: all. */
  readonly kinds?: readonly string[];
  /** Whether a file with no telling extension is clearly of this format. */
  readonly recognizes: (text: string) => boolean;
  readonly read: (registry: Core, text: string, options: FileOptions) => Value;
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
