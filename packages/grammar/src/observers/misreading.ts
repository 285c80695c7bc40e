/** In `E -> E+E | ID`, the token ID is read as two nonterminals with no rules. The language is then empty by accident. */
import { shortestYields } from '../cheapest.js';
import { contextFree } from '../constructors.js';
import type { ContextFree } from '../kinds.js';

/** Says what to write, if the language is empty only because of names that have no rules. */
export function misreading(given: ContextFree): string | undefined {
  const g = contextFree(given);
  const rewritten = new Set(g.rules.map(([left]) => left));
  if (rewritten.size === g.nonterminals.length || !rewritten.has(g.start) || shortestYields(g).has(g.start))
    return undefined;
  // To `shortestYields`, what is not listed as a nonterminal is a terminal.
  if (!shortestYields({ ...g, nonterminals: [...rewritten] }).has(g.start)) return undefined;
  const used = new Set(g.rules.flatMap(([, right]) => right));
  const idle = g.nonterminals.filter((name) => used.has(name) && !rewritten.has(name));
  const names = idle.slice(0, 10).join(', ');
  const have = idle.length === 1 ? 'has' : 'have';
  return (
    `Its language is empty only because ${names} ${have} no rules. ` +
    `Write a terminal in quotes, as in 'ID', or give an alphabet that has it.`
  );
}
