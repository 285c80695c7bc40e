/**
 * `m.states` on symbols: a list that holds one guess, which stands for every state at once.
 *
 * It shows neither its size nor its order. Each item has the guard under which it is in the list, and each traversal gets
 * guesses of its own. Whatever could count the items or tell them apart gives up.
 */
import { stateOf, treeOf, type Leaves, type Tree } from '../states.js';
import { mapTerms, type Outcome, type Questioner, type Term } from './questions.js';

export type Item = Outcome<Tree<Term>>;
type Callback = (item: unknown) => unknown;

const SAFE = 'map, filter, flatMap, concat and some';

const MUTATION =
  /(?:\+\+|--)\s*([\w$]+)|(?<![\w$.])([\w$]+)(?:\.[\w$]+|\[[^[\]]*\])*\s*(?:\+\+|--|(?:[-+*/%|&^?]{0,2}|<<|>>+)=(?![=>])|\.(?:push|pop|shift|unshift|splice|add|set|delete)\()/g;

/** A variable from outside that the callback's own text changes. Other impurity is left to the proof's stated assumption. */
function changedBy(callback: Callback): string | undefined {
  const source = Function.prototype.toString.call(callback).replace(/(["'])(?:(?!\1)[^\\\n]|\\.)*\1/g, '""');
  const declarations = source.match(/\b(?:let|const|var)\s*(?:[\w$]+|[[{][^=]*?[\]}])/g) ?? [];
  const own = new Set(declarations.join(' ').match(/[\w$]+/g));
  return Array.from(source.matchAll(MUTATION), ([, before, after]) => before ?? after).find((name) => !own.has(name));
}

export class GuessedLists {
  /** The guesses that the callback which is running, or one round it, was handed. */
  readonly inScope = new Set<number>();
  /** Each list's items, with new guesses. */
  private readonly traversals = new WeakMap<object, () => Item[]>();

  constructor(
    private readonly questioner: Questioner,
    private readonly leaves: Leaves<Term>,
  ) {}

  allStates(operand: number): readonly never[] {
    return this.listOf([{ value: { leaf: { operand, guess: this.questioner.guesses++, word: [] } }, guard: [] }]);
  }

  /** An ordinary array, which knows what to do if its `flatMap` or its `concat` meets one of these lists. */
  ordinary<T>(items: readonly T[]): T[] {
    const copy = (item: unknown): unknown =>
      typeof item === 'object' && item !== null ? stateOf(treeOf(item, this.leaves), this.leaves.make) : item;
    const joined = (parts: readonly unknown[]): unknown =>
      parts.some((part) => this.traversals.has(part as object))
        ? this.listOf(parts.flatMap((part) => this.itemsOf(part)))
        : this.ordinary(parts.flat().map(copy));
    const list = [...items];
    const over = (callback: Callback): unknown[] => {
      this.requireNoIndex(callback);
      return Array.from(list, (item) => {
        const result = callback(copy(item));
        return this.traversals.has(result as object) ? result : copy(result);
      });
    };
    const methods = {
      map: (callback: Callback) => this.ordinary(over(callback).map(copy)),
      flatMap: (callback: Callback) => joined(over(callback)),
      filter: (callback: Callback) => {
        const verdicts = over(callback);
        return this.ordinary([...list].filter((_, i) => verdicts[i]));
      },
      some: (callback: Callback) => (this.requireNoIndex(callback), [...list].some((item) => callback(copy(item)))),
      concat: (...others: unknown[]) => joined([[...list], ...others]),
    };
    for (const [name, value] of Object.entries(methods)) Object.defineProperty(list, name, { value });
    return list;
  }

  /** The items of one of these lists or of an array. Anything else is one item, as `flatMap` and `concat` have it. */
  itemsOf(list: unknown): Item[] {
    const traversal = this.traversals.get(list as object);
    if (traversal) return traversal();
    return Array.from(Array.isArray(list) ? list : [list], (item) => ({ value: treeOf(item, this.leaves), guard: [] }));
  }

  private requireNoIndex(callback: Callback): void {
    if (callback.length > 1) this.questioner.giveUp("a callback on an operand's list takes an index");
  }

  private listOf(items: readonly Item[]): readonly never[] {
    const { questioner, inScope } = this;
    const outer = new Set(inScope);
    const traverse = (): Item[] => {
      if (![...outer].every((guess) => inScope.has(guess)))
        questioner.giveUp('a list of states is kept outside the callback that made it');
      return items.map((item) => this.withNewGuesses(item, outer));
    };
    const through = (callback: Callback, meaning: (result: unknown, item: Item) => Item[]): Item[] => {
      this.requireNoIndex(callback);
      const changed = changedBy(callback);
      if (changed) questioner.giveUp(`a callback on m.states changes ${changed}, so it could count the states`);
      return traverse().flatMap((item) => this.called(callback, item, meaning));
    };
    const keptIf = (result: unknown, { value }: Item): Item[] => (result ? [{ value, guard: [] }] : []);

    const methods: Record<string | symbol, unknown> = {
      map: (callback: Callback) => this.listOf(through(callback, (result) => this.itemsOf([result]))),
      flatMap: (callback: Callback) => this.listOf(through(callback, (result) => this.itemsOf(result))),
      filter: (callback: Callback) => this.listOf(through(callback, keptIf)),
      concat: (...others: unknown[]) => this.listOf([...traverse(), ...others.flatMap((other) => this.itemsOf(other))]),
      some: (callback: Callback): boolean => {
        const first = questioner.guesses;
        const yes = through(callback, keptIf).map(({ guard }) => guard);
        // An operand has at least one state.
        if (yes.length === 0 || yes.some((guard) => guard.length === 0)) return yes.length > 0;
        return questioner.ask({
          key: questioner.keyOf(yes, first),
          yes,
          no: 'a move depends on there being no state with some property',
        });
      },
    };
    const refuse = (use: string): never =>
      questioner.giveUp(`it ${use} m.states, of which the prover can follow only ${SAFE}`);
    const traps = [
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
    const list = new Proxy([], {
      ...Object.fromEntries(traps.map((trap) => [trap, () => refuse('looks into')])),
      get: (_, name) =>
        Object.hasOwn(methods, name)
          ? methods[name]
          : refuse(
              typeof name === 'symbol'
                ? 'spreads, loops over or stores'
                : `uses ${/^\d/.test(name) ? 'an index' : name} on`,
            ),
    });
    this.traversals.set(list, traverse);
    return list;
  }

  private withNewGuesses(item: Item, outer: ReadonlySet<number>): Item {
    const numbers = new Map<number, number>();
    return mapTerms(item, (term) => {
      if (term.guess === undefined || outer.has(term.guess)) return term;
      if (!numbers.has(term.guess)) numbers.set(term.guess, this.questioner.guesses++);
      return { ...term, guess: numbers.get(term.guess) };
    });
  }

  /** What the callback makes of one item, for all answers to its questions. */
  private called(callback: Callback, item: Item, meaning: (result: unknown, item: Item) => Item[]): Item[] {
    const handed = new Set<number>();
    mapTerms(item.value, (term) => {
      if (term.guess !== undefined && !this.inScope.has(term.guess)) handed.add(term.guess);
      return term;
    });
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
      return this.questioner.giveUp(
        `a callback on m.states throws: ${error instanceof Error ? error.message.replace(/\.$/, '') : 'unknown'}`,
      );
    } finally {
      for (const guess of handed) this.inScope.delete(guess);
    }
  }
}
