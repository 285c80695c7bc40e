/**
 * Chomsky normal form: rules A → BC and A → a, and S → ε if the language has ε. S is on no right side.
 *
 * Long rules are cut up before ε-rules are removed, which is what keeps the result small. O(|G|²).
 */
import type { Context, Limits } from '@stateproof/kernel';
import { contextFree } from '../constructors.js';
import { DraftBuilder, finished, type Draft } from '../draft.js';
import type { Cfg, ContextFree } from '../kinds.js';
import { withOwnStart, withoutEpsilon } from './remove-epsilon.js';
import { withoutUnitRules } from './remove-unit-rules.js';
import { withoutUseless } from './remove-useless.js';

const STAGES = [
  ['Remove the useless symbols.', withoutUseless],
  ['Make sure that the start symbol is on no right side.', withOwnStart],
  ['Give each terminal in a longer rule a nonterminal of its own.', withLoneTerminals],
  ['Cut long rules into pairs.', inPairs],
  ['Remove the ε-rules.', withoutEpsilon],
  ['Remove the unit rules.', withoutUnitRules],
  ['Remove the symbols that have become useless.', withoutUseless],
] as const;

export function toChomsky(g: ContextFree, context?: Context): Cfg {
  return finished(chomskyForm(contextFree(g), context));
}

export function chomskyForm(given: Draft, context?: Context): Draft {
  return STAGES.reduce((g, [note, stage]) => {
    const result = stage(g, context);
    context?.onStep?.({ note, partial: finished(result) });
    return result;
  }, given);
}

function withLoneTerminals(g: Draft, limits?: Limits): Draft {
  const terminals = new Set(g.alphabet);
  const result = new DraftBuilder(g, 'Chomsky normal form', limits);
  const standIn = (a: string): string =>
    result.nonterminalFor([a], /^[\p{L}\p{N}]+$/u.test(a) ? `T_${a}` : 'T', (name) => result.add(name, [a]));
  for (const [left, right] of g.rules) {
    result.add(
      left,
      right.length < 2 ? right : right.map((symbol) => (terminals.has(symbol) ? standIn(symbol) : symbol)),
    );
  }
  return result.build();
}

/** No right side is longer than two. Rules that end alike share their pieces. */
export function inPairs(g: Draft, limits?: Limits): Draft {
  const result = new DraftBuilder(g, 'Cutting rules into pairs', limits);
  const pair = (rest: string, symbol: string): string =>
    result.nonterminalFor([symbol, rest], 'X', (name) => result.add(name, [symbol, rest]));
  for (const [left, right] of g.rules)
    result.add(left, right.length <= 2 ? right : [right[0], right.slice(1).reduceRight(pair)]);
  return result.build();
}
