/** Tries to prove that two grammars have the same language. That is undecidable, so it may fail though they do. */
import { LimitError } from '@stateproof/kernel';
import { oncePerGrammar } from '../constructors.js';
import type { Draft } from '../draft.js';
import type { ContextFree } from '../kinds.js';
import { withoutEpsilon } from '../transformers/remove-epsilon.js';
import { withoutUnitRules } from '../transformers/remove-unit-rules.js';
import { usefulPart, withoutUseless } from '../transformers/remove-useless.js';
import { Effort, GaveUp } from './effort.js';
import { Equations } from './equations.js';
import { Induction } from './induction.js';
import { classesOf } from './same-equations.js';

const LIMITS = { maxSize: 20_000 };

/** A grammar for the words other than ε, in which every rule makes a terminal or a longer form. */
const properFormOf = oncePerGrammar((g: ContextFree): { draft: Draft; hasEmptyWord: boolean } => {
  const draft = withoutEpsilon(usefulPart(g), LIMITS);
  const rules = draft.rules.filter(([, right]) => right.length > 0);
  return {
    draft: withoutUseless(withoutUnitRules({ ...draft, rules }, LIMITS)),
    hasEmptyWord: rules.length < draft.rules.length,
  };
});

export function proveEqual(first: ContextFree, second: ContextFree): boolean {
  try {
    const [g, h] = [first, second].map(properFormOf);
    const classes = g.hasEmptyWord === h.hasEmptyWord && classesOf([g.draft, h.draft]);
    if (!classes) return false;
    if (classes[0].get(g.draft.start) === classes[1].get(h.draft.start)) return true;

    const effort = new Effort();
    const equations = new Equations([g.draft, h.draft], classes, effort);
    const [s, t] = equations.starts;
    const induction = new Induction(equations, effort);
    return induction.proves(s, t) && induction.proves(t, s);
  } catch (error) {
    if (error instanceof GaveUp || error instanceof LimitError) return false;
    throw error;
  }
}
