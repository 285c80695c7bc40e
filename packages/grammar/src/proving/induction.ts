/**
 * A search for a proof, by induction on the length of words, that one form derives no more than some others do.
 *
 * A goal α ⊆ B says that every word of the form α is a word of some form in B. It holds if α is in B, or by a step:
 * - cancel: Xγ ⊆ B, if γ ⊆ X\B, where X\B has forms δ such that B derives Xδ;
 * - unfold: Xγ ⊆ B, if βγ ⊆ B for every rule X → β. The goal becomes a hypothesis;
 * - substitute: αγ ⊆ B, if α ⊆ C is a hypothesis, and δγ ⊆ B for every δ in C.
 * Each step has a mirror image, at the right end.
 *
 * A hypothesis is used only on a shorter word than the one being unfolded. No symbol derives ε, so that is so after a
 * cancellation, and for any proper part of a form. All the hypotheses then hold, by one induction.
 */
import type { Budget } from '@stateproof/kernel/internal';
import type { Equations } from './equations.js';
import { Examples } from './examples.js';
import { LEFT, RIGHT, type End, type Form } from './forms.js';

interface Inclusion {
  readonly form: Form;
  readonly within: readonly Form[];
}

interface Goal extends Inclusion {
  /** Whether its words are shorter than those of the last unfolding. */
  readonly isShorter: boolean;
  /** How many more unfoldings and substitutions may be nested. */
  readonly depth: number;
}

/** Short proofs are looked for first. */
const DEPTHS = [3, 5, 8];

export class Induction {
  private readonly hypotheses: Inclusion[] = [];
  private readonly examples: Examples;
  /** For each goal that was not proved, the depth that was not enough. */
  private readonly failed = new Map<string, number>();

  constructor(
    private readonly equations: Equations,
    private readonly budget: Budget,
  ) {
    this.examples = new Examples(equations, budget);
  }

  /** False says only that no proof was found. */
  proves(form: Form, other: Form): boolean {
    return DEPTHS.some((depth) => this.attempt(() => this.holds({ form, within: [other], isShorter: false, depth })));
  }

  private holds(goal: Goal): boolean {
    const { form, within, depth } = goal;
    if (within.includes(form)) return true;
    if (form === '' || within.length === 0) return false;
    this.budget.spend(1 + (form.length + this.hypotheses.length) / 8);
    if (goal.isShorter && this.hypotheses.some((known) => implies(known, goal))) return true;
    if (!this.equations.bodies.has(LEFT.symbolOf(form))) return this.cancel(goal, LEFT);

    const key = [form, ...within].join('\0');
    if (depth <= (this.failed.get(key) ?? -1)) return false;
    const needed = this.examples.needed(form, within);
    if (needed && this.takeStep(goal, needed)) return true;
    this.failed.set(key, needed ? depth : Infinity);
    return false;
  }

  /** `needed` is the part of the goal's right side that is likely to be enough, and so gives a stronger hypothesis. */
  private takeStep(goal: Goal, needed: readonly Form[]): boolean {
    const ends = goal.form.length > 1 ? [LEFT, RIGHT] : [LEFT];
    const atAnEnd = (step: (end: End) => boolean): boolean => ends.some((end) => this.attempt(() => step(end)));
    if (ends.length > 1 && [RIGHT, LEFT].some((end) => this.attempt(() => this.cancel(goal, end)))) return true;
    if (goal.depth === 0) return false;
    return (
      this.hypotheses.some((known) => atAnEnd((end) => this.substitute(goal, known, end))) ||
      (needed.length < goal.within.length && this.attempt(() => this.unfold({ ...goal, within: needed }, LEFT))) ||
      atAnEnd((end) => this.unfold(goal, end))
    );
  }

  private cancel({ form, within, depth }: Goal, end: End): boolean {
    const x = end.symbolOf(form);
    const quotient = this.equations.quotient(within, x, end);
    return this.holds({ form: end.without(form, x), within: quotient, isShorter: true, depth });
  }

  private unfold({ form, within, depth }: Goal, end: End): boolean {
    const x = end.symbolOf(form);
    const bodies = this.equations.bodies.get(x);
    if (!bodies) return false;
    this.hypotheses.push({ form, within });
    const rest = end.without(form, x);
    return bodies.every((body) =>
      this.holds({ form: end.with(rest, body), within, isShorter: false, depth: depth - 1 }),
    );
  }

  private substitute({ form, within, isShorter, depth }: Goal, known: Inclusion, end: End): boolean {
    if (!end.has(form, known.form) || (form === known.form && !isShorter)) return false;
    const forms = known.within.map((part) => end.with(end.without(form, known.form), part));
    return (
      forms.every((next) => this.examples.needed(next, within)) &&
      forms.every((next) => this.holds({ form: next, within, isShorter, depth: depth - 1 }))
    );
  }

  /** A step that fails takes its hypotheses with it. */
  private attempt(step: () => boolean): boolean {
    const before = this.hypotheses.length;
    if (step()) return true;
    this.hypotheses.length = before;
    return false;
  }
}

const implies = (known: Inclusion, goal: Inclusion): boolean =>
  known.form === goal.form && known.within.every((form) => goal.within.includes(form));
