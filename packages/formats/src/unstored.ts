/** What a file leaves unsaid about a machine: how a PDA accepts, and which of a Turing machine's symbols are input. */
import { guessInputs, jflapPlugin } from '@stateproof/jflap';
import { quote, type Core, type Value, type Word } from '@stateproof/kernel';
import type { FileOptions, Rival } from './format.js';

const MODES = {
  final: 'it accepted by final state',
  empty: 'it accepted by empty stack',
  'final-and-empty': 'it accepted in a final state with an empty stack',
} as const;

/** The other ways in which `x` could accept, if it is a PDA. */
export function otherAcceptance(registry: Core, x: Value): Rival[] {
  return Object.entries(MODES).flatMap(([acceptBy, condition]) =>
    'acceptBy' in x && x.acceptBy !== acceptBy ? { value: registry.fromJSON({ ...x, acceptBy }), condition } : [],
  );
}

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
