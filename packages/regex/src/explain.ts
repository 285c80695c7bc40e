/** How far a word matches an expression: the longest beginning that some match has too, and what could follow it. */
import { branches, trim } from '@stateproof/finite';
import { quote, quoteWord, readWord, type RunOptions, type WordInput } from '@stateproof/kernel';
import type { Regex } from './regex.js';
import { accepts } from './simulate.js';
import { toNfa } from './transformers/to-nfa.js';

const MOST_LISTED = 20;

export function explain(r: Regex, input: WordInput, options?: RunOptions): string {
  const word = readWord(input, r.alphabet).slice(options?.head);
  if (accepts(r, word)) return 'it matches the whole word';
  // Once the machine is trimmed, every state that is reached can still lead to a match.
  const m = trim(toNfa(r));
  if (m.finals.length === 0) return 'it matches no word at all';
  let position = -1;
  let live = new Set<string>();
  for (const states of branches(m, word)) {
    position = position + 1;
    live = new Set(states.map(({ state }) => state));
  }

  const next = m.alphabet.filter((a) => m.rules.some(([from, symbol]) => symbol === a && live.has(from)));
  const choices = [
    ...next.slice(0, MOST_LISTED).map(quote),
    ...(next.length > MOST_LISTED ? ['…'] : []),
    ...(m.finals.some((state) => live.has(state)) ? ['the end'] : []),
  ];
  const where =
    position === 0
      ? 'at the start'
      : `it matches as far as ${quoteWord(word.slice(0, position), r.alphabet)}, and then`;
  return `${where} it expects ${choices.join(' or ')}, but ${position < word.length ? `finds ${quote(word[position])}` : 'the word ends'}`;
}
