/** Runs a construction on real DFAs. */
import { compare, complete, type Dfa, type Nfa } from '@stateproof/finite';
import {
  alphabetOf,
  isValue,
  LimitError,
  StateproofError,
  unlessTooLarge,
  wrongKind,
  type Context,
  type Word,
} from '@stateproof/kernel';
import { checkedAutomaton, ENDLESS_ADVICE, MOST_STATES, reachablePart, type Operands } from './explore.js';
import { Meter, operandOf, unwrap, USE_SAME, wrap, type Operand } from './operand.js';
import { Endless, stateOf, treeOf } from './states.js';

export type Build = (...operands: Operand[]) => unknown;

interface Leaf {
  readonly operand: number;
  readonly state: number;
}

/** Operands that are this small cannot honestly have a result that outgrows the limit. */
const TINY = 2;
/** The largest result that is built twice. */
const CHECKED = 2000;

export function runOnDfas(build: Build, own: Word, given: readonly Dfa[], context: Context = {}): Nfa {
  for (const m of given) if (!isValue(m)) throw wrongKind('a dfa', m);
  const alphabet = [...new Set([...own, ...alphabetOf(...given)])];
  const machines = given.map((m) => complete(m, { alphabet, maxStates: context.maxStates }));
  const { maxStates = MOST_STATES } = context;

  // With one object for each state, === means `same`. If that changes anything, the student has relied on it.
  let shared: Nfa | undefined;
  try {
    shared = resultOn(build, alphabet, machines, true, { maxStates: CHECKED });
  } catch {
    // The result is too large to be built twice, or else the run that counts will fail too.
  }

  let result;
  try {
    result = resultOn(build, alphabet, machines, false, {
      ...context,
      maxStates: shared ? Math.min(maxStates, 2 * CHECKED) : maxStates,
    });
  } catch (error) {
    if (!(error instanceof Endless)) throw error;
    const isTiny = given.every(({ states }) => states.length <= TINY);
    if (maxStates <= CHECKED || !(shared ?? isTiny)) throw new LimitError('The construction', 'maxStates', maxStates);
    throw new StateproofError(`The states never end: ${error.message}. ${shared ? USE_SAME : ENDLESS_ADVICE}`);
  }
  if (shared && differ(result, shared))
    throw new StateproofError(
      `The result depends on whether two states are one object, or a function is not pure. ${USE_SAME}`,
    );
  return result;
}

function differ(a: Nfa, b: Nfa): boolean {
  if (JSON.stringify([a.rules, a.finals]) === JSON.stringify([b.rules, b.finals])) return false;
  const { onlyFirst, onlySecond } = unlessTooLarge(() => compare(a, b, { maxStates: 10 * CHECKED })) ?? {};
  return (onlyFirst ?? onlySecond) !== undefined;
}

function resultOn(
  build: Build,
  alphabet: Word,
  machines: readonly Dfa[],
  sharesStates: boolean,
  context: Context,
): Nfa {
  const leaves = machines.map(({ states }, operand) => states.map((_, state): Leaf => ({ operand, state })));
  const shared = leaves.map((row) => row.map(wrap));
  const meter = new Meter();
  const operands: Operands<Leaf> = {
    read: unwrap<Leaf>,
    make: (leaf) => (sharesStates ? shared[leaf.operand][leaf.state] : wrap(leaf)),
    name: ({ operand, state }) => machines[operand].states[state],
    beforeCall: () => meter.reset(),
  };
  const List = listClass(operands);

  const views = machines.map((m, operand) => {
    const numbers = new Map(m.states.map((name, state) => [name, state]));
    const leafFor = (name: string): Leaf => leaves[operand][numbers.get(name) as number];
    const finals = new Set(m.finals.map(leafFor));
    const moves = m.states.map(() => new Map<string, Leaf>());
    for (const [from, symbol, to] of m.rules) moves[leafFor(from).state].set(symbol, leafFor(to));
    return operandOf<Leaf>(
      {
        start: leafFor(m.start),
        states: () => List.from(leaves[operand], operands.make),
        alphabet: () => List.from(alphabet),
        after: (q, word) => word.reduce((p, symbol) => moves[p.state].get(symbol) as Leaf, q),
        isFinal: (q) => finals.has(q),
        same: (p, q) => p === q,
      },
      alphabet,
      operands,
      meter,
    );
  });
  return reachablePart(checkedAutomaton(build(...views)), alphabet, operands, context);
}

type Callback = (...args: unknown[]) => unknown;

/**
 * `m.states` is an ordinary array, but for two things in which it must be like the prover's. Its items are copied on the
 * way into and out of a callback, and a callback that names no index gets none.
 */
function listClass({ read, make }: Operands<Leaf>): {
  from<A, B = A>(items: Iterable<A>, change?: (item: A) => B): B[];
} {
  const copy = (item: unknown): unknown => {
    if (typeof item !== 'object' || item === null) return item;
    try {
      return stateOf(treeOf(item, { read, make }), make);
    } catch {
      // It is no state, and the prover gives up on it.
      return item;
    }
  };
  const guarded = (callback: Callback): Callback =>
    callback.length > 1 ? callback : (item) => copy(callback(copy(item)));

  class List extends Array<unknown> {
    // As for the prover, other methods such as `slice` give plain arrays.
    static override readonly [Symbol.species] = Array;
  }
  for (const method of ['map', 'filter', 'flatMap', 'some'] as const) {
    const native = Reflect.get(Array.prototype, method) as Callback;
    Object.defineProperty(List.prototype, method, {
      value(this: List, callback: Callback) {
        const result = native.call(this, guarded(callback));
        return Array.isArray(result) ? List.from(result) : result;
      },
    });
  }
  Object.defineProperty(List.prototype, 'concat', {
    value(this: List, ...others: unknown[]) {
      return List.from([...this, ...others.flat()], copy);
    },
  });
  return List;
}
