/** Tests a proof that claims every case from `from` on. Any failure refutes it, and the least is sought. */
import { WORK } from './adversary.js';
import type { Announcing } from './cases.js';
import { scaleOf } from './scale.js';
import { caseOf, type Findings, type Search } from './search.js';

export function* testEveryCase(search: Search): Announcing<Findings> {
  const { cases, from } = search;
  const early = (yield* search.playInFull(search.lastUsual)) ?? cases.outgrown;
  if (early) return search.findings({ found: early });

  const scale = yield* scaleOf(cases, search.constants, search.first);
  const start = Math.max(scale.threshold + 1 + cases.offset, search.upTo + 1);
  let row = yield* search.playRow(search.landmarks(search.upTo + 1, start), from, WORK / 3);
  if (!row.found) row = yield* search.playStretch(scale, start, from);
  const late = row.found ?? (yield* search.lookClosely(scale)).at(0);
  if (!late) return search.findings({ shortfall: search.shortfall(scale, row) });

  // Bisection finds an early failure cheaply, and full play up to there may find a still earlier one.
  const bisected = yield* search.earliest(late, search.upTo, (n) => search.playInPart(n, from));
  const least = yield* search.playInFull(caseOf(bisected));
  return search.findings({ found: least ?? bisected });
}
