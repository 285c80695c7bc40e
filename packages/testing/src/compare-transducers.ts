/** Two transducers are equivalent when they write the same on every input. That is decided exactly. */
import {
  contractsOf,
  isValue,
  quoteWord,
  UnsupportedError,
  type Core,
  type Limits,
  type Value,
  type Word,
} from '@stateproof/kernel';
import type { Counterexample } from './difference-search.js';
import type { Language } from './judge.js';
import type { EquivalenceCheck } from './test-equivalence.js';

export const isTransducer = (registry: Core, x: Language): boolean =>
  isValue(x) && contractsOf(registry).has('transduce', x);

export function compareTransducers(
  registry: Core,
  a: Language,
  b: Language,
  seed: number,
  limits: Limits,
): EquivalenceCheck {
  if (!isTransducer(registry, a) || !isTransducer(registry, b)) {
    throw new UnsupportedError(
      'A Mealy or Moore machine writes an output, so it can only be compared with another such machine.',
    );
  }
  const found = contractsOf(registry).compareOutputs(a as Value, b as Value, limits);
  const check = { method: 'exact' as const, seed, unknown: [] };
  if (!found)
    return {
      ...check,
      status: 'proved',
      message: 'Equivalent: the two write the same on every input.',
      counterexamples: [],
    };
  const { word, first, second } = found;
  const difference = { word, acceptedBy: first ? 'first' : 'second', outputs: { first, second } } as const;
  const message = `Not equivalent: on ${outputsDiffer(difference, 'first', 'second')}`;
  return { ...check, status: 'refuted', message, counterexamples: [difference] };
}

export function outputsDiffer({ word, outputs }: Counterexample, first: string, second: string): string {
  const does = (output?: Word): string => (output ? `writes ${quoteWord(output)}` : 'gets stuck');
  return `${quoteWord(word)} the ${first} ${does(outputs?.first)}, but the ${second} ${does(outputs?.second)}.`;
}
