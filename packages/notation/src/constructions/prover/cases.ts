/**
 * The theorem as a union of simple cases. In a case, each variable ranges over a regular language of its own, some counts
 * are tied to one another, and some patterns are in the operands' languages, or are not.
 */
import { compare, minimize, trim, words, type Dfa } from '@stateproof/finite';
import type { Word } from '@stateproof/kernel';
import type { Scope } from '../../language/language.js';
import { builderRecipe } from '../../language/regular/builder.js';
import { sumOf } from '../../language/regular/counts.js';
import { stretchesOf, type Stretch } from '../../language/regular/patterns.js';
import { MODEST, recipeOf, settingOf } from '../../language/regular/sets.js';
import { Printer } from '../../language/text/print.js';
import {
  negation,
  operation,
  setsOf,
  variablesOf,
  type Atom,
  type Builder,
  type Condition,
  type Pattern,
  type WordSet,
} from '../../language/tree.js';
import { GiveUp } from './give-up.js';

/** The sum of factor × count is `-constant`. A count is of one symbol, or else of all. */
export interface Tie {
  readonly constant: number;
  readonly sides: readonly { readonly variable: string; readonly factor: number; readonly symbol?: string }[];
}

export interface Case {
  readonly pattern: readonly Stretch[];
  readonly chains: readonly {
    readonly operand: number;
    readonly isIn: boolean;
    readonly stretches: readonly Stretch[];
  }[];
  /** A number n is the first symbol, n times. */
  readonly ranges: ReadonlyMap<string, Dfa>;
  readonly ties: readonly Tie[];
}

interface Conjunction extends Pick<Builder, 'pattern' | 'variables'> {
  readonly atoms: readonly Atom[];
}

const MOST_CASES = 64;
const MOST_SPLIT = 8;

const variable = (name: string): Pattern => [{ type: 'variable', name }];

export function casesOf(scope: Scope, operands: Word): Case[] {
  if (scope.symbols.length > scope.alphabet.length)
    throw new GiveUp('a value in where has symbols that are not in the alphabet');
  const hasOperand = (set: WordSet): boolean =>
    setsOf(set).some((part) => part.type === 'named' && operands.includes(part.name));

  /** As a list of conjunctions, of which one holds. */
  const split = (c: Condition): Atom[][] => {
    if (c.type === 'in' && 'first' in c.set && c.set.type !== 'concat' && hasOperand(c.set)) {
      const [first, second] = [c.set.first, c.set.second].map((set): Condition => ({ ...c, set, isNegated: false }));
      const both: Condition = {
        type: c.set.type === 'union' ? 'or' : 'and',
        parts: [first, c.set.type === 'difference' ? negation(second) : second],
      };
      return split(c.isNegated ? negation(both) : both);
    }
    if (!('parts' in c)) return [[c]];
    if (c.type === 'or') return c.parts.flatMap(split);
    return c.parts
      .map(split)
      .reduce((all, choices) => limited(all.flatMap((atoms) => choices.map((more) => [...atoms, ...more]))), [[]]);
  };

  const conjunctionsOf = (set: WordSet): Conjunction[] => {
    if (set.type === 'union') return [set.first, set.second].flatMap(conjunctionsOf);
    const factorsOf = (part: WordSet): WordSet[] =>
      part.type === 'concat' ? [part.first, part.second].flatMap(factorsOf) : [part];
    const names = factorsOf(set).map((_, i) => `w${i}`);
    // A set such as AB is { w0 w1 | w0 ∈ A, w1 ∈ B }.
    const { pattern, conditions, variables }: Omit<Builder, 'type'> =
      set.type === 'builder'
        ? set
        : {
            pattern: names.flatMap(variable),
            conditions: factorsOf(set).map((factor, i) => ({
              type: 'in',
              base: variable(names[i]),
              set: factor,
              isNegated: false,
            })),
            variables: new Map(names.map((name) => [name, 'word'])),
          };
    return split({ type: 'and', parts: conditions }).map((atoms) => solved({ pattern, variables, atoms }));
  };

  const everything = recipeOf({ type: 'star', of: { type: 'alphabet' } }, scope)?.(MODEST) as Dfa;
  const saysNothing = (atom: Atom): boolean => {
    const set =
      atom.type === 'in' &&
      !atom.isNegated &&
      atom.base.every(({ type }) => type === 'variable' || type === 'word') &&
      recipeOf(atom.set, scope);
    return set ? compare(everything, set(MODEST)).onlyFirst === undefined : false;
  };

  return limited(
    conjunctionsOf(scope.tree).flatMap(({ pattern, variables, atoms }) => {
      const asked = atoms.filter((atom) => atom.type === 'in').filter(({ set }) => hasOperand(set));
      const others = atoms.filter((atom) => !(asked as Atom[]).includes(atom) && !saysNothing(atom));
      const unequal = others.filter((atom) => unequalIn(atom));
      const ties = others
        .filter((atom) => variablesOf(atom).length !== 1 && !unequal.includes(atom))
        .map((atom) => tieOf(atom, scope));
      const names = new Set([pattern, ...atoms].flatMap(variablesOf));
      const ranges = new Map(
        [...names].map((name) => [name, rangeOf(name, variables.get(name) === 'number', others, scope)]),
      );

      // A variable of one symbol is written out as cases, since it may come in another order than it is read.
      let choices = [new Map<string, Word>()];
      for (const [name, range] of ranges) {
        const few = firstWords(range);
        const isTied = ties.some(({ sides }) => sides.some((side) => side.variable === name));
        if (
          isTied ||
          variables.get(name) === 'number' ||
          few.length > MOST_SPLIT ||
          few.some(({ length }) => length > 1)
        )
          continue;
        choices = limited(choices.flatMap((values) => few.map((word) => new Map(values).set(name, word))));
        ranges.delete(name);
      }
      for (const atom of unequal) {
        const [u, v] = unequalIn(atom) as Word;
        if (ranges.has(u) || ranges.has(v)) beyond(new Printer().condition(atom));
        choices = choices.filter((values) => values.get(u)?.[0] !== values.get(v)?.[0]);
      }
      return choices.map((values): Case => {
        const stretches = (given: Pattern): Stretch[] =>
          stretchesOf(given, { scope, values }) ?? beyond(new Printer().pattern(given));
        const chains = asked.map((atom) => {
          if (atom.set.type !== 'named') beyond(new Printer().set(atom.set));
          return { operand: operands.indexOf(atom.set.name), isIn: !atom.isNegated, stretches: stretches(atom.base) };
        });
        return { pattern: stretches(pattern), chains, ranges, ties };
      });
    }),
  );
}

