/**
 * Step 3: compile the theorem.
 *
 * It is split into cases, and each case becomes a transducer. A right construction may write its words at other times than
 * that transducer does, so there are several variants, all with the same relation.
 */
import type { Word } from '@stateproof/kernel';
import type { Scope } from '../../language/language.js';
import { casesOf } from './cases.js';
import { generate, unreadIn, type Variant } from './generate.js';
import { fewestTapes } from './layouts.js';
import type { Transducer } from './transducer.js';

export interface Compiled {
  /** A transducer for each case, in the plainest variant. */
  readonly cases: readonly Transducer[];
  /** The same in every variant, the plainest first. */
  readonly variants: () => readonly (readonly Transducer[])[];
  /** Whether some chain cannot be written from one end to the other. */
  readonly hasCuts: boolean;
}

const MOST_TURNED = 3;

export function compiled(scope: Scope, operands: Word): Compiled {
  const cases = casesOf(scope, operands);
  const inVariant = (variant: Variant): Transducer[] => cases.map((c) => generate(c, variant));
  const plainest = inVariant({ side: 'left', time: 'in turn', backwards: [] });

  let all: Transducer[][] | undefined;
  const variants = (): Transducer[][] => {
    const unread = [...new Set(cases.flatMap(unreadIn))].slice(0, MOST_TURNED);
    const turnings = unread.reduce<Word[]>(
      (subsets, name) => [...subsets, ...subsets.map((subset) => [...subset, name])],
      [[]],
    );
    const times = unread.length > 0 ? (['in turn', 'first', 'last'] as const) : (['in turn'] as const);
    const made = times.flatMap((time) =>
      turnings.flatMap((backwards) => (['left', 'right'] as const).map((side) => inVariant({ side, time, backwards }))),
    );
    return [...new Map(made.map((variant) => [JSON.stringify(variant), variant])).values()];
  };
  const hasCuts = plainest.some((c) => fewestTapes(c).chains.some(({ tracks }) => tracks.length > 1));
  return { cases: plainest, variants: () => (all ??= variants()), hasCuts };
}
