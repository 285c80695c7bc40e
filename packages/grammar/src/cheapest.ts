/**
 * The cheapest derivation from each nonterminal: one fixed point that tells which nonterminals derive anything, which
 * derive ε, and their shortest words. A rule is weighed once all its nonterminals have a cost, and again when one falls.
 */
import { LimitError, type Word } from '@stateproof/kernel';
import type { Draft } from './draft.js';
import { grouped } from './graph.js';
import type { CfgRule } from './kinds.js';

export interface Cheapest {
  readonly cost: number;
  /** The rule to begin with. Following these never goes round in a circle. */
  readonly body: Word;
}

/** The sum of its symbols' costs, where a terminal costs 1. */
export const costOf = (form: Word, costs: ReadonlyMap<string, Cheapest>): number =>
  form.reduce((sum, symbol) => sum + (costs.get(symbol)?.cost ?? 1), 0);

function cheapest(g: Draft, rules: readonly CfgRule[], ruleCost: number): Map<string, Cheapest> {
  const nonterminals = new Set(g.nonterminals);
  const waits = rules.map((rule) => ({ rule, missing: new Set(rule[1].filter((symbol) => nonterminals.has(symbol))) }));
  const users = grouped(waits.flatMap((wait) => Array.from(wait.missing, (symbol) => [symbol, wait] as const)));
  const best = new Map<string, Cheapest>();
  const ready = new Set(waits.filter(({ missing }) => missing.size === 0));
  for (const wait of ready) {
    ready.delete(wait);
    const [left, body] = wait.rule;
    const cost = Math.min(Number.MAX_SAFE_INTEGER, ruleCost + costOf(body, best));
    if (cost >= (best.get(left)?.cost ?? Infinity)) continue;
    best.set(left, { cost, body });
    for (const user of users.get(left) ?? []) {
      user.missing.delete(left);
      if (user.missing.size === 0) ready.add(user);
    }
  }
  return best;
}

/** For each nonterminal that derives some word, the length of its shortest. */
export const shortestYields = (g: Draft): Map<string, Cheapest> => cheapest(g, g.rules, 0);

/** For each nonterminal that derives ε, the fewest steps in which it does. */
export function erasures(g: Draft): Map<string, Cheapest> {
  const terminals = new Set(g.alphabet);
  return cheapest(
    g,
    g.rules.filter(([, right]) => !right.some((symbol) => terminals.has(symbol))),
    1,
  );
}

/** A shortest word that `form` derives. */
export function shortestWord(form: Word, yields: ReadonlyMap<string, Cheapest>, maxSize: number): string[] {
  const length = costOf(form, yields);
  if (length > maxSize) throw new LimitError('The shortest word', 'maxSize', maxSize);
  const word: string[] = [];
  for (const pending = form.toReversed(); pending.length > 0;) {
    const symbol = pending.pop() as string;
    const { cost, body } = yields.get(symbol) ?? {};
    if (!body) word.push(symbol);
    else if (cost !== 0) for (const part of body.toReversed()) pending.push(part);
  }
  return word;
}
