/** What the readers of other simulators' files share. */
import { BLANK, DefinitionError, fault, type Core, type Fault, type Value, type Word } from '@stateproof/kernel';
import { faultOn } from '@stateproof/kernel/internal';
import type { FileOptions, Reading } from '../files/format.js';
import { listed } from '../habits/habit.js';
import { otherRoles, withInputAlphabet } from '../files/unstored.js';

export type TapeRule = readonly [from: string, read: Word, to: string, write: Word, move: Word];

const MOST_FAULTS = 500;

/** Gathers a file's faults, to report them all at once. */
export class Faults {
  private readonly faults: Fault[] = [];

  constructor(private readonly what: string) {}

  add(place: string | number, message: string): void {
    this.faults.push(
      typeof place === 'number' ? faultOn({ line: place }, 'syntax', message) : fault(place, 'syntax', message),
    );
    if (this.faults.length === MOST_FAULTS) this.finish();
  }

  finish(): void {
    if (this.faults.length > 0) throw new DefinitionError(this.what, this.faults);
  }
}

/** The lines that are left when comments are taken away, with their numbers. */
export const linesWithout = (comment: RegExp, text: string): { text: string; line: number }[] =>
  text.split('\n').flatMap((whole, i) => {
    const rest = whole.replace(comment, '').trim();
    return rest === '' ? [] : { text: rest, line: i + 1 };
  });

export const distinct = (...names: (string | Word)[]): string[] => [...new Set(names.flat())];

export interface TuringParts {
  readonly start: string;
  readonly rules: readonly TapeRule[];
  readonly states?: Word;
  readonly finals: Word;
  readonly accept?: Word;
  readonly blank?: string;
  readonly leftEnd?: string;
  readonly alphabet?: Word;
  readonly tapeAlphabet?: Word;
  readonly tapes?: number;
}

/** The constructor's argument, with the states and the symbols gathered from the rules. */
export function turingData({ rules, tapes = rules[0]?.[1].length ?? 1, ...parts }: TuringParts): object {
  const { start, states = [], finals, alphabet = [], tapeAlphabet = [], blank = BLANK } = parts;
  const symbols = distinct(
    tapeAlphabet,
    rules.flatMap(([, read, , write]) => [...read, ...write]),
  );
  return {
    ...parts,
    ...(tapes === 1 ? { kind: 'tm', rules: rules.map((rule) => rule.flat()) } : { kind: 'mttm', tapes, rules }),
    states: distinct(
      states,
      start,
      rules.flatMap(([from, , to]) => [from, to]),
      finals,
    ),
    alphabet,
    tapeAlphabet: symbols.filter((symbol) => symbol !== blank && !alphabet.includes(symbol)),
  };
}

/** For a format with no input alphabet and no acceptance. Of the `halting` states, those that are named so accept. */
export function acceptingByName(
  registry: Core,
  parts: Omit<TuringParts, 'finals'>,
  halting: Word,
  options: FileOptions,
  others?: readonly Word[],
): Pick<Reading, 'notes' | 'isGuess' | 'rivals'> & { value: Value } {
  const named = halting.filter((state) => /accept/i.test(state));
  const done = halting.filter((state) => !/reject/i.test(state));
  const accept = named.length > 0 ? named : done.length < halting.length && done.length < 2 ? done : undefined;
  const m = registry.fromJSON(turingData({ ...parts, finals: halting, accept }));
  const { value, note } = withInputAlphabet(registry, m, options, others);
  const acceptance =
    named.length > 0
      ? `The file stores no acceptance. The machine was taken to accept in ${listed(named)}, by the name.`
      : 'No halting state has "accept" in its name, so the machine was taken to compute: its result is its tape.';
  // "not-accepted" has the word too.
  const isDoubtful = named.length === 0 || named.some((state) => /(no[nt]?|un).?accept/i.test(state));
  return { value, notes: [note, acceptance], isGuess: isDoubtful, rivals: () => otherRoles(registry, value) };
}
