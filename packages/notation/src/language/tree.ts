/** What the text of a language is parsed into. */
import type { Word } from '@stateproof/kernel';

export type Pattern = readonly Piece[];

export type Piece =
  | { readonly type: 'word'; readonly word: Word }
  | { readonly type: 'variable'; readonly name: string }
  | { readonly type: 'power'; readonly base: Pattern; readonly exponent: Term }
  | { readonly type: 'reverse'; readonly base: Pattern }
  | { readonly type: 'image'; readonly base: Pattern; readonly under: string };

export type Operator = '+' | '-' | '*' | '/' | '^' | 'mod' | 'min' | 'max';

export type Term =
  | { readonly type: 'constant'; readonly value: bigint }
  | { readonly type: 'number'; readonly name: string }
  /** How often `of` occurs in the pattern. With no `of`, its length. */
  | { readonly type: 'count'; readonly base: Pattern; readonly of?: Word }
  | { readonly type: 'binary'; readonly base: Pattern }
  | { readonly type: 'factorial'; readonly operand: Term }
  | { readonly type: 'operation'; readonly operator: Operator; readonly left: Term; readonly right: Term };

export type Sign = '=' | '≠' | '<' | '≤' | '>' | '≥';
export type Link = '=' | 'contains' | 'starts with' | 'ends with';

export interface Comparing {
  readonly type: 'compare';
  readonly sign: Sign;
  readonly left: Term;
  readonly right: Term;
}

/** A `not` has been moved inwards, as far as it goes. */
export type Atom =
  | Comparing
  | { readonly type: 'prime'; readonly operand: Term; readonly isNegated: boolean }
  | {
      readonly type: 'match';
      readonly link: Link;
      readonly left: Pattern;
      readonly right: Pattern;
      readonly isNegated: boolean;
    }
  | { readonly type: 'in'; readonly base: Pattern; readonly set: WordSet; readonly isNegated: boolean };

export type Condition = Atom | { readonly type: 'and' | 'or'; readonly parts: readonly Condition[] };

export interface Builder {
  readonly type: 'builder';
  readonly pattern: Pattern;
  /** All must hold. */
  readonly conditions: readonly Condition[];
  readonly variables: ReadonlyMap<string, 'word' | 'number'>;
}

export type WordSet =
  | Builder
  | { readonly type: 'words'; readonly words: readonly Word[] }
  | { readonly type: 'alphabet' }
  | { readonly type: 'named'; readonly name: string }
  | { readonly type: 'star' | 'plus'; readonly of: WordSet }
  | {
      readonly type: 'union' | 'intersect' | 'difference' | 'concat';
      readonly first: WordSet;
      readonly second: WordSet;
    };

export const number = (value: number | bigint): Term => ({ type: 'constant', value: BigInt(value) });
export const operation = (left: Term, operator: Operator, right: Term): Term => ({
  type: 'operation',
  operator,
  left,
  right,
});
export const isRemainder = (term: Term): term is Extract<Term, { type: 'operation' }> & { operator: 'mod' } =>
  term.type === 'operation' && term.operator === 'mod';
export const comparing = (left: Term, sign: Sign, right: Term): Comparing => ({ type: 'compare', sign, left, right });
export const equation = (left: Pattern, word: Word): Atom => ({
  type: 'match',
  link: '=',
  left,
  right: [{ type: 'word', word }],
  isNegated: false,
});

const OPPOSITES: Readonly<Record<Sign, Sign>> = { '=': '≠', '≠': '=', '<': '≥', '≥': '<', '>': '≤', '≤': '>' };

export function negation(c: Condition): Condition {
  if ('parts' in c) return { type: c.type === 'and' ? 'or' : 'and', parts: c.parts.map(negation) };
  return c.type === 'compare' ? { ...c, sign: OPPOSITES[c.sign] } : { ...c, isNegated: !c.isNegated };
}

export const conjunctsOf = (c: Condition): Condition[] => (c.type === 'and' ? c.parts.flatMap(conjunctsOf) : [c]);
export const atomsOf = (c: Condition): Atom[] => ('parts' in c ? c.parts.flatMap(atomsOf) : [c]);

export type Node = Pattern | Piece | Term | Condition;

const isPattern = (node: Node): node is Pattern => Array.isArray(node);

/** The node and all that is under it. A set after ∈ has variables of its own, and is left out. */
export function nodesOf(node: Node): Exclude<Node, Pattern>[] {
  if (isPattern(node)) return node.flatMap(nodesOf);
  const {
    base,
    exponent,
    operand,
    left,
    right,
    parts = [],
  } = node as Partial<Record<'base' | 'exponent' | 'operand' | 'left' | 'right', Node> & { parts: Node[] }>;
  return [node, ...[base, exponent, operand, left, right, ...parts].flatMap((child) => (child ? nodesOf(child) : []))];
}

const names = new WeakMap<Node, readonly string[]>();

export function variablesOf(node: Node): readonly string[] {
  const known = names.get(node);
  if (known) return known;
  const found = [...new Set(nodesOf(node).flatMap((each) => ('name' in each ? each.name : [])))];
  names.set(node, found);
  return found;
}

/** The set and all that is under it, in conditions too. */
export function setsOf(set: WordSet): WordSet[] {
  if (set.type === 'builder')
    return [set, ...set.conditions.flatMap(atomsOf).flatMap((atom) => (atom.type === 'in' ? setsOf(atom.set) : []))];
  if ('of' in set) return [set, ...setsOf(set.of)];
  if ('first' in set) return [set, ...setsOf(set.first), ...setsOf(set.second)];
  return [set];
}
