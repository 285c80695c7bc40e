/** An expression for the same language that is no longer, and often shorter. It need not be the shortest. */
import { alphabetOf, type Limits } from '@stateproof/kernel';
import { Algebra } from '../algebra.js';
import { fromTree, treeOf, type Regex } from '../regex.js';
import type { Term } from '../terms.js';
import { foldTree } from '../tree.js';

export function simplify(r: Regex, limits?: Limits): Regex {
  const algebra = new Algebra();
  const term = foldTree<Term>(treeOf(r), {
    empty: () => algebra.empty,
    epsilon: () => algebra.epsilon,
    symbol: (symbol) => algebra.symbol(symbol),
    union: (left, right) => algebra.union([left, right]),
    concat: (left, right) => algebra.concat([left, right]),
    star: (inner) => algebra.star(inner),
  });
  return fromTree(algebra.treeOf(term), alphabetOf(r), limits);
}
