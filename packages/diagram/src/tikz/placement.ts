/** Positions for TikZ, in centimetres. `toTikz` is synchronous, and people edit its output, so this is a plain grid. */
import type { Diagram } from '../diagram.js';
import { heightOf, radiusOf, widthOf, type Position } from './geometry.js';
import { routed, type Routing } from './routes.js';

type Columns = readonly (readonly string[])[];

export interface Layout extends Routing {
  readonly positions: ReadonlyMap<string, Position>;
}

/** The text of an article. */
export const PAGE: Position = [12, 17];
/** A larger diagram is laid out once, and not in several ways. */
const MOST_EDGES = 40;

/** Tries other orders within the columns, more room, and folding the row of columns, and keeps what reads best on a page. */
export function placeStates(diagram: Diagram): Layout {
  const layoutOf = (columns: Columns, bands: number, room: number): Layout => {
    const positions = onGrid(diagram, columns, bands, room);
    return { positions, ...routed(diagram, positions) };
  };
  const shrinking = ({ bounds: { reach } }: Layout): number =>
    Math.max(1, ...[0, 1].map((axis) => (2 * reach[axis]) / PAGE[axis]));
  const badness = (layout: Layout): number => layout.cost + 40 * (shrinking(layout) - 1);

  let columns = columnsOf(diagram);
  let best = layoutOf(columns, 1, 1);
  if (diagram.edges.length > MOST_EDGES) return best;
  const improves = (...trial: Parameters<typeof layoutOf>): boolean => {
    const layout = badness(best) < 3 ? best : layoutOf(...trial);
    const isBetter = badness(layout) < badness(best) - 1;
    if (isBetter) best = layout;
    return isBetter;
  };
  for (const [i, { length }] of columns.entries()) {
    for (let row = 1; row < length; row++) {
      const swapped = columns.with(i, columns[i].toSpliced(row - 1, 2, columns[i][row], columns[i][row - 1]));
      if (improves(swapped, 1, 1)) columns = swapped;
    }
  }
  for (const bands of [1, 2, 3, 4])
    for (const room of [1, 1.25, 1.5]) if (bands <= columns.length / 2 || bands === 1) improves(columns, bands, room);
  return best;
}

/** By distance from the start. Within a column, states keep the order of those that lead to them. */
function columnsOf({ nodes, edges }: Diagram): Columns {
  const depths = new Map<string, number>();
  for (const root of [...nodes.filter(({ isStart }) => isStart), ...nodes]) {
    if (!depths.has(root.id)) depths.set(root.id, 0);
    for (const [id, depth] of depths)
      for (const { from, to } of edges) if (from === id && !depths.has(to)) depths.set(to, depth + 1);
  }
  const columns: string[][] = [];
  for (const [id, depth] of depths) {
    columns[depth] ??= [];
    columns[depth].push(id);
  }
  return columns;
}

/** The columns run to the right in the first band, back to the left in the second, and so on. */
function onGrid({ nodes, edges }: Diagram, columns: Columns, bands: number, room: number): Map<string, Position> {
  const diameter = 2 * Math.max(0, ...nodes.map(({ label }) => radiusOf(label)));
  const rise = diameter + room * (1.1 + Math.max(0, ...edges.map(({ labels }) => heightOf(labels))));
  const across = Math.ceil(columns.length / bands);
  const placeOf = (i: number): number => (Math.floor(i / across) % 2 === 0 ? i % across : across - 1 - (i % across));
  const places = new Map(columns.flatMap((column, i) => column.map((id) => [id, placeOf(i)])));
  const xs = [0];
  for (let place = 0; place < across; place++) {
    const spanning = edges.filter(
      ({ from, to }) =>
        [from, to]
          .map((id) => places.get(id))
          .sort()
          .join() === [place, place + 1].sort().join(),
    );
    xs.push(xs[place] + diameter + room * Math.max(1.2, widthOf(spanning.flatMap(({ labels }) => labels)) + 0.6));
  }

  const positions = new Map<string, Position>();
  for (let first = 0, top = 0; first < columns.length; first += across) {
    const band = columns.slice(first, first + across);
    const rows = Math.max(...band.map(({ length }) => length));
    for (const [i, column] of band.entries())
      column.forEach((id, row) =>
        positions.set(id, [xs[placeOf(first + i)], top - rise * ((rows - column.length) / 2 + row)]),
      );
    top -= rise * rows;
  }
  return positions;
}

/** Leaves in order along the bottom of their branches, and each parent above the middle of its children. */
export function placeTree({ nodes, edges }: Diagram): Map<string, Position> {
  const children = new Map(nodes.map(({ id }) => [id, [] as string[]]));
  const labels = new Map(nodes.map(({ id, label }) => [id, label]));
  for (const { from, to } of edges) children.get(from)?.push(to);
  const positions = new Map<string, Position>();
  let edge = 0;
  const place = (id: string, depth: number): number => {
    const below = (children.get(id) ?? []).map((child) => place(child, depth + 1));
    const width = widthOf((labels.get(id) as string).split('\n')) + 0.5;
    const isLeaf = below.length === 0;
    if (isLeaf) edge += width;
    const x = isLeaf ? edge - width / 2 : (below[0] + below[below.length - 1]) / 2;
    positions.set(id, [x, -depth]);
    return x;
  };
  for (const { id } of nodes) if (!positions.has(id)) place(id, 0);
  return positions;
}
