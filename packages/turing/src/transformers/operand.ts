/** Prepares a recognizer for running inside another machine. */
import { left, MachineBuilder, right, stay } from '../builder.js';
import { acceptingStates, valid } from '../constructors.js';
import { symbolsOf, type Tm, type TmRule } from '../kinds.js';

type RuleFinder = (state: string, symbol: string) => readonly TmRule[];

const finders = new WeakMap<Tm, RuleFinder>();

/** Looks up the rules that can apply. A halting state has none. */
export function rulesByState(m: Tm): RuleFinder {
  if (finders.has(m)) return finders.get(m) as RuleFinder;
  const index = new Map(m.states.map((state) => [state, new Map<string, TmRule[]>()]));
  for (const rule of m.rules) index.get(rule[0])?.set(rule[1], [...(index.get(rule[0])?.get(rule[1]) ?? []), rule]);
  for (const final of m.finals) index.delete(final);
  const finder: RuleFinder = (state, symbol) => index.get(state)?.get(symbol) ?? [];
  finders.set(m, finder);
  return finder;
}

/** The same language, on a tape with no left end. A marker left of the input plays that part. */
export function toTwoWay(given: Tm): Tm {
  const m = valid(given);
  if (m.leftEnd === 'extend') return m;
  const result = new MachineBuilder('Marking the left end', m.alphabet, m.blank, { maxSize: Number.MAX_SAFE_INTEGER });
  for (const symbol of symbolsOf(m).slice(1 + m.alphabet.length)) result.symbol(symbol);
  const end = result.symbol('⊢');
  const accepting = acceptingStates(m);
  const rules = rulesByState(m);
  // Even a halting state has to see whether it is on the marker.
  const within = (q: string): string =>
    result.state([0, q], (x) => {
      if (x === end) return m.leftEnd === 'stay' && right(within(q));
      return accepting.includes(q)
        ? stay(result.accept)
        : rules(q, x).map(([, , to, write, move]) => ({ to: within(to), write, move }));
    });
  const mark = result.state('mark', () => right(within(m.start), end));
  return result.build(result.state('start', () => left(mark)));
}

/**
 * Adds to `result` a copy of `given` that runs on the tape as it is, and returns the state that starts it.
 *
 * It first reads the whole input, because it must reject a symbol from the other operand's alphabet even if it would
 * never have looked at it. Its blank becomes that of `result`, and its work symbols get new names where they clash.
 */
export function include(result: MachineBuilder, given: Tm, id: number, name: string): string {
  const m = toTwoWay(given);
  const renamed = new Map(
    symbolsOf(m).map((x) => [x, x === m.blank ? result.blank : m.alphabet.includes(x) ? x : result.symbol(x)]),
  );
  const original = new Map(Array.from(renamed, ([x, y]) => [y, x]));
  const accepting = acceptingStates(m);
  const rules = rulesByState(m);
  const within = (q: string): string =>
    accepting.includes(q)
      ? result.accept
      : result.state([id, name, q], (x) =>
          rules(q, original.get(x) ?? '').map(([, , to, write, move]) => ({
            to: within(to),
            write: renamed.get(write),
            move,
          })),
        );

  const back: string = result.state([-id - 10, name, 'back'], (x) =>
    x === result.blank ? right(within(m.start)) : m.alphabet.includes(x) && left(back),
  );
  const check: string = result.state([-id - 10, name, 'check'], (x) =>
    x === result.blank ? left(back) : m.alphabet.includes(x) && right(check),
  );
  return check;
}
