/**
 * Looks for a derivation in a csg from both ends: down from the start symbol, and up from the word with the rules
 * turned round. The word is derived if the two searches meet, and is not if either runs out of forms.
 *
 * If no rule shrinks, the upward search has finitely many forms, so only the budget can stop a verdict. If some do,
 * membership is undecidable, though the pruning often leaves a finite search all the same.
 */
import type { Verdict, Word } from '@stateproof/kernel';
import { Budget } from '@stateproof/kernel/internal';
import type { Csg } from '../kinds.js';
import { EDGE, FormCodes, type Rewrite } from './forms.js';
import { Frontier, Rewrites } from './frontier.js';
import { Balance, count, tallyWithin, type Tally } from './invariants.js';
import { Neighbours } from './neighbours.js';

/** What is worked out once for a grammar. */
export class DerivationSearch {
  private readonly codes: FormCodes;
  private readonly terminals: ReadonlySet<string>;
  private readonly start: string;
  private readonly down: Rewrites;
  private readonly up: Rewrites;
  private readonly derivable: Neighbours;
  private readonly balance: Balance;
  private readonly tallies: readonly Tally[];

  constructor(g: Csg) {
    const codes = new FormCodes([...g.nonterminals, ...g.alphabet]);
    this.codes = codes;
    const rules = g.rules.map(([left, right]): Rewrite => [codes.encode(left), codes.encode(right)]);
    const nonterminals = codes.encode(g.nonterminals);
    const terminals = codes.encode(g.alphabet);
    this.terminals = new Set(g.alphabet);
    this.start = EDGE + codes.encode([g.start]) + EDGE;
    this.down = new Rewrites(rules);
    this.up = new Rewrites(rules.map(([from, to]) => [to, from]));
    this.derivable = new Neighbours(this.start, rules);
    this.balance = new Balance(rules);
    this.tallies = [terminals, ...terminals.slice(0, 4)].map((counted) => tallyWithin(nonterminals + counted, rules));
  }

  derive(word: Word, maxSteps: number): { verdict: Verdict; steps: Word[] } {
    if (!word.every((symbol) => this.terminals.has(symbol))) return { verdict: 'reject', steps: [] };
    const goal = EDGE + this.codes.encode(word) + EDGE;
    if (!this.derivable.allows(goal) || !this.balance.allows(this.start, goal)) return { verdict: 'reject', steps: [] };

    const most = this.tallies.map((tally) => count(tally, goal));
    const isHopeful = (form: string): boolean => this.tallies.every((tally, i) => count(tally, form) <= most[i]);
    const down = new Frontier(this.start, goal, this.down, () => new Neighbours(goal, this.up.rules), isHopeful);
    const up = new Frontier(goal, this.start, this.up, () => this.derivable);
    // The upward search often ends sooner than the downward one could be set up.
    const headStart = Math.min(this.up.rules.length ** 2, maxSteps / 4);
    const budget = new Budget(maxSteps);
    while (!down.isExhausted && !up.isExhausted) {
      if (budget.left <= 0) return { verdict: 'unknown', steps: [] };
      const [side, other] = down.steps + headStart <= up.steps ? [down, up] : [up, down];
      const meeting = side.expand(other, budget);
      if (meeting === undefined) continue;
      const forms = [...down.pathFrom(meeting).reverse(), ...up.pathFrom(meeting).slice(1)];
      return { verdict: 'accept', steps: forms.map((form) => this.codes.decode(form)) };
    }
    return { verdict: 'reject', steps: [] };
  }
}
