/** Tries to prove that two grammars have the same language. That is undecidable, so it may fail though they do. */
import { LimitError } from '@stateproof/kernel';
import { Budget } from '@stateproof/kernel/internal';
import { oncePerGrammar } from '../constructors.js';
import type { Draft } from '../draft.js';
import type { ContextFree } from '../kinds.js';
import { withoutLeftRecursion } from '../transformers/remove-left-recursion.js';
import { usefulPart } from '../transformers/remove-useless.js';
import { GaveUp } from './gave-up.js';
import { Equations } from './equations.js';
import { Induction } from './induction.js';
import { LIMITS, properForm } from './proper-form.js';
import { classesOf, haveSameEquations } from './same-equations.js';

const asWritten = oncePerGrammar((g: ContextFree) => properForm(usefulPart(g)));
const turnedRight = oncePerGrammar((g: ContextFree) => {
  const turned = withoutLeftRecursion(usefulPart(g), LIMITS);
  return turned === usefulPart(g) ? asWritten(g) : properForm(turned);
});

/** The steps of a search. A quick one finds the easy proofs, and costs little when the languages differ. */
const WORK = { quick: 1500, full: 20_000 };

export function proveEqual(first: ContextFree, second: ContextFree, kind: keyof typeof WORK = 'full'): boolean {
  // What the search finds depends on which grammar it takes first, and the verdict must not.
  const [g, h] = comesBefore(second, first) ? [second, first] : [first, second];
  try {
    if (asWritten(g).hasEmptyWord !== asWritten(h).hasEmptyWord) return false;
    if (search(asWritten(g).draft, asWritten(h).draft, WORK[kind])) return true;
    // The search works from the left where it can, so it does better on grammars that do too.
    const isNew = kind === 'full' && [g, h].some((x) => turnedRight(x) !== asWritten(x));
    return isNew && search(turnedRight(g).draft, turnedRight(h).draft, WORK[kind]);
  } catch (error) {
    // They are too large to search, but may be the same up to renaming.
    if (error instanceof LimitError) return haveSameEquations(usefulPart(g), usefulPart(h));
    throw error;
  }
}

const comesBefore = (g: Draft, h: Draft): boolean =>
  g.rules.length === h.rules.length ? JSON.stringify(g) < JSON.stringify(h) : g.rules.length > h.rules.length;

function search(g: Draft, h: Draft, work: number): boolean {
  const classes = classesOf([g, h]);
  if (!classes) return false;
  if (classes[0].get(g.start) === classes[1].get(h.start)) return true;
  try {
    const budget = new Budget(work, () => new GaveUp());
    const equations = new Equations([g, h], classes, budget);
    const [s, t] = equations.starts;
    const induction = new Induction(equations, budget);
    return induction.proves(s, t) && induction.proves(t, s);
  } catch (error) {
    if (error instanceof GaveUp) return false;
    throw error;
  }
}
