import { EPSILON, freshName, type Core, type Value } from '@stateproof/kernel';
import type { TuringMachine } from '@stateproof/turing';
import { positions } from './positions.js';
import { readJff } from './reading/read-jff.js';

/** JFLAP stores no alphabet, so nothing tells a Turing machine's input symbols from its work symbols. */
export interface GuessedAlphabet {
  /** The symbols that the machine seems to expect in its input. */
  readonly likely: readonly string[];
  /** Symbols that could be input or work symbols. */
  readonly doubtful: readonly string[];
  /** The same drawing, as a machine whose input alphabet is this one. */
  readonly over: (alphabet: readonly string[]) => Value;
}

/** All of it comes from the machine's own field `guess`, so it is the same for a copy. */
export function guessedAlphabet(registry: Core, given: Value): GuessedAlphabet | undefined {
  if (!(given as Partial<TuringMachine> | undefined)?.guess) return undefined;
  const m = (Object.isFrozen(given) ? given : registry.fromJSON(given)) as TuringMachine;
  return (
    m.guess && { likely: m.guess.likely, doubtful: m.guess.doubtful, over: (alphabet) => over(registry, m, alphabet) }
  );
}

function over(registry: Core, m: TuringMachine, alphabet: readonly string[]): Value {
  const { text, asIntended } = m.guess?.file ?? {};
  const read = (symbols?: readonly string[]): Value =>
    readJff(registry, text as string, { asIntended, alphabet: symbols });
  // The file speaks for the machine only as long as nobody has changed the machine.
  if (text !== undefined && JSON.stringify(read()) === JSON.stringify(m)) return read(alphabet);

  const symbols = [...new Set([...m.alphabet, ...m.tapeAlphabet])];
  const blank = alphabet.includes(m.blank) ? freshName('□', [...symbols, ...alphabet]) : m.blank;
  const renamed = (cells: string | readonly string[]): unknown =>
    typeof cells === 'string' ? (cells === m.blank ? blank : cells) : cells.map(renamed);
  const forOthers = alphabet
    .filter((symbol) => !symbols.includes(symbol))
    .flatMap((symbol) =>
      (m.guess?.others ?? [])
        .filter(([from, , to]) => m.states.includes(from) && m.states.includes(to))
        .map(([from, , to, write, move]) => [from, symbol, to, write === EPSILON ? symbol : renamed(write), move]),
    );
  const settled = registry.fromJSON({
    ...m,
    alphabet,
    tapeAlphabet: symbols.filter((symbol) => !alphabet.includes(symbol)),
    blank,
    rules: [
      ...m.rules.map(([from, read, to, write, move]) => [from, renamed(read), to, renamed(write), move]),
      ...forOthers,
    ],
    guess: undefined,
  });
  const points = positions.get(m);
  if (points) positions.set(settled, points);
  return settled;
}
