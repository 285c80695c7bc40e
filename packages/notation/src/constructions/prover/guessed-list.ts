/**
 * `m.states` on symbols: a list that holds one guess, which stands for every state at once.
 *
 * Each item has the guard under which it is in the list. In reversal, `m.states.filter((p) => m.isFinal(p))` has one
 * item: a guess g, under the guard "g is final". Each traversal gets guesses of its own, so that two nested loops range
 * over all pairs of states.
 *
 * This is sound because `map`, `filter`, `flatMap`, `concat` and `some` treat each item on its own, if their callbacks
 * are pure. The list shows neither its size nor its order, and whatever could count the items or tell them apart gives up.
 */
import { stateOf, treeOf, type Leaves, type Tree } from '../states.js';
import { clauseFor } from './give-up.js';
import type { Outcome, Questioner } from './questions.js';
import { variableChangedBy } from './side-effects.js';
import { keyUpToGuesses, mapTerms, renumberGuesses, type Term } from './terms.js';

export type Item = Outcome<Tree<Term>>;
type Callback = (item: unknown) => unknown;
/** A list's items, with new guesses each time. */
type Traversal = () => Item[];
/** What a method makes of an item, given what its callback returned. */
type Meaning = (result: unknown, item: Item) => Item[];

const SAFE = 'map, filter, flatMap, concat and some';

/** The ways to look at an object, other than reading a field. */
const OTHER_TRAPS = [
  'set',
  'has',
  'ownKeys',
  'getOwnPropertyDescriptor',
  'defineProperty',
  'deleteProperty',
  'getPrototypeOf',
  'preventExtensions',
  'setPrototypeOf',
];

const keptIfTrue: Meaning = (result, { value }) => (result ? [{ value, guard: [] }] : []);

/** What a construction does when it reads this field of a list. */
function useOf(field: string | symbol): string {
  if (typeof field === 'symbol') return 'spreads, loops over or stores';
  return /^\d/.test(field) ? 'uses an index on' : `uses ${field} on`;
}

export class GuessedLists {
  /** The guesses that the callback which is running, or one round it, was handed. */
  readonly inScope = new Set<number>();
  private readonly traversals = new WeakMap<object, Traversal>();

  constructor(
    private readonly questioner: Questioner,
    private readonly leaves: Leaves<Term>,
  ) {}

  allStates(operand: number): readonly never[] {
    const guess: Term = { operand, guess: this.questioner.newGuess(), word: [] };
    return this.listOf([{ value: { leaf: guess }, guard: [] }]);
  }

  /** The items of a guessed list or of an array. Anything else is one item, as `flatMap` and `concat` have it. */
  itemsOf(list: unknown): Item[] {
    const traverse = this.traversals.get(list as object);
    if (traverse) return traverse();
    const array: unknown[] = Array.isArray(list) ? list : [list];
    return Array.from(array, (item) => ({ value: treeOf(item, this.leaves), guard: [] }));
  }

  /** An ordinary array, such as `m.alphabet`, whose `flatMap` and `concat` know what to do with a guessed list. */
  ordinary<T>(items: readonly T[]): T[] {
    const list = [...items];
    const resultsOf = (callback: Callback): unknown[] => {
      this.requireNoIndex(callback);
      return Array.from(list, (item) => {
        const result = callback(this.copyOf(item));
        return this.isGuessed(result) ? result : this.copyOf(result);
      });
    };
    const methods = {
      map: (callback: Callback) => this.ordinary(resultsOf(callback).map((result) => this.copyOf(result))),
      flatMap: (callback: Callback) => this.joined(resultsOf(callback)),
      filter: (callback: Callback) => {
        const verdicts = resultsOf(callback);
        return this.ordinary([...list].filter((_, i) => verdicts[i]));
      },
      some: (callback: Callback) => {
        this.requireNoIndex(callback);
        return [...list].some((item) => callback(this.copyOf(item)));
      },
      concat: (...others: unknown[]) => this.joined([[...list], ...others]),
    };
    for (const [name, value] of Object.entries(methods)) Object.defineProperty(list, name, { value });
    return list;
  }

  private isGuessed(list: unknown): boolean {
    return this.traversals.has(list as object);
  }

  /** The same value in new objects, so that `===` tells nothing. */
  private copyOf(item: unknown): unknown {
    if (typeof item !== 'object' || item === null) return item;
    return stateOf(treeOf(item, this.leaves), this.leaves.make);
  }

