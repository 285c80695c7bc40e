/** Builds an NFA from s′, δ′ and F′ as they are written on paper. Q′ is whatever can be reached from s′. */
import { nfa, type Nfa } from '@stateproof/finite';
import {
  Definition,
  distinctNames,
  EPSILON,
  LimitError,
  quote,
  ruleLimitOf,
  StateproofError,
  wholeNumber,
  type Context,
  type Word,
} from '@stateproof/kernel';
import { Budget } from '@stateproof/kernel/internal';
import { Endless, nameOf, stateOf, treeOf, type Leaves, type State, type Tree } from './states.js';

/** `S` is the type of a state, and `Given` is the type that the functions see. */
export interface Transitions<S, Given = S> {
  /** δ′(state, symbol), as a list. */
  readonly next: (state: Given, symbol: string) => readonly (S | Given)[];
  /** δ′(state, ε), as a list. */
  readonly epsilon?: (state: Given) => readonly (S | Given)[];
  readonly isFinal: (state: Given) => boolean;
}

/** The type of the states that are like the start: with any string where it has a string, and so on. A union stays as it is. */
export type Like<S, Whole = S> = S extends unknown ? ([Whole] extends [S] ? Widened<S> : S) : never;

type Widened<S> = S extends State
  ? State
  : S extends string
    ? string
    : S extends number
      ? number
      : S extends boolean
        ? boolean
        : S extends ReadonlySet<infer Member>
          ? ReadonlySet<Like<Member>>
          : S extends readonly []
            ? readonly string[]
            : { readonly [Part in keyof S]: Like<S[Part]> };

export type Explore = <const S>(
  automaton: { readonly alphabet: Word; readonly start: S } & Transitions<NoInfer<Like<S>>>,
  context?: Context,
) => Nfa;

export type Automaton = { readonly start: unknown } & Transitions<unknown>;

/** How the operands' states are named, and what is done before each call of the student's. */
export interface Operands<Leaf> extends Leaves<Leaf> {
  readonly name: (leaf: Leaf) => string;
  readonly beforeCall?: () => void;
}

export const MOST_STATES = 100_000;
/** Of all states together, as text. */
const CHARACTERS_PER_STATE = 200;

export const ENDLESS_ADVICE =
  'A finite automaton can remember only so much: keep a count modulo some number or below a bound, and keep only the last few symbols.';

const TUPLE_ADVICE = 'next and epsilon return a list of states, so one pair is written [[q, n]].';

const NO_OPERANDS: Operands<never> = { read: () => undefined, make: (leaf) => leaf, name: (leaf) => leaf };

export const explore: Explore = (given: unknown, context?: Context): Nfa => {
  const automaton = checkedAutomaton(given, 'alphabet');
  const definition = new Definition('automaton', { alphabet: (given as { alphabet?: Word }).alphabet }, ['alphabet']);
  const alphabet = definition.names('alphabet', 'symbol').list;
  definition.finish();
  try {
    return reachablePart(automaton, alphabet, NO_OPERANDS, context);
  } catch (error) {
    throw error instanceof Endless
      ? new StateproofError(`The states never end: ${error.message}. ${ENDLESS_ADVICE}`)
      : error;
  }
};

export function checkedAutomaton(given: unknown, ...otherFields: string[]): Automaton {
  if (typeof given !== 'object' || given === null)
    throw new StateproofError(
      `Expected { start, next, isFinal }, but got ${quote(given)}. An arrow function needs round brackets: (m) => ({ … }).`,
    );
  const definition = new Definition('automaton', given, ['start', 'next', 'epsilon', 'isFinal', ...otherFields]);
  if (!('start' in given)) definition.expected('start', 'a state', undefined);
  for (const field of ['next', 'isFinal', ...(definition.get('epsilon') === undefined ? [] : ['epsilon'])])
    if (typeof definition.get(field) !== 'function') definition.expected(field, 'a function', definition.get(field));
  definition.finish();
  return given as Automaton;
}

/** Throws an `Endless` at the limit. */
export function reachablePart<Leaf>(
  automaton: Automaton,
  alphabet: Word,
  operands: Operands<Leaf>,
  context: Context = {},
): Nfa {
  const maxStates = wholeNumber('maxStates', context.maxStates ?? MOST_STATES);
  const maxRules = ruleLimitOf({ maxStates });
  const found: Tree<Leaf>[] = [];
  const numbers = new Map<string, number>();
  const finals: number[] = [];
  const rules: [number, string, number][] = [];
  const name = (tree: Tree<Leaf>): string => nameOf(tree, operands.name);

  const characters = new Budget(CHARACTERS_PER_STATE * Math.max(MOST_STATES, maxStates));
  const numberOf = (state: unknown): number => {
    const tree = treeOf(state, operands);
    const key = JSON.stringify(tree);
    const known = numbers.get(key);
    if (known !== undefined) return known;
    const number = found.length;
    if (number >= maxStates || !characters.covers(key.length))
      throw new Endless(`there are more than ${number.toLocaleString('en')}, such as ${name(tree).slice(0, 60)}`);
    found.push(tree);
    numbers.set(key, number);
    return number;
  };
  const ask = (tree: Tree<Leaf>, question: (state: unknown) => unknown): unknown => {
    operands.beforeCall?.();
    const state = stateOf(tree, operands.make);
    try {
      return question(state);
    } catch (cause) {
      if (!(cause instanceof TypeError) || !Array.isArray(automaton.start) || Array.isArray(state)) throw cause;
      throw new StateproofError(
        `${cause.message}. The state ${name(tree)} is not a tuple, as the start is. ${TUPLE_ADVICE}`,
        { cause },
      );
    }
  };
  const soFar = (): Nfa => {
    const states = distinctNames(found.map((tree, i) => (name(tree).length > 2000 ? `q${i}` : name(tree))));
    const named = rules.map(([from, symbol, to]) => [states[from], symbol, states[to]]);
    return nfa({ states, alphabet, start: states[0], finals: finals.map((i) => states[i]), rules: named });
  };

  numberOf(automaton.start);
  for (const [from, tree] of found.entries()) {
    const known = rules.length;
    if (verdictIn(ask(tree, (state) => automaton.isFinal(state)))) finals.push(from);
    for (const symbol of automaton.epsilon ? [...alphabet, EPSILON] : alphabet) {
      const targets = ask(tree, (state) =>
        symbol === EPSILON ? automaton.epsilon?.(state) : automaton.next(state, symbol),
      );
      for (const to of new Set(Array.from(listIn(targets, symbol), numberOf))) rules.push([from, symbol, to]);
      if (rules.length > maxRules) throw new LimitError('The construction', 'maxStates', maxStates);
    }
    if (!context.onStep) continue;
    const moves = rules
      .slice(known)
      .map(([, symbol, to]) => `on ${symbol === EPSILON ? 'ε' : quote(symbol)} to ${name(found[to])}`);
    context.onStep({ note: `${name(tree)} goes ${moves.join(', ') || 'nowhere'}.`, partial: soFar() });
  }
  return soFar();
}

export function listIn(targets: unknown, symbol: string): readonly unknown[] {
  if (Array.isArray(targets)) return targets;
  const caller = symbol === EPSILON ? 'epsilon' : 'next';
  throw new StateproofError(
    `${caller} must return a list of states, such as [state] or [], but returned ${quote(targets)}.`,
  );
}

export function verdictIn(answer: unknown): boolean {
  if (typeof answer === 'boolean') return answer;
  throw new StateproofError(`isFinal must return true or false, but returned ${quote(answer)}.`);
}
