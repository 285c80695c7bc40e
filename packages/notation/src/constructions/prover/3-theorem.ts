/**
 * Step 3: compile the theorem.
 *
 * It is split into cases, and each case becomes a transducer. A right construction may write its words at other times than
 * that transducer does, so there are several variants, all with the same relation.
 *
 * Reversal's theorem, { w^R | w ∈ L }, is one case with one variable. The input is w^R, so w is made up from right to
 * left. Each symbol is read, and written in front of the others on one backward track, whose chain says "this is in L".
 * On the input ab, the track holds a and then ba. There is one variant, for there is no constant and no unread variable.
 *
 * Why it is sound: the runs of a case's transducer are just the values of its variables that meet its other conditions.
 *
 * Cost: a product of the automata of the variables that are tied together, for each case and each of up to 48 variants.
 */
import type { Word } from '@stateproof/kernel';
import type { Scope } from '../../language/language.js';
import { casesOf, type Case } from './cases.js';
import { transducerOf } from './generate.js';
import { fewestTapes } from './layouts.js';
import { unreadIn, type Variant } from './phases.js';
import type { Transducer } from './transducer.js';

export interface Compiled {
  /** A transducer for each case, in the plainest variant. */
  readonly cases: readonly Transducer[];
  /** The same in every variant, the plainest first. */
  readonly variants: () => readonly (readonly Transducer[])[];
  /** Whether some chain cannot be written from one end to the other, as in { xy | yx ∈ L }. */
  readonly hasCuts: boolean;
}

const PLAINEST: Variant = { side: 'left', time: 'in turn', backwards: [] };
/** So many of the unread variables are tried in both directions. */
const MOST_TURNED = 3;

export function compiled(scope: Scope, operands: Word): Compiled {
  const cases = casesOf(scope, operands);
  const plainest = cases.map((c) => transducerOf(c, PLAINEST));
  const chains = plainest.flatMap((transducer) => fewestTapes(transducer).chains);

  // Tests need only the plainest, so the others wait until a proof asks for them.
  let all: Transducer[][] | undefined;
  function variants(): Transducer[][] {
    all ??= inEveryVariant(cases);
    return all;
  }
  return { cases: plainest, variants, hasCuts: chains.some(({ tracks }) => tracks.length > 1) };
}

function inEveryVariant(cases: readonly Case[]): Transducer[][] {
  const distinct = new Map<string, Transducer[]>();
  for (const variant of variantsFor(cases)) {
    const transducers = cases.map((c) => transducerOf(c, variant));
    distinct.set(JSON.stringify(transducers), transducers);
  }
  return [...distinct.values()];
}

function* variantsFor(cases: readonly Case[]): Generator<Variant> {
  const unread = [...new Set(cases.flatMap(unreadIn))].slice(0, MOST_TURNED);
  const times: Variant['time'][] = unread.length > 0 ? ['in turn', 'first', 'last'] : ['in turn'];
  for (const time of times) {
    for (const backwards of subsetsOf(unread)) {
      yield { side: 'left', time, backwards };
      yield { side: 'right', time, backwards };
    }
  }
}

function subsetsOf(names: Word): Word[] {
  const subsets: Word[] = [[]];
  for (const name of names) subsets.push(...subsets.map((subset) => [...subset, name]));
  return subsets;
}
