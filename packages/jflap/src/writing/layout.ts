import type { Point } from '../positions.js';

const MARGIN = 80;
const COLUMN = 160;
const ROW = 120;
const MOST_ROWS = 8;

/** Keeps the `known` points, and puts the other states on a grid below them, in columns by distance from the start. */
export function layOut(
  states: readonly string[],
  start: string,
  arrows: readonly (readonly [string, string])[],
  known: ReadonlyMap<string, Point> = new Map(),
): Map<string, Point> {
  const targets = new Map(states.map((state) => [state, [] as string[]]));
  for (const [from, to] of arrows) targets.get(from)?.push(to);
  const distances = new Map([[start, 0]]);
  for (const [state, distance] of distances)
    for (const to of targets.get(state) ?? []) if (!distances.has(to)) distances.set(to, distance + 1);
  for (const state of states) if (!distances.has(state)) distances.set(state, -1);

  const points = new Map(known);
  const top = [...known.values()].reduce((lowest, [, y]) => Math.max(lowest, y + ROW), MARGIN);
  let column = -1;
  let row = 0;
  let last = NaN;
  for (const [state, distance] of distances) {
    if (points.has(state)) continue;
    if (distance !== last || row === MOST_ROWS) {
      column = column + 1;
      row = 0;
      last = distance;
    }
    // Every other column is lowered, so that a long arrow does not run through the states between its ends.
    points.set(state, [MARGIN + COLUMN * column, top + ROW * (row++ + (column % 2) / 2)]);
  }
  return points;
}
