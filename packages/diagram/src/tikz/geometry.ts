/** Where TikZ will put things, in centimetres, as nearly as can be told without running it. */

export type Position = readonly [x: number, y: number];

export interface Box {
  readonly centre: Position;
  /** Half its width, and half its height. */
  readonly reach: Position;
}

const CHARACTER = 0.17;
const ARROW = 0.35;
const LINE = 0.42;

const measure = (line: string): number =>
  [...line].reduce(
    (sum, c) => sum + (c === '→' ? ARROW : ' ,|'.includes(c) ? 0.12 : /[A-Z#]/.test(c) ? 0.26 : CHARACTER),
    0,
  );
export const widthOf = (lines: readonly string[]): number =>
  lines.reduce((most, line) => Math.max(most, measure(line)), 0);
export const heightOf = (lines: readonly string[]): number => LINE * lines.length;

/** Long names are set in smaller type. */
export const isLong = (label: string): boolean => label.length > 12;
export const radiusOf = (label: string): number =>
  Math.max(0.45, (widthOf([label]) * (isLong(label) ? 0.8 : 1)) / 2 + 0.17);

export const toward = ([x, y]: Position, degrees: number, distance: number): Position => [
  x + distance * Math.cos((degrees * Math.PI) / 180),
  y + distance * Math.sin((degrees * Math.PI) / 180),
];
export const distance = ([x, y]: Position, [u, v]: Position): number => Math.sqrt((u - x) ** 2 + (v - y) ** 2);
export const angle = ([x, y]: Position, [u, v]: Position): number => (Math.atan2(v - y, u - x) * 180) / Math.PI;

/** The curve that TikZ draws from one point to another, given the angles at its ends, by the time from 0 to 1. */
export function curve(from: Position, out: number, to: Position, into: number, looseness = 1): (t: number) => Position {
  const pull = 0.3915 * looseness * distance(from, to);
  const points = [from, toward(from, out, pull), toward(to, into, pull), to];
  return (t) => {
    const weights = [(1 - t) ** 3, 3 * t * (1 - t) ** 2, 3 * t * t * (1 - t), t ** 3];
    const [x, y] = [0, 1].map((axis) => points.reduce((sum, point, i) => sum + weights[i] * point[axis], 0));
    return [x, y];
  };
}

/** A label that touches a point, and lies in this direction from it. TikZ knows only eight. */
export function labelBox([x, y]: Position, degrees: number, lines: readonly string[]): Box {
  const reach: Position = [widthOf(lines) / 2 + 0.05, heightOf(lines) / 2];
  const [right, up] = toward([0, 0], degrees, 1).map((part) => (Math.abs(part) < 0.05 ? 0 : Math.sign(part)));
  return { centre: [x + right * (reach[0] + 0.08), y + up * (reach[1] + 0.08)], reach };
}

export const overlap = (a: Box, b: Box): boolean =>
  Math.abs(a.centre[0] - b.centre[0]) < a.reach[0] + b.reach[0] &&
  Math.abs(a.centre[1] - b.centre[1]) < a.reach[1] + b.reach[1];

export const holds = ({ centre, reach }: Box, [x, y]: Position): boolean =>
  Math.abs(centre[0] - x) < reach[0] && Math.abs(centre[1] - y) < reach[1];

export function boxRound(boxes: readonly Box[]): Box {
  const [low, high] = [-1, 1].map((side) =>
    [0, 1].map(
      (axis) =>
        side * boxes.reduce((most, { centre, reach }) => Math.max(most, side * centre[axis] + reach[axis]), -Infinity),
    ),
  );
  return {
    centre: [(low[0] + high[0]) / 2, (low[1] + high[1]) / 2],
    reach: [(high[0] - low[0]) / 2, (high[1] - low[1]) / 2],
  };
}
