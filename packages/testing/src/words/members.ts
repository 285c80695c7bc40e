/** Words drawn from a value's own language. Uniform words almost never hit a sparse one, such as aⁿbⁿ. */
import { contractsOf, unlessTooLarge, type Core, type Random, type Value, type Word } from '@stateproof/kernel';
import { below } from './random-words.js';

/** Sampling is a means, and not worth a large construction. */
export const MODEST = { maxStates: 20_000, maxSize: 200_000 };

/** The first `count` words of `x`, if its kind can list them. */
export function shortestMembers(registry: Core, x: Value, count: number): Word[] {
  const found: Word[] = [];
  if (count === 0 || !contractsOf(registry).can('words', x)) return found;
  unlessTooLarge(() => {
    for (const word of contractsOf(registry).words(x, MODEST)) if (found.push(word) >= count) break;
  });
  return found;
}

/** Up to `count` words of `x`, spread over `spread` lengths from its shortest word's on, if its kind can sample. */
export function randomMembers(registry: Core, x: Value, count: number, spread: number, random: Random): Word[] {
  const [shortest] = shortestMembers(registry, x, 1);
  if (!shortest || !contractsOf(registry).can('sampleWords', x)) return [];
  const byLength: (readonly Word[])[] = [];
  unlessTooLarge(() => {
    for (let length = shortest.length; length <= shortest.length + spread; length += 1 + below(spread / 32, random)) {
      const options = { ...MODEST, count: Math.ceil((4 * count) / (spread + 1)), seed: below(2 ** 32, random) };
      byLength.push(contractsOf(registry).sampleWords(x, length, options));
    }
  });
  const ranked = byLength.flatMap((sample) => sample.map((word, round) => ({ word, rank: round + random() })));
  return ranked
    .sort((a, b) => a.rank - b.rank)
    .slice(0, count)
    .map(({ word }) => word);
}

/** Words that between them use every rule of `x`, if its kind can make them. */
export function coveringMembers(registry: Core, x: Value, random: Random): readonly Word[] {
  if (!contractsOf(registry).can('coveringWords', x)) return [];
  return (
    unlessTooLarge(() => contractsOf(registry).coveringWords(x, { ...MODEST, seed: below(2 ** 32, random) })) ?? []
  );
}
