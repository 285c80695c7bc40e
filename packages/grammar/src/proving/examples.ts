import type { Budget } from '@stateproof/kernel/internal';
import { GaveUp } from './gave-up.js';
import type { Equations } from './equations.js';
import { shortFirst, type Form } from './forms.js';

/** Matching recurses for each symbol of a word. */
const LONGEST = 200;

/** A few short words of each form. They steer the search away from false goals, and no proof rests on them. */
export class Examples {
  /** By nonterminal: its shortest word, the shortest of each of its rules, and the words that it was asked about. */
  private readonly shortest = new Map<Form, Form>();
  private readonly byRule = new Map<Form, Form[]>();
  private readonly asked = new Map<Form, Map<Form, boolean>>();

  constructor(
    private readonly equations: Equations,
    private readonly budget: Budget,
  ) {
    const { bodies } = equations;
    for (let changed = true; changed;) {
      changed = false;
      for (const [x, own] of bodies) {
        budget.spend(own.length);
        for (const body of own) {
          if (body.split('').some((y) => bodies.has(y) && !this.shortest.has(y))) continue;
          const word = this.shortestOf(body);
          if (word.length >= (this.shortest.get(x)?.length ?? Infinity)) continue;
          this.shortest.set(x, word);
          changed = true;
        }
      }
    }
    for (const [x, own] of bodies) {
      const words = new Set(own.map((body) => this.shortestOf(body)));
      words.delete(this.shortestOf(x));
      this.byRule.set(x, [...words]);
      this.asked.set(x, new Map());
    }
  }

  /** Those of `forms` that it takes to derive the examples of `form`. Nothing, if all of them together cannot. */
  needed(form: Form, forms: readonly Form[]): Form[] | undefined {
    const sorted = forms.length > 1 ? forms.toSorted(shortFirst) : forms;
    const kept: Form[] = [];
    for (const word of this.of(form)) {
      if (kept.some((other) => this.derives(other, word))) continue;
      const found = sorted.find((other) => this.derives(other, word));
      if (found === undefined) return undefined;
      kept.push(found);
    }
    return kept;
  }

  /** The shortest word of `form`, and those in which one of its nonterminals begins with another rule. */
  private of(form: Form): Form[] {
    const shortest = this.shortestOf(form);
    const words = [shortest];
    for (let i = 0, at = 0; i < form.length; i++) {
      const end = at + (this.shortest.get(form[i]) ?? form[i]).length;
      for (const part of this.byRule.get(form[i]) ?? []) words.push(shortest.slice(0, at) + part + shortest.slice(end));
      at = end;
    }
    this.budget.spend(words.length / 4);
    return words;
  }

  private shortestOf(form: Form): Form {
    let word = '';
    for (let i = 0; i < form.length; i++) word += this.shortest.get(form[i]) ?? form[i];
    if (word.length > LONGEST) throw new GaveUp();
    return word;
  }

  /** Whether `form` from `i` on derives `word` from `at` on. Each symbol derives at least one terminal. */
  private derives(form: Form, word: Form, i = 0, at = 0): boolean {
    for (; i < form.length && form.charCodeAt(i) === word.charCodeAt(at); i++) at++;
    if (i === form.length) return at === word.length;
    const asked = this.asked.get(form[i]);
    const latest = word.length - (form.length - 1 - i);
    if (!asked || latest <= at) return false;
    for (let cut = i === form.length - 1 ? latest : at + 1; cut <= latest; cut++) {
      this.budget.spend(1 / 4);
      if (!this.derives(form, word, i + 1, cut)) continue;
      const part = word.slice(at, cut);
      let answer = asked.get(part);
      if (answer === undefined) {
        answer = (this.equations.bodies.get(form[i]) as Form[]).some((body) => this.derives(body, part));
        asked.set(part, answer);
      }
      if (answer) return true;
    }
    return false;
  }
}
