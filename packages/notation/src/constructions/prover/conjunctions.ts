/**
 * The theorem in disjunctive normal form: as a union of sets { pattern | atom and atom and … }.
 *
 * Only laws of logic and of sets are used, so the language stays the same. Multiplying out can make exponentially many
 * conjunctions, so their number is limited.
 */
import type { Word } from '@stateproof/kernel';
import {
  negation,
  setsOf,
  variablesOf,
  type Atom,
  type Builder,
  type Condition,
  type Pattern,
  type Piece,
  type WordSet,
} from '../../language/tree.js';
import { GiveUp } from './give-up.js';

export interface Conjunction extends Pick<Builder, 'pattern' | 'variables'> {
  readonly atoms: readonly Atom[];
}

const MOST_CASES = 64;

export function limited<T>(cases: T[]): T[] {
  if (cases.length > MOST_CASES) throw new GiveUp('the theorem has too many cases');
  return cases;
}

export const patternOf = (name: string): Pattern => [{ type: 'variable', name }];

/** The pattern's variable, if that is all there is to it. */
export function soleVariableOf(pattern: Pattern): string | undefined {
  return pattern.length === 1 && pattern[0].type === 'variable' ? pattern[0].name : undefined;
}

/** Whether it has only variables and constants. Then it always has a value, which f(x) may not. */
export function isPlain(pattern: Pattern): boolean {
  return pattern.every(({ type }) => type === 'variable' || type === 'word');
}

export function mentionsOperand(set: WordSet, operands: Word): boolean {
  return setsOf(set).some((part) => part.type === 'named' && operands.includes(part.name));
}

export function conjunctionsOf(set: WordSet, operands: Word): Conjunction[] {
  if (set.type === 'union') return [set.first, set.second].flatMap((part) => conjunctionsOf(part, operands));
  const { pattern, conditions, variables } = asBuilder(set);
  const alternatives = alternativesOf({ type: 'and', parts: conditions }, operands);
  return alternatives.map((atoms) => withEquationsSolved({ pattern, variables, atoms }));
}

/** A set such as AB is { w0 w1 | w0 ∈ A, w1 ∈ B }. */
function asBuilder(set: WordSet): Omit<Builder, 'type'> {
  if (set.type === 'builder') return set;
  const factors = factorsOf(set);
  const names = factors.map((_, i) => `w${i}`);
  return {
    pattern: names.flatMap(patternOf),
    conditions: factors.map((factor, i) => ({ type: 'in', base: patternOf(names[i]), set: factor, isNegated: false })),
    variables: new Map(names.map((name) => [name, 'word'])),
  };
}

function factorsOf(set: WordSet): WordSet[] {
  return set.type === 'concat' ? [set.first, set.second].flatMap(factorsOf) : [set];
}

/** The condition holds just if all the atoms of one of these lists do. */
function alternativesOf(given: Condition, operands: Word): Atom[][] {
  const condition = withoutSetOperation(given, operands);
  if (!('parts' in condition)) return [[condition]];
  const parts = condition.parts.map((part) => alternativesOf(part, operands));
  if (condition.type === 'or') return parts.flat();
  let alternatives: Atom[][] = [[]];
  for (const choices of parts) {
    alternatives = limited(alternatives.flatMap((atoms) => choices.map((more) => [...atoms, ...more])));
  }
  return alternatives;
}

/** Turns w ∈ A ∪ B into w ∈ A or w ∈ B, and so for ∩ and −, if an operand is involved. */
function withoutSetOperation(condition: Condition, operands: Word): Condition {
  if (condition.type !== 'in') return condition;
  const { set } = condition;
  if (!('first' in set) || set.type === 'concat' || !mentionsOperand(set, operands)) return condition;
  const inFirst: Condition = { ...condition, set: set.first, isNegated: false };
  const inSecond: Condition = { ...condition, set: set.second, isNegated: false };
  const inSet: Condition = {
    type: set.type === 'union' ? 'or' : 'and',
    parts: [inFirst, set.type === 'difference' ? negation(inSecond) : inSecond],
  };
  return condition.isNegated ? negation(inSet) : inSet;
}

/** Where the theorem says w = xy, puts xy for w. */
function withEquationsSolved(given: Conjunction): Conjunction {
  for (const atom of given.atoms) {
    if (atom.type !== 'match' || atom.link !== '=' || atom.isNegated) continue;
    const definition = definitionBy(atom.left, atom.right) ?? definitionBy(atom.right, atom.left);
    if (!definition) continue;
    const others = given.atoms.filter((other) => other !== atom);
    return withEquationsSolved({
      ...given,
      pattern: substituted(given.pattern, definition),
      atoms: substituted(others, definition),
    });
  }
  return given;
}

interface Definition {
  readonly name: string;
  readonly value: Pattern;
}

/** The equation left = value, if it defines a variable by others. */
function definitionBy(left: Pattern, value: Pattern): Definition | undefined {
  const name = soleVariableOf(left);
  const used = variablesOf(value);
  if (name === undefined || used.length === 0 || used.includes(name) || !isPlain(value)) return undefined;
  return { name, value };
}

/** Any part of the syntax tree, with the value in place of the variable. A set has variables of its own, so it stays. */
function substituted<T>(node: T, definition: Definition): T {
  if (typeof node !== 'object' || node === null) return node;
  if (Array.isArray(node)) {
    const isDefined = (piece: Piece): boolean => piece.type === 'variable' && piece.name === definition.name;
    return node.flatMap((part: Piece) => (isDefined(part) ? definition.value : [substituted(part, definition)])) as T;
  }
  const fields = Object.entries(node).map(
    ([field, part]: [string, unknown]) => [field, field === 'set' ? part : substituted(part, definition)] as const,
  );
  return Object.fromEntries(fields) as T;
}
