/** What each normal form's construction ensures of its result, besides its language. */
import { erasures, shortestYields } from './cheapest.js';
import type { ContextFree } from './kinds.js';
import { isChomsky, isGreibach } from './observers/normal-forms.js';
import { reachableSymbols } from './transformers/remove-useless.js';

type Promised = (result: ContextFree) => true | string;

export const inChomskyForm: Promised = (g) => isChomsky(g) || 'The result is not in Chomsky normal form.';

export const inGreibachForm: Promised = (g) => isGreibach(g) || 'The result is not in Greibach normal form.';

export const hasNoEpsilonRules: Promised = (g) => {
  const startRecurs = g.rules.some(([, right]) => right.includes(g.start));
  const rule = g.rules.find(([left, right]) => right.length === 0 && (left !== g.start || startRecurs));
  return !rule || `The result has ${rule[0]} → ε. Only a start symbol that is on no right side may have that rule.`;
};

export const hasNoUnitRules: Promised = (g) => {
  const rule = g.rules.find(([, right]) => right.length === 1 && g.nonterminals.includes(right[0]));
  return !rule || `The result has the unit rule ${rule[0]} → ${rule[1][0]}.`;
};

/** The start symbol stays even if the language is empty. */
export const hasNoUselessSymbols: Promised = (g) => {
  const reachable = reachableSymbols(g);
  const generating = shortestYields(g);
  const useless = g.nonterminals.find((name) => name !== g.start && !(reachable.has(name) && generating.has(name)));
  return useless === undefined || `In the result, ${useless} takes part in the derivation of no word.`;
};

export const hasNoLeftRecursion: Promised = (g) => {
  const erasable = erasures(g);
  const corners = (name: string): string[] =>
    g.rules.flatMap(([left, right]) => {
      const firstKept = right.findIndex((symbol) => !erasable.has(symbol));
      return left === name ? right.slice(0, firstKept < 0 ? undefined : firstKept + 1) : [];
    });
  const recursive = g.nonterminals.find((name) => {
    const reached = new Set(corners(name));
    for (const symbol of reached) for (const next of corners(symbol)) reached.add(next);
    return reached.has(name);
  });
  return recursive === undefined || `In the result, ${recursive} derives a form that begins with ${recursive}.`;
};
