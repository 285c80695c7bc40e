/**
 * Random words of one length. Each parse tree of the grammar's Chomsky form is equally likely, so the words are
 * uniform if the grammar is unambiguous. Trees are counted by their logarithms, which cannot overflow. O(n² · |G|).
 */
import {
  LimitError,
  limitOf,
  seededRandom,
  wholeNumber,
  type Limits,
  type Random,
  type SampleOptions,
  type Word,
} from '@stateproof/kernel';
import { contextFree } from '../constructors.js';
import type { ContextFree } from '../kinds.js';
import { chomskyTableOf, type ChomskyTable } from '../languages/chomsky-table.js';

const WORK_PER_STATE = 100;

/** By length, and then by nonterminal: the logarithm of the number of trees. */
const counted = new WeakMap<ChomskyTable, number[][]>();

/** `count` words (default 1). None, if there are none of this length. */
export function sampleWords(given: ContextFree, length: number, options?: SampleOptions & Limits): Word[] {
  const g = chomskyTableOf(contextFree(given), options);
  const maxStates = limitOf('maxStates', options);
  if (wholeNumber('length', length) ** 2 * g.draft.rules.length > WORK_PER_STATE * maxStates)
    throw new LimitError('Sampling words', 'maxStates', maxStates);
  const trees = treeCounts(g, length);
  const random = seededRandom(options?.seed);
  const exists = length === 0 ? g.hasEmptyWord : trees[length][g.start] > -Infinity;
  return Array.from({ length: exists ? wholeNumber('count', options?.count ?? 1, 10_000_000) : 0 }, () =>
    draw(g, trees, length, random),
  );
}

function treeCounts(g: ChomskyTable, length: number): number[][] {
  const trees = counted.get(g) ?? [[], g.terminals.map((terminals) => Math.log(terminals.length))];
  counted.set(g, trees);
  for (let n = trees.length; n <= length; n++) {
    const row = g.pairs.map((pairs) => {
      let sum = -Infinity;
      for (const [b, c] of pairs) {
        for (let k = 1; k < n; k++) {
          const more = trees[k][b] + trees[n - k][c];
          if (more > -Infinity) sum = Math.max(sum, more) + Math.log1p(Math.exp(-Math.abs(sum - more)));
        }
      }
      return sum;
    });
    trees.push(row);
  }
  return trees;
}

function draw(g: ChomskyTable, trees: readonly number[][], length: number, random: Random): Word {
  const word: string[] = [];
  // The nonterminals still to be rewritten, the next one last, and how long a word each must give.
  const [pending, lengths] = length === 0 ? [[], []] : [[g.start], [length]];
  for (let a = pending.pop(); a !== undefined; a = pending.pop()) {
    const n = lengths.pop() as number;
    if (n === 1) {
      word.push(g.terminals[a][Math.floor(random() * g.terminals[a].length)]);
      continue;
    }
    let rest = random();
    let [rule] = g.pairs[a];
    let cut = 0;
    for (const pair of g.pairs[a]) {
      for (let k = 1; k < n && rest >= 0; k++) {
        const these = trees[k][pair[0]] + trees[n - k][pair[1]];
        if (these === -Infinity) continue;
        rest -= Math.exp(these - trees[n][a]);
        rule = pair;
        cut = k;
      }
    }
    pending.push(rule[1], rule[0]);
    lengths.push(n - cut, cut);
  }
  return word;
}
