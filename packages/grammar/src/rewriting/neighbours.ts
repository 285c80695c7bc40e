import type { Rewrite } from './forms.js';

/**
 * The pairs of symbols that may stand side by side in what `rules` make of `origin`. It errs only towards "may", so a
 * form with any other pair cannot be reached. A rule whose own pairs may occur passes its neighbours on to its result.
 */
export class Neighbours {
  private readonly before = new Map<string, Set<string>>();
  private readonly after = new Map<string, Set<string>>();
  private readonly pairs = new Set<number>();

  constructor(origin: string, rules: readonly Rewrite[]) {
    this.addAll(origin);
    for (let known = 0; known < this.pairs.size;) {
      known = this.pairs.size;
      for (const rule of rules) this.follow(rule);
    }
  }

  /** Whether every pair in `form[begin … end]` may occur. */
  allows(form: string, begin = 0, end = form.length - 1): boolean {
    for (let i = begin; i < end; i++) if (!this.pairs.has(pairAt(form, i))) return false;
    return true;
  }

  private follow([from, to]: Rewrite): void {
    if (from === '') {
      for (const x of [...this.after.keys()]) this.addAll(x + to);
      for (const y of [...this.before.keys()]) this.addAll(to + y);
    } else if (this.before.has(from[0]) && this.allows(from)) {
      const lefts = [...(this.before.get(from[0]) ?? [])];
      const rights = [...(this.after.get(from[from.length - 1]) ?? [])];
      if (to === '') for (const x of lefts) for (const y of rights) this.addAll(x + y);
      for (const x of lefts) this.addAll(x + to.slice(0, 1));
      for (const y of rights) this.addAll(to.slice(-1) + y);
      this.addAll(to);
    }
  }

  private addAll(form: string): void {
    for (let i = 0; i + 1 < form.length; i++) {
      if (this.pairs.has(pairAt(form, i))) continue;
      this.pairs.add(pairAt(form, i));
      this.after.set(form[i], (this.after.get(form[i]) ?? new Set<string>()).add(form[i + 1]));
      this.before.set(form[i + 1], (this.before.get(form[i + 1]) ?? new Set<string>()).add(form[i]));
    }
  }
}

const pairAt = (form: string, i: number): number => (form.charCodeAt(i) << 16) | form.charCodeAt(i + 1);
