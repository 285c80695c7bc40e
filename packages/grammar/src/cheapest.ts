/**
 * The cheapest derivation from each nonterminal: one fixed point that tells which nonterminals derive anything, which
 * derive ε, and their shortest words. A rule is weighed once all its nonterminals have a cost, and again when one falls.
 */
import { LimitError, type Word } from '@stateproof/kernel';
import type { Draft } from './draft.js';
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
  // By nonterminal: the rules that use it, once for each use. By rule: how many of its uses have no cost yet.
  const users = new Map(g.nonterminals.map((name): [string, number[]] => [name, []]));
  const missing = rules.map(() => 0);
  const ready = new Set<number>();
  rules.forEach(([, right], rule) => {
    for (const symbol of right) if (users.get(symbol)?.push(rule)) missing[rule]++;
    if (missing[rule] === 0) ready.add(rule);
  });
  const best = new Map<string, Cheapest>();
  for (const rule of ready) {
    ready.delete(rule);
    const [left, body] = rules[rule];
    const cost = Math.min(Number.MAX_SAFE_INTEGER, ruleCost + costOf(body, best));
    const old = best.get(left);
    if (old && cost >= old.cost) continue;
    best.set(left, { cost, body });
    for (const user of users.get(left) ?? []) {
      if (!old) missing[user]--;
      if (missing[user] === 0) ready.add(user);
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
