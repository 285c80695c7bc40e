/** Symbols that were probably meant as notation. */
import { foldRegex, type Regex } from './regex.js';

const HINTS = new Map([
  ['.', 'To match any symbol, list them all, as in (a|b).'],
  [',', 'A choice is written (a|b) or [ab].'],
  ['U', 'Union is written | or ∪.'],
  ['^', 'An expression needs no anchor, and a power must be a number.'],
  ['$', 'An expression always matches the whole word, and needs no anchor.'],
]);

/** A symbol of the problem's `alphabet` is surely meant as one. */
export function warnings(r: Regex, options?: { readonly alphabet?: readonly string[] }): string[] {
  const used = new Set<string>();
  const nothing = (): void => undefined;
  foldRegex<unknown>(r, {
    empty: nothing,
    epsilon: nothing,
    symbol: (a) => used.add(a),
    union: nothing,
    concat: nothing,
    star: nothing,
  });
  // Among other capitals, U is just a letter.
  if (used.has('T') || used.has('V')) used.delete('U');
  for (const symbol of options?.alphabet ?? []) used.delete(symbol);
  return [...HINTS].flatMap(([symbol, hint]) =>
    used.has(symbol) ? `"${symbol}" is read as an ordinary symbol. ${hint}` : [],
  );
}
