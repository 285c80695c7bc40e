/** Why a machine accepts or rejects a word: its path or, for an NFA that rejects, all the states it could be in. */
import { quote, readWord, type RunOptions, type WordInput } from '@stateproof/kernel';
import type { FiniteAutomaton } from '../automaton.js';
import { trace } from '../simulate.js';
import { branches } from './branches.js';

interface Account {
  readonly first: string;
  readonly arrows: readonly string[];
  readonly ending: string;
}

export function explain(m: FiniteAutomaton, input: WordInput, options?: RunOptions): string {
  return sentence(accountOf(m, input, options));
}

export function conclusion(m: FiniteAutomaton, input: WordInput, options?: RunOptions): string {
  return accountOf(m, input, options).ending;
}

function accountOf(m: FiniteAutomaton, input: WordInput, options?: RunOptions): Account {
  const word = readWord(input, m.alphabet);
  const { verdict, path } = trace(m, word, options);
  if (path.length === 0) return accountOfRejection(m, word.slice(options?.head));

  const arrows = path
    .slice(1)
    .map(({ state, position }, i) => arrow(position > path[i].position ? word[position - 1] : 'ε', state));
  const { state, position } = path[path.length - 1];
  const ending =
    position < word.length
      ? stuck(m, `${state} has no rule`, word[position])
      : `${state} is ${verdict === 'accept' ? 'final' : 'not final'}`;
  return { first: path[0].state, arrows, ending };
}

function accountOfRejection(m: FiniteAutomaton, word: readonly string[]): Account {
  const [first, ...sets] = Array.from(branches(m, word), (live) => {
    const names = live.slice(0, 20).map(({ state }) => state);
    return `{${names.join(', ')}${live.length > names.length ? ', …' : ''}}`;
  });
  const ending =
    sets.length < word.length
      ? stuck(m, 'none of these states has a rule', word[sets.length])
      : 'none of these states is final';
  return { first, arrows: sets.map((set, i) => arrow(word[i], set)), ending };
}

const arrow = (symbol: string, to: string): string => ` ─${symbol}→ ${to}`;

const stuck = (m: FiniteAutomaton, noRule: string, symbol: string): string =>
  m.alphabet.includes(symbol) ? `${noRule} for ${quote(symbol)}` : `${quote(symbol)} is not in the alphabet`;

function sentence({ first, arrows, ending }: Account): string {
  if (arrows.length === 0) return `it starts in ${first}, and ${ending}`;
  const shown =
    arrows.length <= 100
      ? arrows
      : [...arrows.slice(0, 20), ` … ${arrows.length - 40} more moves …`, ...arrows.slice(-20)];
  return `${first}${shown.join('')}, and ${ending}`;
}
