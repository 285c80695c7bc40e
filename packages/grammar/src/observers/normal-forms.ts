/** Whether a grammar is in a normal form. Both allow S → ε, provided that S is on no right side. */
import type { Word } from '@stateproof/kernel';
import { contextFree } from '../constructors.js';
import type { ContextFree } from '../kinds.js';

/** Every rule is A → BC or A → a. */
export function isChomsky(g: ContextFree): boolean {
  return everyBody(g, (shape) => shape === 'NN' || shape === 't');
}

/** Every rule is A → a, followed by any nonterminals. */
export function isGreibach(g: ContextFree): boolean {
  return everyBody(g, (shape) => /^tN*$/.test(shape));
}

function everyBody(g: ContextFree, isAllowed: (shape: string) => boolean): boolean {
  const terminals = new Set(contextFree(g).alphabet);
  const shapeOf = (body: Word): string => body.map((symbol) => (terminals.has(symbol) ? 't' : 'N')).join('');
  const startRecurs = g.rules.some(([, right]) => right.includes(g.start));
  return g.rules.every(([left, right]) =>
    right.length === 0 ? left === g.start && !startRecurs : isAllowed(shapeOf(right)),
  );
}
