/** The regular operations, which an expression has by definition. */
import { alphabetOf, type Limits } from '@stateproof/kernel';
import { fromTree, treeOf, type Regex } from '../regex.js';
import { foldTree, node } from '../tree.js';

export function union(a: Regex, b: Regex, limits?: Limits): Regex {
  return fromTree(node.union(treeOf(a), treeOf(b)), alphabetOf(a, b), limits);
}

export function concat(a: Regex, b: Regex, limits?: Limits): Regex {
  return fromTree(node.concat(treeOf(a), treeOf(b)), alphabetOf(a, b), limits);
}

export function star(r: Regex, limits?: Limits): Regex {
  return fromTree(node.star(treeOf(r)), alphabetOf(r), limits);
}

/** By induction: only a concatenation changes, and it swaps its sides. */
export function reverse(r: Regex, limits?: Limits): Regex {
  const tree = foldTree(treeOf(r), { ...node, concat: (left, right) => node.concat(right, left) });
  return fromTree(tree, alphabetOf(r), limits);
}
