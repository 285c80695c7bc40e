/**
 * Removes left recursion, so that no A ⇒⁺ A….
 *
 * For one nonterminal, A → Aγ | β becomes A → βA′ and A′ → γA′ | ε. For a group that begin with one another, A′ is
 * split by the member X that has been seen so far, as in Greibach's form, which keeps the result polynomial.
 * Recursion can hide behind ε-rules and unit rules; if it does, those are removed first.
 */
import type { Limits } from '@stateproof/kernel';
import { contextFree } from '../constructors.js';
import { DraftBuilder, finished, type Draft } from '../draft.js';
import { components, grouped } from '../graph.js';
import type { Cfg, ContextFree } from '../kinds.js';
import { Lookahead } from '../observers/first-follow.js';
import { withoutEpsilon } from './remove-epsilon.js';
import { withoutUnitRules } from './remove-unit-rules.js';
import { withoutUseless } from './remove-useless.js';

export function removeLeftRecursion(given: ContextFree, limits?: Limits): Cfg {
  return finished(withoutLeftRecursion(contextFree(given), limits));
}

/** `g` itself, if it has none. */
export function withoutLeftRecursion(g: Draft, limits?: Limits): Draft {
  if (recursiveGroups(g).size === 0) return g;
  const direct = turnedRight(g, limits);
  return recursiveGroups(direct).size === 0
    ? direct
    : turnedRight(withoutUnitRules(withoutEpsilon(g, limits), limits), limits);
}

function turnedRight(g: Draft, limits?: Limits): Draft {
  const groupOf = recursiveGroups(g);
  const rulesOf = grouped(g.rules.map((rule) => [groupOf.get(rule[0]), rule] as const));
  const result = new DraftBuilder(g, 'Removing left recursion', limits);
  const rest = (a: string, x: string): string => result.nonterminalFor([a, x], a === x ? `${a}'` : `${a}_${x}`);
  for (const [a, group] of groupOf) {
    for (const [y, body] of rulesOf.get(group) ?? []) {
      if (groupOf.get(body[0]) === group) result.add(rest(a, body[0]), [...body.slice(1), rest(a, y)]);
      else result.add(a, [...body, rest(a, y)]);
    }
    result.add(rest(a, a), []);
  }
  for (const [left, right] of rulesOf.get(undefined) ?? []) result.add(left, right);
  return withoutUseless(result.build());
}

/** A number for each left-recursive nonterminal, equal for those that can begin with one another. */
function recursiveGroups(g: Draft): Map<string, number> {
  const lookahead = new Lookahead(g);
  const corners = grouped(g.rules.flatMap(([left, right]) => lookahead.corner(right).map((x) => [left, x] as const)));
  const component = components(g.nonterminals, (name) => corners.get(name) ?? []);
  const isRecursive = (name: string): boolean =>
    corners.get(name)?.some((x) => component.get(x) === component.get(name)) ?? false;
  return new Map(g.nonterminals.filter(isRecursive).map((name) => [name, component.get(name) as number]));
}
