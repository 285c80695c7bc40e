/** The choices from which the families make their inputs. They lean towards what breaks constructions. */
import { distinctNames, plural, type Draw, type Random } from '@stateproof/kernel';
import { below, pick } from '../words/random-words.js';
import { product, sublists, tidyNonterminals, tidyStates, type InputOptions } from './shapes.js';

/** Names that a construction is likely to invent, and so to clash with. */
// prettier-ignore
const POPULAR_STATES = [
  'S', 'start', 'q0', 's', 'q1', 'f', 'new', 'S0', 'accept', 'end', 'final', 'trap', 'dead', "q0'", 's0', 'qs', 'qf',
];
const POPULAR_NONTERMINALS = ['S', 'S0', "S'", 'S1', 'A', 'B', 'T', 'X', 'start', 'Start', 'S_0', 'Z'];

const several = <T>(count: number, make: (i: number) => T): T[] => Array.from({ length: count }, (_, i) => make(i));

export function drawWith(random: Random, { alphabet, mayLoop = false }: InputOptions): Draw {
  const symbols = alphabet ?? ['a', 'b'];
  const firstSymbols: Draw['firstSymbols'] = (count) => ({
    alphabet: alphabet ?? symbols.slice(0, count),
    used: symbols.slice(0, count),
  });
  return {
    mayLoop,
    symbols,
    chance: (probability) => random() < probability,
    below: (n) => below(n, random),
    pick: (items) => pick(items, random),
    several,
    alphabet: () => [...(alphabet ?? pick(['ab', 'ab', 'ab', 'ab', 'a', 'b', 'bc'], random))],
    states: (most) => someNames(tidyStates, POPULAR_STATES, most, random),
    nonterminals: (most, taken) =>
      distinctNames(someNames(tidyNonterminals, POPULAR_NONTERMINALS, most, random), taken),
    // Now and then none or all.
    finals: (states) => (random() < 0.4 ? [pick(states, random)] : states.filter(() => random() < 0.5)),
    product,
    sublists,
    firstSymbols,
    machines(size, candidates, fields) {
      const states = tidyStates(size.states);
      const { alphabet: declared, used } = firstSymbols(size.symbols);
      return {
        description: `${plural(size.states, 'state')} and up to ${plural(size.rules, 'rule')} over {${used.join(', ')}}`,
        all: () =>
          sublists(candidates(states, used), size.rules).flatMap((rules) =>
            fields(states).map((more) => ({ states, alphabet: declared, start: states[0], rules, ...more })),
          ),
      };
    },
  };
}

function someNames(
  tidy: (count: number) => string[],
  popular: readonly string[],
  most: number,
  random: Random,
): string[] {
  const count = 1 + Math.min(below(most, random), below(2 * most, random));
  const style = random();
  if (style < 0.35) return tidy(count);
  // Joined, these collide: q + qq is qq + q, and also qqq.
  if (style < 0.6) return several(count, (i) => tidy(1)[0][0].repeat(i + 1));
  return [...new Set(several(count, () => popular[Math.floor(random() ** 1.5 * popular.length)]))];
}

export function shuffled<T>(items: readonly T[], random: Random): T[] {
  const left = [...items];
  return items.map(() => left.splice(below(left.length, random), 1)[0]);
}
