import type { Draft } from '../draft.js';
import { withoutEpsilon } from '../transformers/remove-epsilon.js';
import { withoutUnitRules } from '../transformers/remove-unit-rules.js';
import { withoutUseless } from '../transformers/remove-useless.js';

export const LIMITS = { maxSize: 20_000 };

/**
 * A grammar for the words other than ε, in which every rule makes a terminal or a longer form. Each nonterminal on a right
 * side then derives a shorter word than the left side does, which is what an induction on the length of words needs.
 */
export interface ProperForm {
  readonly draft: Draft;
  readonly hasEmptyWord: boolean;
}

export function properForm(g: Draft): ProperForm {
  const draft = withoutEpsilon(g, LIMITS);
  const rules = draft.rules.filter(([, right]) => right.length > 0);
  return {
    draft: withoutUseless(withoutUnitRules({ ...draft, rules }, LIMITS)),
    hasEmptyWord: rules.length < draft.rules.length,
  };
}
