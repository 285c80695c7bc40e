/** Removes rules A → B. A takes over the other rules of every B that it reaches by such rules. O(|N| · |G|). */
import type { Limits, Word } from '@stateproof/kernel';
import { contextFree } from '../constructors.js';
import { bodiesOf, DraftBuilder, finished, type Draft } from '../draft.js';
import { reachedFrom } from '../graph.js';
import type { Cfg, ContextFree } from '../kinds.js';

export function removeUnitRules(g: ContextFree, limits?: Limits): Cfg {
  return finished(withoutUnitRules(contextFree(g), limits));
}

export function withoutUnitRules(g: Draft, limits?: Limits): Draft {
  const bodies = bodiesOf(g);
  const isUnit = (body: Word): boolean => body.length === 1 && bodies.has(body[0]);
  const result = new DraftBuilder(g, 'Removing unit rules', limits);
  for (const left of g.nonterminals) {
    const reached = reachedFrom(
      [left],
      (name) =>
        bodies
          .get(name)
          ?.filter(isUnit)
          .map(([x]) => x) ?? [],
    );
    const taken = new Map<string, Word>();
    for (const name of reached)
      for (const body of bodies.get(name) ?? []) if (!isUnit(body)) taken.set(JSON.stringify(body), body);
    result.charge((reached.size - 1) / 10);
    for (const body of taken.values()) result.add(left, body);
  }
  return result.build();
}
