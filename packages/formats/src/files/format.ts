import type { JffOptions } from '@stateproof/jflap';
import {
  defineExtension,
  LimitError,
  quote,
  type Core,
  type Extension,
  type Fault,
  type Kind,
  type Value,
  type WordInput,
} from '@stateproof/kernel';

export interface FileOptions extends JffOptions {
  /** The problem's symbols. They guide the reading as `alphabet` does, but any other symbol is kept, with a note. */
  readonly expects?: readonly string[];
  /** An extension, such as `.regex`, that says the format whatever the name and the content are. */
  readonly format?: string;
  /** What `+` means in a `.regex` file. */
  readonly plus?: 'union' | 'repeat';
  /** What a PDA's stack starts with, top first, if its file does not say. */
  readonly initialStack?: WordInput;
  /** The textbook that settles what a file does not say. `plus`, `acceptBy` and `initialStack` override it. */
  readonly conventions?: 'sipser' | 'hopcroft' | 'lewis';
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
  /** The warnings that are about one place in the text, each with its line. */
  readonly placed?: readonly Fault[];
  /** Whether the value may not be what the writer meant, through no mistake of theirs. */
  readonly isGuess: boolean;
  /** Whether the guesses only translated signs. No text was left out, so any other reading is among the rivals. */
  readonly isTranslation?: boolean;
  /** Whether the text has notation that its kind lacks, such as EBNF, and this was written out. */
  readonly isExpanded?: boolean;
  /** Why a person should look at the text, even if its value is a right answer. */
  readonly doubts?: readonly string[];
  /** Other plausible readings of the file. */
  readonly rivals: () => readonly Rival[];
}

export interface Rival {
  readonly value: Value;
  /** Completes "It would be right if…". */
  readonly condition: string;
  /** It is as likely as the reading itself, so an answer is surely right only if this is right too. */
  readonly isLikely?: boolean;
}

/** A way to save values as text. */
export interface FileFormat {
  /** With their dots, the usual one first. */
  readonly extensions: readonly string[];
  /** The other program whose format this is. Its extensions, if it has any, say less than a file's content does. */
  readonly program?: string;
  /** The kinds that it holds, the most general last. Default: all. */
  readonly kinds?: readonly string[];
  /** Whether a file with no telling extension is clearly of this format. */
  readonly recognizes?: (text: string) => boolean;
  /** What it recognizes can be nothing else, and is believed whatever the file's name says. */
  readonly isUnmistakable?: boolean;
  /** People type it. It is then what its kinds are printed as, and it is tried on a file that nothing recognizes. */
  readonly isTyped?: boolean;
  /** A value's alphabet that is only a guess is still one when it is read back. */
  readonly keepsGuess?: boolean;
  /** The value, perhaps with how it was read. `options.warn` adds to the reading's warnings. */
  readonly read: (
    registry: Core,
    text: string,
    options: FileOptions,
  ) => Value | (Partial<Reading> & { readonly value: Value });
  readonly write?: (registry: Core, x: Value, options: FileOptions) => string;
}

export const fileFormats: Extension<FileFormat> = defineExtension('file formats', {
  noun: 'file format',
  required: { extensions: 'list', read: 'function' },
  optional: {
    program: 'string',
    kinds: 'list',
    recognizes: 'function',
    isUnmistakable: 'boolean',
    isTyped: 'boolean',
    keepsGuess: 'boolean',
    write: 'function',
  },
});

/** Word processors put these where a space was typed, and the second sort where nothing was. */
export const plainSpaces = (text: string): string =>
  text.replace(/[\u00a0\u2007\u202f]/g, ' ').replace(/[\u200b\u2060\ufeff]/g, '');

/** A text format holds only the symbols that are `used`. */
export function warnOfLostSymbols(x: Value, used: ReadonlySet<string>, { warn }: FileOptions): void {
  const lost = x.alphabet.filter((symbol) => !used.has(symbol));
  if (lost.length > 0)
    warn?.(`The text does not use ${lost.map(quote).join(', ')}. Save as .json to keep the whole alphabet.`);
}

/** `x` as the first of the kinds that it converts to. */
export function nearest(
  registry: Core,
  x: Value,
  kinds: readonly string[],
  { maxStates, maxSize }: FileOptions,
): Value {
  try {
    return registry.convert(x, kinds[0] as Kind, { maxStates, maxSize });
  } catch (error) {
    if (error instanceof LimitError || kinds.length === 1) throw error;
    return nearest(registry, x, kinds.slice(1), { maxStates, maxSize });
  }
}
