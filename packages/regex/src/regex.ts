import {
  Definition,
  EPSILON,
  isValue,
  LimitError,
  limitOf,
  quote,
  StateproofError,
  wrongKind,
  type Limits,
  type Value,
} from '@stateproof/kernel';
import { parse, type Plus } from './parse.js';
import { printTree } from './print.js';
import { foldTree, node, type RegexCases, type RegexNode } from './tree.js';

export interface Regex extends Value {
  readonly kind: 'regex';
  /** The expression as `printRegex` writes it. */
  readonly source: string;
}

declare global {
  interface StateproofKinds {
    regex: Regex;
  }
}

export interface RegexOptions extends Pick<Limits, 'maxSize'> {
  /** Default: the symbols in the text, sorted. */
  readonly alphabet?: readonly string[];
  readonly plus?: Plus;
}

export interface RegexConstructor {
  (text: string, options?: RegexOptions): Regex;
  (description: RegexOptions & { readonly kind?: string; readonly source: string }): Regex;
  /** ∅, which matches nothing. */
  readonly empty: Regex;
  /** ε, which matches the empty word. */
  readonly epsilon: Regex;
  readonly symbol: (symbol: string) => Regex;
}

const trees = new WeakMap<Regex, RegexNode>();

/** A larger expression is printed when its `source` is first read. */
const EAGER_SIZE = 200;

export const regex: RegexConstructor = Object.freeze(
  Object.assign(
    (given: unknown, options?: RegexOptions): Regex =>
      read(typeof given === 'string' ? { ...options, source: given } : given),
    { empty: fromTree(node.empty(), []), epsilon: fromTree(node.epsilon(), []), symbol },
  ),
);

function read(description: unknown): Regex {
  const definition = new Definition('regular expression', description, ['source', 'alphabet', 'plus', 'maxSize']);
  const has = (field: string): boolean => definition.get(field) !== undefined;
  const source = definition.get('source');
  if (typeof source !== 'string') definition.expected('source', 'the expression as a string', source);
  const declared = has('alphabet') ? definition.names('alphabet', 'symbol').list : undefined;
  const plus = has('plus') ? definition.choice('plus', ['union', 'repeat']) : undefined;
  definition.finish();
  const limits = description as Limits;
  const { tree, alphabet } = parse(source as string, limitOf('maxSize', limits), plus, declared);
  return fromTree(tree, alphabet, limits);
}

function symbol(a: string): Regex {
  if (typeof a !== 'string') throw new StateproofError(`A symbol is a string, not ${quote(a)}.`);
  return a === EPSILON ? regex.epsilon : fromTree(node.symbol(a), [a]);
}

export function fromTree(tree: RegexNode, alphabet: readonly string[], limits?: Limits): Regex {
  const maxSize = limitOf('maxSize', limits);
  if (tree.size > maxSize) throw new LimitError('The expression, written out,', 'maxSize', maxSize);
  let source: string | undefined;
  const lazy = {
    kind: 'regex' as const,
    alphabet: Object.freeze(alphabet),
    get source(): string {
      source ??= printTree(tree);
      return source;
    },
  };
  const r = Object.freeze(tree.size > EAGER_SIZE ? lazy : { ...lazy });
  trees.set(r, tree);
  return r;
}

export function treeOf(r: Regex): RegexNode {
  const tree = trees.get(r);
  if (tree) return tree;
  const given: unknown = r;
  if (isValue(given) && given.kind === 'regex') return treeOf(read(r));
  throw wrongKind('a regex', given);
}

export function printRegex(r: Regex): string {
  return trees.has(r) ? r.source : printTree(treeOf(r));
}

/** A definition by induction on the expression: one case for each of its six forms. */
export function foldRegex<T>(r: Regex, cases: RegexCases<T>): T {
  return foldTree(treeOf(r), cases);
}
