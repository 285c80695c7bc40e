import type { Budget } from '@stateproof/kernel/internal';
import { grouped } from '../graph.js';
import type { Rewrite } from './forms.js';
import type { Neighbours } from './neighbours.js';

/** Rules, indexed for finding where they apply. */
export class Rewrites {
  readonly insertions: readonly Rewrite[];
  readonly byFirst: ReadonlyMap<string, Rewrite[]>;
  /** The symbols that rules only ever rewrite on their own. When that happens makes no difference to the rest. */
  readonly independent: ReadonlySet<string>;

  constructor(readonly rules: readonly Rewrite[]) {
    this.insertions = rules.filter(([from]) => from === '');
    this.byFirst = grouped(rules.flatMap((rule) => (rule[0] === '' ? [] : [[rule[0][0], rule] as const])));
    const inContext = new Set(rules.flatMap(([from]) => (from.length > 1 ? [...from] : [])));
    this.independent = new Set([...this.byFirst.keys()].filter((symbol) => !inContext.has(symbol)));
  }
}

/** A search from one form towards `goal`: the shortest forms first, and those in order of discovery. */
export class Frontier {
  /** Each form that was reached, with the one that it came from. */
  readonly parents = new Map<string, string | undefined>();
  /** This side's share of the steps so far, by which the two sides take turns. */
  steps = 0;
  private readonly queues: ({ forms: string[]; next: number } | undefined)[] = [];
  private shortest = 0;
  private waiting = 0;
  private neighbours?: Neighbours;
  private readonly goalSymbols: ReadonlySet<string>;

  constructor(
    origin: string,
    goal: string,
    private readonly rewrites: Rewrites,
    /** What can occur on the way to the goal. */
    private readonly findNeighbours: () => Neighbours,
    private readonly isHopeful: (form: string) => boolean = () => true,
  ) {
    this.goalSymbols = new Set(goal);
    this.reach(origin, undefined);
  }

  get isExhausted(): boolean {
    return this.waiting === 0;
  }

  /** Rewrites the next form in every way, and returns a result that `other` has reached too, if there is one. */
  expand(other: Frontier, budget: Budget): string | undefined {
    const { insertions, byFirst, independent } = this.rewrites;
    this.neighbours ??= this.findNeighbours();
    const { neighbours } = this;
    const form = this.take();
    // An independent symbol has to be rewritten at some time, so it may as well be now.
    let forced = 1;
    while (forced < form.length && !(independent.has(form[forced]) && !this.goalSymbols.has(form[forced]))) forced++;
    const isForced = forced < form.length;
    this.canAfford(form, budget);

    for (let at = isForced ? forced : 1; at < (isForced ? forced + 1 : form.length); at++) {
      for (const rules of [byFirst.get(form[at]) ?? [], isForced ? [] : insertions]) {
        for (const [from, to] of rules) {
          if (!form.startsWith(from, at) || !neighbours.allows(form[at - 1] + to + form[at + from.length])) continue;
          if (!this.canAfford(form, budget)) return this.putBack();
          const result = form.slice(0, at) + to + form.slice(at + from.length);
          if (this.parents.has(result) || !this.isHopeful(result)) continue;
          this.reach(result, form);
          if (other.parents.has(result)) return result;
        }
      }
    }
    return undefined;
  }

  /** The forms from `form` back to the origin. */
  pathFrom(form: string): string[] {
    const path = [];
    for (let at: string | undefined = form; at !== undefined; at = this.parents.get(at)) path.push(at);
    return path;
  }

  /** Counts a rewrite. Long forms count for more, which bounds the memory as well. */
  private canAfford(form: string, budget: Budget): boolean {
    const cost = 1 + (form.length >> 4);
    this.steps += cost;
    return budget.covers(cost);
  }

  private reach(form: string, parent: string | undefined): void {
    this.parents.set(form, parent);
    const queue = this.queues[form.length] ?? { forms: [], next: 0 };
    this.queues[form.length] = queue;
    queue.forms.push(form);
    this.shortest = Math.min(this.shortest, form.length);
    this.waiting++;
  }

  private take(): string {
    for (; ; this.shortest++) {
      const queue = this.queues[this.shortest];
      if (!queue || queue.next === queue.forms.length) continue;
      this.waiting--;
      return queue.forms[queue.next++];
    }
  }

  /** A form that was only partly rewritten still counts as waiting. */
  private putBack(): undefined {
    this.waiting++;
  }
}
