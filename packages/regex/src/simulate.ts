/** An expression runs as its NFA, so matching is linear in the word and never backtracks. */
import { apply as applyNfa, type Nfa } from '@stateproof/finite';
import type { RunOptions, Verdict, WordInput } from '@stateproof/kernel';
import type { Regex } from './regex.js';
import { toNfa } from './transformers/to-nfa.js';

const machines = new WeakMap<Regex, Nfa>();

export function apply(r: Regex, word: WordInput, options?: RunOptions): Verdict {
  const m = machines.get(r) ?? toNfa(r);
  if (Object.isFrozen(r)) machines.set(r, m);
  return applyNfa(m, word, options);
}

export function accepts(r: Regex, word: WordInput, options?: RunOptions): boolean {
  return apply(r, word, options) === 'accept';
}
