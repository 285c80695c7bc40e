/** Positions for TikZ, in centimetres. `toTikz` is synchronous, and people edit its output, so this is a plain grid. */
import type { Diagram } from './diagram.js';

export type Position = readonly [x: number, y: number];

const CHARACTER = 0.19;

const widthOf = (lines: readonly string[]): number => CHARACTER * Math.max(0, ...lines.map((line) => line.length));

/** Columns by distance from the start. Within a column, states keep the order of those that lead to them. */
export function placeStates({ nodes, edges }: Diagram): Map<string, Position> {
  const depths = new Map<string, number>();
  for (const root of [...nodes.filter(({ isStart }) => isStart), ...nodes]) {
    if (!depths.has(root.id)) depths.set(root.id, 0);
    for (const [id, depth] of depths)
      for (const { from, to } of edges) if (from === id && !depths.has(to)) depths.set(to, depth + 1);
  }
  const columns: string[][] = [];
  for (const [id, depth] of depths) (columns[depth] ??= []).push(id);

  const diameter = Math.max(1, ...nodes.map(({ label }) => widthOf([label]) + 0.4));
  const rise = diameter + 1.4 + 0.45 * Math.max(1, ...edges.map(({ labels }) => labels.length));
  const positions = new Map<string, Position>();
  let x = 0;
  for (const column of columns) {
    column.forEach((id, row) => positions.set(id, [x, rise * ((column.length - 1) / 2 - row)]));
    const labels = edges.flatMap((edge) => (column.includes(edge.from) || column.includes(edge.to) ? edge.labels : []));
    x += diameter + Math.max(1.6, widthOf(labels) + 0.9);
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
    const x = below.length > 0 ? (below[0] + below[below.length - 1]) / 2 : (edge += width) - width / 2;
    positions.set(id, [x, -depth]);
    return x;
  };
  for (const { id } of nodes) if (!positions.has(id)) place(id, 0);
  return positions;
}
