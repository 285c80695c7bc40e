/**
 * Removes ε-rules. If ε is in the language, one stays, for a start symbol that is on no right side.
 *
 * Each rule is replaced by its versions with and without each nullable symbol. A rule with many of those would have
 * exponentially many versions, so it is cut into pieces first. O(|G|).
 */
import type { Limits, Word } from '@stateproof/kernel';
import { erasures } from '../cheapest.js';
import { contextFree } from '../constructors.js';
import { DraftBuilder, finished, type Draft } from '../draft.js';
import type { Cfg, ContextFree } from '../kinds.js';

const MOST_NULLABLE = 4;

export function removeEpsilon(g: ContextFree, limits?: Limits): Cfg {
  return finished(withoutEpsilon(contextFree(g), limits));
}

export function withoutEpsilon(given: Draft, limits?: Limits): Draft {
  const g = inPieces(erasures(given).has(given.start) ? withOwnStart(given, limits) : given, limits);
  const nullable = erasures(g);
  const result = new DraftBuilder(g, 'Removing ε-rules', limits);
  for (const [left, right] of g.rules) {
    let versions: string[][] = [[]];
    for (const symbol of right) {
      const without = nullable.has(symbol) ? versions.map((version) => [...version]) : [];
      for (const version of versions) version.push(symbol);
      versions = [...versions, ...without];
    }
    const isIdle = (version: Word): boolean => version.length === 0 || (version.length === 1 && version[0] === left);
    for (const version of versions) if (!isIdle(version)) result.add(left, version);
  }
  if (nullable.has(g.start)) result.add(g.start, []);
  return result.build();
}

/** The same grammar, with a start symbol that is on no right side. */
export function withOwnStart(g: Draft, limits?: Limits): Draft {
  if (!g.rules.some(([, right]) => right.includes(g.start))) return g;
  const result = new DraftBuilder(g, 'Adding a start symbol', limits);
  const start = result.fresh(`${g.start}0`);
  return { ...result.build(start), nonterminals: [start, ...g.nonterminals], rules: [[start, [g.start]], ...g.rules] };
}

function inPieces(g: Draft, limits?: Limits): Draft {
  if (g.rules.every(([, right]) => right.length <= MOST_NULLABLE)) return g;
  const nullable = erasures(g);
  const result = new DraftBuilder(g, 'Removing ε-rules', limits);
  for (const [left, right] of g.rules) {
    const places = right.flatMap((symbol, i) => (nullable.has(symbol) ? i : []));
    let head = left;
    let begin = 0;
    for (let i = MOST_NULLABLE - 1; i + 1 < places.length; i += MOST_NULLABLE - 1) {
      const rest = result.fresh(left);
      result.add(head, [...right.slice(begin, places[i]), rest]);
      head = rest;
      begin = places[i];
    }
    result.add(head, right.slice(begin));
  }
  return result.build();
}
