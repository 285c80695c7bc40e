/** How a kind is typed in a `.machine` file. The family reads its own labels, and its `edge` prints them. */
import type { Word } from '../toolkit/word.js';

/** What a field holds. A `row` is symbols of the alphabet in that other field, and `rowByState` is one for each state. */
export type FieldForm =
  'states' | 'symbols' | 'name' | 'number' | 'json' | { readonly row: string } | { readonly rowByState: string };

/** The text after an edge's colon, taken from left to right. What does not fit is reported with its line and column. */
export interface Label {
  /** The sign or the piece of text that lies so far ahead, or '' at the end. Every arrow is '→'. */
  peek(ahead?: number): string;
  /** Takes one of these signs. A fault names the first. */
  sign(...signs: string[]): void;
  /** Takes one symbol of the alphabet in this field, or ε. */
  symbol(field: string): string;
  /** Takes symbols in a row, or ε for none. */
  row(field: string): Word;
  /** Takes one of the spellings in `choices`, in either case, and gives what it means. */
  choice(expected: string, choices: Readonly<Record<string, string>>): string;
}

export interface MachineText {
  /** The constructor's fields besides `states`, `alphabet`, `start` and `rules`. */
  readonly fields: Readonly<Record<string, FieldForm>>;
  /** The rules that one label stands for. It is called again if a comma and another label follow. */
  readonly rules: (from: string, to: string, label: Label) => readonly (readonly (string | Word)[])[];
  /** For a student's starter: what a label looks like. Default: one symbol of the alphabet. */
  readonly sampleLabel?: string;
  /** For a starter too: its lines after `start` and `finals`. `settled` has the options with which the problem reads files. */
  readonly starterLines?: (settled: Readonly<Record<string, unknown>>) => readonly string[];
  /** Works out what the file leaves out. `data` has the fields that are `listed`, the rules, and the names gathered from them. */
  readonly complete?: (
    data: Readonly<Record<string, unknown>>,
    file: { readonly listed: ReadonlySet<string>; readonly note: (guess: string) => void },
  ) => object;
}
