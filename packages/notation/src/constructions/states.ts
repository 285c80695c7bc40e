/**
 * The states of a construction: any nesting of arrays, objects, sets, plain values and the operands' states.
 *
 * A state is kept as a tree that is the same for equal states. The student's functions are always handed a new copy.
 */
import { quote, StateproofError } from '@stateproof/kernel';
import { Budget } from '@stateproof/kernel/internal';

/** A state of an operand. Only the operand's own functions can look at it. */
export interface State {
  /** For the compiler only: it keeps other values from passing as a state. */
  readonly opaque: 'state';
}

/** `Leaf` stands for a state of an operand. */
export type Tree<Leaf> =
  | string
  | number
  | boolean
  | null
  | { readonly leaf: Leaf }
  | { readonly list: readonly Tree<Leaf>[] }
  | { readonly set: readonly Tree<Leaf>[] }
  | { readonly record: readonly (readonly [string, Tree<Leaf>])[] };

/** How the operands' states are told from other objects, and made. */
export interface Leaves<Leaf> {
  readonly read: (x: object) => Leaf | undefined;
  readonly make: (leaf: Leaf) => State;
  /** Told when a Set holds one of them, which shows whether two are the same. */
  readonly onSet?: () => void;
}

/** The states grow without end, or there are too many. */
export class Endless extends StateproofError {}

const DEEPEST = 100;
const MOST_PARTS = 5000;

const compare = (a: string, b: string): number => Number(a > b) - Number(a < b);

export function treeOf<Leaf>(state: unknown, { read, onSet }: Leaves<Leaf>): Tree<Leaf> {
  const parts = new Budget(MOST_PARTS);
  let leaves = 0;
  const visit = (x: unknown, depth: number): Tree<Leaf> => {
    const size = typeof x === 'string' ? 1 + x.length / 4 : 1;
    if (depth > DEEPEST || !parts.covers(size)) throw new Endless('a state grows ever larger');
    if (x === null || typeof x === 'string' || typeof x === 'boolean') return x;
    // Adding 0 turns -0 into 0.
    if (typeof x === 'number' && Number.isFinite(x)) return x + 0;
    if (typeof x !== 'object') throw notAState(x);
    const leaf = read(x);
    if (leaf !== undefined) {
      leaves++;
      return { leaf };
    }
    const inner = (part: unknown): Tree<Leaf> => visit(part, depth + 1);
    if (Array.isArray(x)) return { list: Array.from(x, inner) };
    if (x instanceof Set) {
      const before = leaves;
      const members = new Map(Array.from(x, inner).map((member) => [JSON.stringify(member), member]));
      if (leaves > before) onSet?.();
      return { set: [...members].sort(([a], [b]) => compare(a, b)).map(([, member]) => member) };
    }
    if (![Object.prototype, null].includes(Object.getPrototypeOf(x) as object)) throw notAState(x);
    return {
      record: Object.entries(x)
        .sort(([a], [b]) => compare(a, b))
        .map(([name, part]) => [name, inner(part)]),
    };
  };
  return visit(state, 0);
}

function notAState(x: unknown): StateproofError {
  if (x === undefined)
    return new StateproofError(
      'A state has undefined in it. If that comes from a rule that a DFA lacks, call complete(m) first.',
    );
  const what = x instanceof Map ? 'a Map' : quote(x);
  return new StateproofError(
    `A state cannot have ${what} in it. Use arrays, plain objects, Sets, strings, numbers and booleans.`,
  );
}

export function stateOf<Leaf>(tree: Tree<Leaf>, make: (leaf: Leaf) => State): unknown {
  if (tree === null || typeof tree !== 'object') return tree;
  if ('leaf' in tree) return make(tree.leaf);
  if ('list' in tree) return tree.list.map((part) => stateOf(part, make));
  if ('set' in tree) return new Set(tree.set.map((part) => stateOf(part, make)));
  return Object.fromEntries(tree.record.map(([name, part]) => [name, stateOf(part, make)]));
}

export function mapLeaves<A, B>(tree: Tree<A>, change: (leaf: A) => B): Tree<B> {
  if (tree === null || typeof tree !== 'object') return tree;
  if ('leaf' in tree) return { leaf: change(tree.leaf) };
  if ('list' in tree) return { list: tree.list.map((part) => mapLeaves(part, change)) };
  if ('set' in tree) return { set: tree.set.map((part) => mapLeaves(part, change)) };
  return { record: tree.record.map(([name, part]) => [name, mapLeaves(part, change)]) };
}

/** As on paper: (q0,before), {q0,q1} or (count=2,p=q0). */
export function nameOf<Leaf>(tree: Tree<Leaf>, nameOfLeaf: (leaf: Leaf) => string): string {
  if (tree === null || typeof tree !== 'object') return String(tree) || 'ε';
  const inner = (part: Tree<Leaf>): string => nameOf(part, nameOfLeaf);
  if ('leaf' in tree) return nameOfLeaf(tree.leaf);
  if ('list' in tree) return `(${tree.list.map(inner).join()})`;
  if ('set' in tree) return `{${tree.set.map(inner).join()}}`;
  return `(${tree.record.map(([name, part]) => `${name}=${inner(part)}`).join()})`;
}
