/**
 * Up to two parse trees of one word: none if it is not derived, and two if it is ambiguous.
 *
 * As in CYK, each part of the word gets its trees after the shorter parts have theirs. Rules of any length are matched a
 * symbol at a time. With ε-rules and unit rules a part's trees can rest on one another, so it is worked on until nothing
 * is added. Keeping two of everything is enough to end with two, if there are two. O(|G| n³).
 */
import { readWord, wholeNumber, type RunOptions, type WordInput } from '@stateproof/kernel';
import { Budget } from '@stateproof/kernel/internal';
import { contextFree } from '../constructors.js';
import type { ContextFree } from '../kinds.js';
import type { ParseTree } from '../parsing/parse-tree.js';
import { usefulPart } from '../transformers/remove-useless.js';

/** The trees for the first symbols of a right side: those before the last, and the last. */
interface Row {
  readonly before?: Row;
  readonly last?: ParseTree;
}

/** One more symbol of a rule. `rows[i][j]` has the ways in which the rule, up to and with that symbol, derives word[i…j). */
interface Position {
  readonly symbol?: string;
  readonly previous?: Position;
  readonly rows: Map<number, Row[]>[];
}

const childrenOf = (row?: Row): ParseTree[] => (row?.last ? [...childrenOf(row.before), row.last] : []);

export function twoTrees(given: ContextFree, input: WordInput, options?: RunOptions): ParseTree[] {
  const g = usefulPart(contextFree(given));
  const word = readWord(input, g.alphabet);
  const maxSteps = wholeNumber('maxSteps', options?.maxSteps ?? 30_000_000);
  const budget = Budget.of('The search for parse trees', 'maxSteps', maxSteps);
  budget.spend((word.length ** 2 * g.rules.length) / 2);
  const places = Array.from({ length: word.length + 1 }, (_, i) => i);
  const rules = g.rules.map(([left, right]) => {
    const positions: Position[] = [{ rows: places.map((i) => new Map([[i, [{}]]])) }];
    for (const symbol of right)
      positions.push({ symbol, previous: positions.at(-1), rows: places.map(() => new Map<number, Row[]>()) });
    return { left, positions };
  });
  const used = new Set<Row>();

  let trees: Map<string, ParseTree[]>[] = [];
  for (const j of places) {
    // trees[i] has the trees of word[i…j), by their roots.
    trees = places.slice(0, j + 1).map(() => new Map<string, ParseTree[]>());
    if (g.alphabet.includes(word[j - 1])) trees[j - 1].set(word[j - 1], [{ symbol: word[j - 1] }]);

    const extend = ({ symbol, previous, rows }: Position, i: number): boolean => {
      const found = rows[i].get(j) ?? [];
      const known = found.length;
      for (const [middle, befores] of previous?.rows[i] ?? []) {
        if (found.length === 2) break;
        budget.spend(1);
        for (const last of trees[middle].get(symbol as string) ?? [])
          for (const before of befores)
            if (found.length < 2 && !found.some((row) => row.before === before && row.last === last))
              found.push({ before, last });
      }
      if (found.length > 0) rows[i].set(j, found);
      return found.length > known;
    };

    for (let i = j; i >= 0; i--) {
      for (let grew = true; grew;) {
        grew = false;
        for (const { left, positions } of rules) {
          for (const position of positions) if (extend(position, i)) grew = true;
          for (const row of positions[positions.length - 1].rows[i].get(j) ?? []) {
            const found = trees[i].get(left) ?? [];
            if (found.length === 2 || used.has(row)) continue;
            used.add(row);
            trees[i].set(left, [...found, { symbol: left, children: childrenOf(row) }]);
            grew = true;
          }
        }
      }
    }
  }
  return trees[0].get(g.start) ?? [];
}
