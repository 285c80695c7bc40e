/** With no repair in reach, what is true of the mistake as a whole. */
import {
  contractsOf,
  isValue,
  quoteWord,
  unlessTooLarge,
  UnsupportedError,
  type Core,
  type Value,
  type Word,
} from '@stateproof/kernel';
import type { Language } from '../judge.js';
import type { EquivalenceCheck } from '../test-equivalence.js';
import { MODEST, shortestMembers } from '../words/members.js';

const MOST_LISTED = 8;

/** @internal `check` is the one that refuted the answer. */
export function wholeMistake(
  registry: Core,
  answer: Value,
  reference: Language,
  { counterexamples }: EquivalenceCheck,
): string | undefined {
  const lab = contractsOf(registry);
  if (counterexamples.length === 0 || counterexamples[0].outputs) return undefined;
  const wrong = isValue(reference) ? unlessTooLarge(() => fewWrongWords(registry, answer, reference)) : undefined;
  if (wrong) return `It is wrong only on ${wrong.map((word) => quoteWord(word, answer.alphabet)).join(', ')}.`;
  if (counterexamples.length > 1)
    return 'It accepts some words that it should reject, and rejects some that it should accept.';

  const canCompare = isValue(reference) && lab.can('compare', answer, reference);
  const comparison = canCompare ? unlessTooLarge(() => lab.compare(answer, reference, MODEST)) : undefined;
  const isCertain = comparison?.exact === true && !(comparison.onlyFirst && comparison.onlySecond);
  const fault =
    counterexamples[0].acceptedBy === 'first'
      ? 'accepts too many words, and misses none'
      : 'accepts too few words, and none that it should reject';
  return `${isCertain ? 'It' : 'As far as it was tested, it'} ${fault}.`;
}

/** All the words on which two regular languages differ, if there are only a few. */
function fewWrongWords(registry: Core, answer: Value, reference: Value): Word[] | undefined {
  const lab = contractsOf(registry);
  if (![answer, reference].every((x) => lab.can('minimize', x))) return undefined;
  try {
    const [a, b] = [answer, reference].map((x) => lab.minimize(x, MODEST));
    // Listing stops early at a limit, so the lists must be shown to be whole.
    const sides = [lab.difference(a, b), lab.difference(b, a)];
    const wrong = sides.flatMap((x) => shortestMembers(registry, x, MOST_LISTED + 1));
    return wrong.length <= MOST_LISTED && sides.every((x) => lab.isFinite(x)) ? wrong : undefined;
  } catch (error) {
    // A language in set-builder notation has a DFA only if it is regular by its form.
    if (error instanceof UnsupportedError) return undefined;
    throw error;
  }
}
