/** Why a machine accepts or rejects a word: its path or, for an NFA that rejects, all the states it could be in. */
import { quote, readWord, type RunOptions, type WordInput } from '@stateproof/kernel';
import type { FiniteAutomaton } from '../automaton.js';
import { nfaTableOf } from '../compile.js';
import { trace } from '../simulate.js';
import { StateSet } from '../tables/state-set.js';

export function explain(m: FiniteAutomaton, input: WordInput, options?: RunOptions): string {
  const word = readWord(input, m.alphabet);
  const { verdict, path } = trace(m, word, options);
  if (path.length === 0) return explainRejection(m, word.slice(options?.head));

  const arrows = path
    .slice(1)
    .map(({ state, position }, i) => arrow(position > path[i].position ? word[position - 1] : 'ε', state));
  const { state, position } = path[path.length - 1];
  const ending =
    position < word.length
      ? stuck(m, `${state} has no rule`, word[position])
      : `${state} is ${verdict === 'accept' ? 'final' : 'not final'}`;
  return sentence(path[0].state, arrows, ending);
}

function explainRejection(m: FiniteAutomaton, word: readonly string[]): string {
  const table = nfaTableOf(m);
  const named = (set: StateSet): string => {
    const names = Array.from(set.toArray().toSorted().subarray(0, 20), (state) => m.states[state]);
    return `{${names.join(', ')}${set.size > names.length ? ', …' : ''}}`;
  };
  let [current, next] = [table.startSet(), new StateSet(table.size)];
  const first = named(current);
  const arrows: string[] = [];
  for (const symbol of word) {
    next.clear();
    if (m.alphabet.includes(symbol)) table.advance(current.items, 0, current.size, m.alphabet.indexOf(symbol), next);
    if (next.size === 0) return sentence(first, arrows, stuck(m, 'none of these states has a rule', symbol));
    [current, next] = [next, current];
    arrows.push(arrow(symbol, named(current)));
  }
  return sentence(first, arrows, 'none of these states is final');
}

const arrow = (symbol: string, to: string): string => ` ─${symbol}→ ${to}`;

const stuck = (m: FiniteAutomaton, noRule: string, symbol: string): string =>
  m.alphabet.includes(symbol) ? `${noRule} for ${quote(symbol)}` : `${quote(symbol)} is not in the alphabet`;

function sentence(first: string, arrows: readonly string[], ending: string): string {
  if (arrows.length === 0) return `it starts in ${first}, and ${ending}`;
  const shown =
    arrows.length <= 100
      ? arrows
      : [...arrows.slice(0, 20), ` … ${arrows.length - 40} more moves …`, ...arrows.slice(-20)];
  return `${first}${shown.join('')}, and ${ending}`;
}
