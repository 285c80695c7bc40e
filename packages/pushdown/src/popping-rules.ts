/** A PDA recast so that every rule pops exactly one symbol, and a run accepts by popping a bottom symbol into `END`. */
import { freshName, type Word } from '@stateproof/kernel';
import type { Pda } from './pda.js';

/** The machine's own states are strings, and those added here are numbers. */
export type State = string | number;

export const END = -1;

export interface PoppingRule {
  readonly to: State;
  readonly push: Word;
  /** Which of the PDA's rules begins with this one. */
  readonly rule?: number;
}

export class PoppingRules {
  readonly bottom: string;
  /** By state, and then by the symbol on top. Those under `undefined` apply to any. */
  private readonly index = new Map<State, Map<string | undefined, PoppingRule[]>>();

  constructor(m: Pda) {
    this.bottom = freshName('⊥', m.stackAlphabet);
    let added = 0;
    m.rules.forEach(([from, , pop, to, push], rule) => {
      // A longer pop goes through states of its own.
      const stops = [from, ...pop.slice(1).map(() => added++), to];
      stops
        .slice(1)
        .forEach((next, i) =>
          this.add(stops[i], pop[i], { to: next, push: next === to ? push : [], ...(i === 0 && { rule }) }),
        );
    });
    const leftovers = m.acceptBy === 'final' ? m.stackAlphabet : [];
    for (const state of [...(m.acceptBy === 'empty' ? m.states : m.finals), END]) {
      for (const top of [this.bottom, ...leftovers]) this.add(state, top, { to: END, push: [] });
    }
  }

  /** A rule that pops nothing is one that puts back what it pops. */
  from(state: State, top: string): PoppingRule[] {
    const rules = this.index.get(state);
    return [
      ...(rules?.get(top) ?? []),
      ...(rules?.get(undefined) ?? []).map((rule) => ({ ...rule, push: [...rule.push, top] })),
    ];
  }

  private add(from: State, top: string | undefined, rule: PoppingRule): void {
    const rules = this.index.get(from) ?? new Map<string | undefined, PoppingRule[]>();
    this.index.set(from, rules);
    if (rules.get(top)?.push(rule) === undefined) rules.set(top, [rule]);
  }
}
