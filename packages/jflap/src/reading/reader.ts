import {
  EPSILON_SIGNS,
  limitOf,
  option,
  quote,
  readWord,
  say,
  worded,
  type Core,
  type Fault,
  type Limits,
  type Phrase,
  type Value,
} from '@stateproof/kernel';
import { Budget, warningOn } from '@stateproof/kernel/internal';
import { positions } from '../positions.js';
import type { Element } from '../xml.js';
import type { Drawing } from './drawing.js';

export interface JffOptions extends Limits {
  /** Read `0,1` as a choice, a typed `λ` as the empty word, and so on, which JFLAP does not. */
  readonly asIntended?: boolean;
  /** For a PDA. Default: by final state, or by empty stack if there is no final state. */
  readonly acceptBy?: 'final' | 'empty' | 'final-and-empty';
  /** The input symbols, which JFLAP does not store. Default: those that the file mentions. */
  readonly alphabet?: readonly string[];
  /** The problem's symbols. They serve as `alphabet` for a file that records none. */
  readonly expects?: readonly string[];
  /** Name each state of a finite automaton by its label, if it has one. */
  readonly namesByLabel?: boolean;
  /** Told of what JFLAP reads otherwise than it was probably meant. `phrase` is the message in parts, and `fault` has its line. */
  readonly warn?: (message: string, phrase?: Phrase, fault?: Fault) => void;
}

const MOST_WARNINGS = 20;

/** What all parts of reading one file share. */
export class Reader {
  private readonly warned = new Set<string>();
  private readonly size: Budget;

  constructor(
    readonly registry: Core,
    readonly options: JffOptions,
    /** Whether symbols are apart, as in JFLAP 8's multi-character mode. */
    private readonly spaced = false,
  ) {
    this.size = Budget.of(
      'The file, with its ranges, wildcards and blocks written out,',
      'maxSize',
      limitOf('maxSize', options),
    );
  }

  warn({ line }: Element, message: string | Phrase): void {
    if (this.warned.has(worded(message)) || this.warned.add(worded(message)).size > MOST_WARNINGS) return;
    this.options.warn?.(...warningOn({ line }, message));
  }

  /** Whether to read something as it was meant. If not, the difference is pointed out. */
  intends(at: Element, reading: string, meaning: string): boolean {
    if (!this.options.asIntended)
      this.warn(at, say`JFLAP reads ${reading}. If it means ${meaning}, use ${option('asIntended')}.`);
    return this.options.asIntended === true;
  }

  /** The symbols of a label. */
  symbols(at: Element, label: string): string[] {
    const isTypedEpsilon = EPSILON_SIGNS.has(label.trim()) && !this.options.alphabet?.includes(label);
    if (isTypedEpsilon && this.intends(at, `a typed ${quote(label.trim())} as an ordinary symbol`, 'the empty word'))
      return [];
    const isPadded = !this.spaced && label.trim() !== '' && label !== label.trim();
    const text =
      isPadded && this.intends(at, `the space in ${quote(label)} as a symbol`, quote(label.trim()))
        ? label.trim()
        : label;
    return this.spaced ? text.split(' ').filter((symbol) => symbol !== '') : Array.from(text);
  }

  /** The words that a transition reads: one, unless the label was meant as a list. */
  choices(at: Element, label: string): string[][] {
    const parts = label.split(/[,|]/).map((part) => part.trim());
    const isList = parts.length > 1 && parts.every((part) => part !== '');
    const reading = `the label ${quote(label)} as ${label.length} symbols in a row`;
    return (isList && this.intends(at, reading, parts.map(quote).join(' or ')) ? parts : [label]).map((part) =>
      this.inputSymbols(this.symbols(at, part)),
    );
  }

  /** Characters that are no symbols of the alphabet may spell long ones. */
  private inputSymbols(characters: string[]): string[] {
    const { alphabet } = this.options;
    if (!alphabet || characters.every((c) => alphabet.includes(c))) return characters;
    const word = readWord(characters.join(''), alphabet);
    return word.some((symbol) => symbol.length > 1) && word.every((symbol) => alphabet.includes(symbol))
      ? [...word]
      : characters;
  }

  /** Counts rules towards the limit. */
  charge(rules: number): void {
    this.size.spend(rules);
  }

  /** The declared symbols, and then the others that are `used`, sorted. */
  alphabet(used: Iterable<string>): string[] {
    return [
      ...new Set([...(this.options.alphabet ?? []), ...[...new Set(used)].filter((symbol) => symbol !== '').sort()]),
    ];
  }

  build(data: object, drawing?: Drawing): Value {
    const value = this.registry.fromJSON(data);
    if (drawing) positions.set(value, drawing.points);
    return value;
  }
}