export function beyond(part: string): never {
  throw new GiveUp(`the prover cannot follow ${part} in the theorem`);
}

/** The two variables of a condition u ≠ v. */
function unequalIn(atom: Atom): Word | undefined {
  if (atom.type !== 'match' || atom.link !== '=' || !atom.isNegated) return undefined;
  const names = [atom.left, atom.right].flatMap(([piece, ...rest]) =>
    piece?.type === 'variable' && rest.length === 0 ? piece.name : [],
  );
  return new Set(names).size === 2 ? names : undefined;
}

function limited<T>(cases: T[]): T[] {
  if (cases.length > MOST_CASES) throw new GiveUp('the theorem has too many cases');
  return cases;
}

/** Where the theorem says w = xy, puts xy for w. */
function solved(given: Conjunction): Conjunction {
  for (const atom of given.atoms) {
    if (atom.type !== 'match' || atom.link !== '=' || atom.isNegated) continue;
    for (const [[piece, ...rest], value] of [
      [atom.left, atom.right],
      [atom.right, atom.left],
    ]) {
      if (
        piece?.type !== 'variable' ||
        rest.length > 0 ||
        variablesOf(value).length === 0 ||
        variablesOf(value).includes(piece.name)
      )
        continue;
      // f(x) may be undefined, which the equation would rule out.
      if (!value.every(({ type }) => type === 'variable' || type === 'word')) continue;
      const put = <T>(node: T): T => {
        if (Array.isArray(node))
          return node.flatMap((part: Pattern[number]) =>
            part.type === 'variable' && part.name === piece.name ? value : [put(part)],
          ) as T;
        if (typeof node !== 'object' || node === null) return node;
        return Object.fromEntries(
          Object.entries(node).map(([field, part]) => [field, field === 'set' ? part : put(part)]),
        ) as T;
      };
      return solved({
        ...given,
        pattern: put(given.pattern),
        atoms: given.atoms.filter((other) => other !== atom).map(put),
      });
    }
  }
  return given;
}

function rangeOf(name: string, isNumber: boolean, atoms: readonly Atom[], scope: Scope): Dfa {
  const conditions = atoms.filter((atom) => variablesOf(atom).join() === name);
  const tally: Pattern = [
    { type: 'power', base: [{ type: 'word', word: scope.alphabet.slice(0, 1) }], exponent: { type: 'number', name } },
  ];
  const recipe = builderRecipe({ pattern: isNumber ? tally : variable(name), conditions }, settingOf(scope));
  return recipe ? trim(minimize(recipe(MODEST), MODEST)) : beyond(`the conditions on ${name}`);
}

function firstWords(range: Dfa): Word[] {
  const found: Word[] = [];
  for (const word of words(range)) if (found.push(word) > MOST_SPLIT || word.length > 1) break;
  return found;
}

function tieOf(atom: Atom, scope: Scope): Tie {
  const sum =
    atom.type === 'compare' && atom.sign === '='
      ? sumOf(operation(atom.left, '-', atom.right), settingOf(scope))
      : undefined;
  const sides = (sum?.parts ?? []).flatMap(([factor, count]) =>
    'modulus' in count || count.of === 'binary' || (count.of?.length ?? 1) !== 1
      ? []
      : { variable: count.variable, factor, symbol: count.of?.[0] },
  );
  const isTie =
    sum?.parts.length === 2 &&
    sides.length === 2 &&
    sides[0].variable !== sides[1].variable &&
    sides[0].factor * sides[1].factor < 0;
  return isTie ? { constant: sum.constant, sides } : beyond(new Printer().condition(atom));
}
