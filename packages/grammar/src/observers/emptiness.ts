/** The language is empty when the start symbol derives no word. O(|G|). */
import { shortestYields } from '../cheapest.js';
import { contextFree } from '../constructors.js';
import type { ContextFree } from '../kinds.js';

export function isEmpty(g: ContextFree): boolean {
  return !shortestYields(contextFree(g)).has(g.start);
}
