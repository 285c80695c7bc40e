/**
 * Greibach normal form: rules A → a B…, and S → ε if the language has ε. By left corners (Rosenkrantz).
 *
 * In Chomsky form, let A/X derive what is left of an A once an X has been seen at its beginning. Then
 *   A   → a A/X        for each X → a,
 *   A/X → C A/Y        for each Y → X C,
 *   A/A → ε,
 * and putting the first kind of rule in for C makes every rule begin with a terminal. Substituting rules into one
 * another, as textbooks do, can take exponential space. This takes O(|N| · |G|²).
 */
import type { Limits } from '@stateproof/kernel';
import { contextFree } from '../constructors.js';
import { bodiesOf, DraftBuilder, finished } from '../draft.js';
import { reachedFrom } from '../graph.js';
import type { Cfg, CfgRule, ContextFree } from '../kinds.js';
import { withoutEpsilon } from './remove-epsilon.js';
import { withoutUseless } from './remove-useless.js';
import { chomskyForm } from './to-chomsky.js';

export function toGreibach(given: ContextFree, limits?: Limits): Cfg {
  const g = chomskyForm(contextFree(given), { maxSize: limits?.maxSize });
  const bodies = bodiesOf(g);
  const result = new DraftBuilder(g, 'Greibach normal form', limits);
  const rest = (a: string, x: string): string => result.nonterminalFor([a, x], `${a}_${x}`);

  /** The rules, of this length, of the nonterminals that can stand at the beginning of `a`. */
  const cornerRules = (a: string, length: number): CfgRule[] => {
    const corners = reachedFrom([a], (y) => bodies.get(y)?.flatMap((body) => (body.length === 2 ? body[0] : [])) ?? []);
    result.charge(corners.size / 10);
    return [...corners].flatMap((y) =>
      (bodies.get(y) ?? []).flatMap((body) => (body.length === length ? [[y, body] as const] : [])),
    );
  };
  const beginnings = (a: string): string[][] => cornerRules(a, 1).map(([x, [terminal]]) => [terminal, rest(a, x)]);

  for (const body of beginnings(g.start)) result.add(g.start, body);
  if (bodies.get(g.start)?.some((body) => body.length === 0)) result.add(g.start, []);
  const needed = new Set([g.start]);
  for (const a of needed) {
    result.add(rest(a, a), []);
    for (const [y, [x, c]] of cornerRules(a, 2)) {
      needed.add(c);
      for (const body of beginnings(c)) result.add(rest(a, x), [...body, rest(a, y)]);
    }
  }
  return finished(withoutUseless(withoutEpsilon(result.build(), limits)));
}
