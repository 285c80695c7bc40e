/** What a file leaves unsaid about a machine's symbols and states, which no textbook can settle. */
import { guessInputs, jflapPlugin } from '@stateproof/jflap';
import { quote, type Core, type Value, type Word } from '@stateproof/kernel';
import { BOTTOM } from './conventions.js';
import type { FileOptions, Rival } from './format.js';

/**
 * The Turing machine `m` over the problem's alphabet or, if that is not known, with a guess at it.
 * `others` are its rules for any symbol that it does not mention, as in the field `guess`.
 */
export function withInputAlphabet(
  registry: Core,
  m: Value,
  { alphabet: given, expects }: FileOptions,
  others: readonly Word[] = [],
): { value: Value; note: string } {
  const { tapeAlphabet, blank } = m as Value & { tapeAlphabet: Word; blank: string };
  const among = [...new Set([...m.alphabet, ...tapeAlphabet])].filter((symbol) => symbol !== blank).sort();
  const flat = { ...m, alphabet: among, tapeAlphabet: [] };
  const inputs = guessInputs(flat as never);
  const guessed = registry.fromJSON({
    ...flat,
    guess: { among, ...inputs, others: others.length > 0 ? others : undefined },
  });
  const alphabet = given ?? expects;
  const value = (alphabet && jflapPlugin.tools.guessedAlphabet(registry)(guessed)?.over(alphabet)) ?? guessed;
  const set = `{${(alphabet ?? inputs.likely).map(quote).join(', ')}}`;
  return {
    value,
    note: `The file stores no input alphabet. It was ${alphabet ? "taken to be the problem's," : 'guessed to be'} ${set}.`,
  };
}

type Fields = Value &
  Partial<Record<'finals' | 'initialStack', Word>> & { readonly rules: readonly (readonly (string | Word)[])[] };

/** The symbols at one place in the rules. */
const symbolsAt = (m: Value, part: number): Set<string> => new Set((m as Fields).rules.flatMap((rule) => rule[part]));

/** A Turing machine may never say which of its final states accept, or may write its blank in its own way. */
export function otherRoles(registry: Core, m: Value): Rival[] {
  if (!('blank' in m)) return [];
  const { finals = [], tapeAlphabet, blank } = m as Fields & { tapeAlphabet: Word; blank: string };
  const read = symbolsAt(m, 1);
  const blanks = read.has(blank) ? [] : tapeAlphabet.filter((symbol) => read.has(symbol));
  return [
    ...('accept' in m ? [] : finals.slice(0, 4)).map((state) => ({
      value: registry.fromJSON({ ...m, accept: [state] }),
      condition: `${quote(state)} were its accepting state`,
    })),
    ...blanks.slice(0, 4).map((symbol) => ({
      value: registry.fromJSON({ ...m, blank: symbol, tapeAlphabet: [...tapeAlphabet, blank] }),
      condition: `${quote(symbol)} were its blank`,
    })),
  ];
}

/** In a PDA whose stack symbols were gathered from its rules, one that can never be matched may not be meant as a symbol. */
export function stackDoubts(m: Value): string[] {
  if (m.kind !== 'pda') return [];
  const popped = symbolsAt(m, 2);
  const pushed = new Set([...symbolsAt(m, 4), ...((m as Fields).initialStack ?? [])]);
  const unpopped = [...pushed].filter((symbol) => !popped.has(symbol) && !BOTTOM.test(symbol));
  return [
    ...[...popped].flatMap((symbol) =>
      pushed.has(symbol)
        ? []
        : `${quote(symbol)} is popped, but is never pushed, and the stack does not start with it.`,
    ),
    ...unpopped.map((symbol) => `${quote(symbol)} is read as one stack symbol, which is pushed but never popped.`),
  ].slice(0, 5);
}
