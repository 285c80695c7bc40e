/**
 * The values of k variables are written as one word, with a mark between each two. A number n is any word of length n.
 * A condition is regular if an automaton can check it on such a word.
 */
import { nfa, type FiniteAutomaton, type Nfa } from '@stateproof/finite';
import { LimitError, limitOf, type Limits, type Word } from '@stateproof/kernel';

export interface Marking {
  readonly variables: readonly string[];
  readonly symbols: Word;
  readonly mark: string;
  readonly limits: Limits;
}

/** What an automaton remembers as it reads the variables in turn. It must be data that JSON can hold. */
export interface Reader<Memory> {
  readonly starts: readonly Memory[];
  readonly read: (memory: Memory, variable: string, symbol: string) => Memory | undefined;
  /** At the end of a variable. */
  readonly leave: (memory: Memory, variable: string) => Memory | undefined;
  readonly accepts: (memory: Memory) => boolean;
}

export function requireAtMost(limits: Limits, states: number): void {
  const most = limitOf('maxStates', limits);
  if (!(states <= most)) throw new LimitError('The automaton for the language', 'maxStates', most);
}

export function machineOf<Memory>({ variables, symbols, mark, limits }: Marking, reader: Reader<Memory>): Nfa {
  const found: [place: number, memory: Memory][] = [];
  const names = new Map<string, string>();
  const rules: string[][] = [];
  const go = (from: string, symbol: string, place: number, memory: Memory | undefined): void => {
    if (memory === undefined) return;
    const key = JSON.stringify([place, memory]);
    if (!names.has(key)) names.set(key, String(found.push([place, memory]) - 1));
    requireAtMost(limits, 4 * found.length);
    rules.push([from, symbol, names.get(key) as string]);
  };
  const finals: string[] = [];
  for (const memory of reader.starts) go('start', '', 0, memory);
  for (const [state, [place, memory]] of found.entries()) {
    const variable = variables.at(place);
    const after = variable === undefined ? memory : reader.leave(memory, variable);
    if (variable !== undefined)
      for (const symbol of symbols) go(String(state), symbol, place, reader.read(memory, variable, symbol));
    if (place + 1 < variables.length) go(String(state), mark, place + 1, after);
    else if (after !== undefined && reader.accepts(after)) finals.push(String(state));
  }
  return nfa({
    states: ['start', ...names.values()],
    alphabet: [...symbols, mark],
    start: 'start',
    finals,
    rules,
  });
}

/** The moves of a deterministic automaton, by state and symbol. */
export function movesOf(m: FiniteAutomaton): Map<string, Map<string, string>> {
  const moves = new Map(m.states.map((state) => [state, new Map<string, string>()]));
  for (const [from, symbol, to] of m.rules) moves.get(from)?.set(symbol, to);
  return moves;
}