  private joined(parts: readonly unknown[]): unknown {
    if (parts.some((part) => this.isGuessed(part))) return this.listOf(parts.flatMap((part) => this.itemsOf(part)));
    return this.ordinary(parts.flat().map((item) => this.copyOf(item)));
  }

  private requireNoIndex(callback: Callback): void {
    if (callback.length > 1) this.questioner.giveUp("a callback on an operand's list takes an index");
  }

  private listOf(items: readonly Item[]): readonly never[] {
    const traverse = this.traversalOf(items);
    const listBy = (callback: Callback, meaning: Meaning): unknown =>
      this.listOf(this.throughAll(traverse, callback, meaning));
    const list = this.showingOnly({
      map: (callback: Callback) => listBy(callback, (result) => this.itemsOf([result])),
      flatMap: (callback: Callback) => listBy(callback, (result) => this.itemsOf(result)),
      filter: (callback: Callback) => listBy(callback, keptIfTrue),
      concat: (...others: unknown[]) => this.listOf([...traverse(), ...others.flatMap((other) => this.itemsOf(other))]),
      some: (callback: Callback) => this.holdsForSome(traverse, callback),
    });
    this.traversals.set(list, traverse);
    return list;
  }

  /** An array that has these methods, and gives up on any other use. */
  private showingOnly(methods: Record<string | symbol, unknown>): readonly never[] {
    const refuse = (use: string): never =>
      this.questioner.giveUp(`it ${use} m.states, of which the prover can follow only ${SAFE}`);
    return new Proxy([], {
      ...Object.fromEntries(OTHER_TRAPS.map((trap) => [trap, () => refuse('looks into')])),
      get: (_, field) => (Object.hasOwn(methods, field) ? methods[field] : refuse(useOf(field))),
    });
  }

  /** The guesses of the loops round the list stay as they are. Its own are new at each traversal. */
  private traversalOf(items: readonly Item[]): Traversal {
    const outer = new Set(this.inScope);
    const isOwn = (guess: number): boolean => !outer.has(guess);
    return () => {
      if (![...outer].every((guess) => this.inScope.has(guess)))
        this.questioner.giveUp('a list of states is kept outside the callback that made it');
      return items.map((item) => renumberGuesses(item, isOwn, () => this.questioner.newGuess()));
    };
  }

  /** `some` is a question, whose yes means that the guard of one of the items that pass holds. */
  private holdsForSome(traverse: Traversal, callback: Callback): boolean {
    const firstOwn = this.questioner.nextGuess;
    const yes = this.throughAll(traverse, callback, keptIfTrue).map(({ guard }) => guard);
    if (yes.length === 0) return false;
    // An operand has at least one state.
    if (yes.some((guard) => guard.length === 0)) return true;
    const no = 'a move depends on there being no state with some property';
    return this.questioner.ask({ key: keyUpToGuesses(yes, firstOwn), yes, no });
  }

  private throughAll(traverse: Traversal, callback: Callback, meaning: Meaning): Item[] {
    this.requireNoIndex(callback);
    const changed = variableChangedBy(callback);
    if (changed) this.questioner.giveUp(`a callback on m.states changes ${changed}, so it could count the states`);
    return traverse().flatMap((item) => this.throughOne(item, callback, meaning));
  }

  /** What the callback makes of one item, for all answers to its questions. */
  private throughOne(item: Item, callback: Callback, meaning: Meaning): Item[] {
    const handed = this.guessesNotInScope(item.value);
    for (const guess of handed) this.inScope.add(guess);
    try {
      const outcomes = this.questioner.outcomesOf(() => {
        const result = callback(stateOf(item.value, this.leaves.make));
        if (result === undefined)
          this.questioner.giveUp('a callback on m.states returns nothing, so it is there for its side effects');
        return meaning(result, item);
      });
      return outcomes.map(({ value, guard }) => ({ value, guard: [...item.guard, ...guard] }));
    } catch (error) {
      // Whoever catches it would take what happens for some states to happen for all.
      return this.questioner.giveUp(`a callback on m.states throws: ${clauseFor(error)}`);
    } finally {
      for (const guess of handed) this.inScope.delete(guess);
    }
  }

  private guessesNotInScope(value: Tree<Term>): Set<number> {
    const guesses = new Set<number>();
    mapTerms(value, (term) => {
      if (term.guess !== undefined && !this.inScope.has(term.guess)) guesses.add(term.guess);
      return term;
    });
    return guesses;
  }
}
