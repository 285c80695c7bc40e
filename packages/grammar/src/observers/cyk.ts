/** The table of the Cocke–Younger–Kasami algorithm. O(n³ · |G|). */
import { LimitError, limitOf, readWord, type Limits, type WordInput } from '@stateproof/kernel';
import { contextFree } from '../constructors.js';
import { reachedFrom, grouped } from '../graph.js';
import type { ContextFree } from '../kinds.js';
import { inPairs } from '../transformers/to-chomsky.js';
import { Lookahead } from './first-follow.js';

const WORK_PER_STATE = 200;

/**
 * `table[length - 1][i]` lists the nonterminals that derive the `length` symbols from position `i` on.
 * The grammar need not be in Chomsky form: the table speaks of its own nonterminals in any case.
 */
export function cykTable(given: ContextFree, input: WordInput, limits?: Limits): string[][][] {
  const g = inPairs(contextFree(given), limits);
  const word = readWord(input, g.alphabet);
  const maxStates = limitOf('maxStates', limits);
  if ((word.length ** 3 / 6) * g.rules.length > WORK_PER_STATE * maxStates)
    throw new LimitError('The CYK table', 'maxStates', maxStates);

  // A derives whatever X does, if A → X, or A → XY or A → YX with a nullable Y.
  const { nullable } = new Lookahead(g);
  const heirs = grouped(
    g.rules.flatMap(([left, right]) =>
      right.flatMap((x, i) => (right.length === 1 || nullable.has(right[1 - i]) ? [[x, left] as const] : [])),
    ),
  );
  const withHeirs = (symbols: readonly string[]): Set<string> => reachedFrom(symbols, (x) => heirs.get(x) ?? []);
  const pairs = g.rules.filter(([, right]) => right.length === 2);

  const table = word.length === 0 ? [] : [word.map((a) => withHeirs(g.alphabet.includes(a) ? [a] : []))];
  for (let length = 2; length <= word.length; length++) {
    const row = Array.from({ length: word.length - length + 1 }, (_, i) => {
      const fits = pairs.filter(([, [b, c]]) =>
        table.some((cells, k) => cells[i].has(b) && table[length - k - 2][i + k + 1].has(c)),
      );
      return withHeirs(fits.map(([left]) => left));
    });
    table.push(row);
  }
  return table.map((row) => row.map((cell) => given.nonterminals.filter((name) => cell.has(name))));
}
