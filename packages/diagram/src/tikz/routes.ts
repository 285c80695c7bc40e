/** Bends each edge, turns each loop and slides each label, to where it is least in the way of the rest. */
import type { Diagram, DiagramEdge } from '../diagram.js';
import {
  angle,
  boxRound,
  curve,
  distance,
  holds,
  labelBox,
  overlap,
  radiusOf,
  toward,
  type Box,
  type Position,
} from './geometry.js';

interface Line {
  readonly style: string;
  /** What it costs to be anything but straight, or a loop anywhere but on top. */
  readonly oddness: number;
  readonly points: readonly Position[];
  readonly bounds: Box;
  readonly labels: () => Label[];
}

interface Label {
  readonly style: string;
  readonly oddness: number;
  readonly box: Box;
}

export interface Route {
  readonly line: Line;
  readonly label: Label;
}

export interface Routing {
  readonly routes: readonly Route[];
  /** 0 if nothing is in the way of anything. */
  readonly cost: number;
  readonly bounds: Box;
}

/** In degrees to the left. */
const BENDS = [0, 15, -15, 30, -30, 45, -45, 65, -65];
const SIDES = { above: 90, below: 270, right: 0, left: 180 };
const SPOTS = [0.5, 0.35, 0.65, 0.2, 0.8];
const COSTS = { hidden: 30, struck: 8, alongside: 0.6 };

export function routed({ nodes, edges }: Diagram, positions: ReadonlyMap<string, Position>): Routing {
  const states = nodes.map(({ id, label, isStart }) => ({
    id,
    isStart,
    centre: positions.get(id) as Position,
    radius: radiusOf(label),
  }));
  const byId = new Map(states.map((state) => [state.id, state]));
  const obstacles: Box[] = states.flatMap(({ centre, radius, isStart }) => [
    { centre, reach: [0.9 * radius, 0.9 * radius] as const },
    ...(isStart ? [{ centre: toward(centre, 180, radius + 0.25), reach: [0.25, 0.1] as const }] : []),
  ]);

  const linesFor = ({ from, to, labels }: DiagramEdge): Line[] => {
    const [p, q] = [from, to].map((id) => byId.get(id) as (typeof states)[number]);
    const lineOf = (
      style: string,
      oddness: number,
      out: number,
      into: number,
      place: (at: (t: number) => Position) => Label[],
    ): Line => {
      const at = curve(toward(p.centre, out, p.radius), out, toward(q.centre, into, q.radius), into, p === q ? 8 : 1);
      const count = Math.min(40, 6 + Math.ceil(4 * distance(p.centre, q.centre)));
      const points = Array.from({ length: count }, (_, i) => at((i + 0.5) / count));
      return {
        style,
        oddness,
        points,
        bounds: boxRound(points.map((centre) => ({ centre, reach: [0.2, 0.2] }))),
        labels: () => place(at),
      };
    };
    if (p === q)
      return Object.entries(SIDES).map(([side, degrees], i) =>
        lineOf(`loop ${side}`, i / 2, degrees + 15, degrees - 15, (at) => [
          { style: '', oddness: 0, box: labelBox(at(0.5), degrees, labels) },
        ]),
      );
    const isTwoWay = edges.some((other) => other.from === to && other.to === from);
    const direction = angle(p.centre, q.centre);
    return BENDS.filter((bend) => bend > 0 || !isTwoWay).map((bend) =>
      lineOf(
        bend === 0 ? '' : `bend ${bend > 0 ? 'left' : 'right'}=${Math.abs(bend)}`,
        Math.abs(bend) / 15,
        direction + bend,
        direction + 180 - bend,
        (at) =>
          SPOTS.flatMap((t) =>
            [bend < 0, bend >= 0].map((isSwapped, i) => ({
              style: [t !== 0.5 && `pos=${t}`, isSwapped && 'swap'].filter(Boolean).join(', '),
              oddness: 4 * Math.abs(t - 0.5) + i * (bend === 0 ? 0.2 : 0.8),
              box: labelBox(at(t), angle(at(t - 0.01), at(t + 0.01)) + (isSwapped ? -90 : 90), labels),
            })),
          ),
      ),
    );
  };

  const routes: Route[] = [];
  const strikes = ({ bounds, points }: Line, box: Box): number =>
    Number(overlap(bounds, box) && points.some((point) => holds(box, point)));
  const lineCost = (line: Line, { from, to }: DiagramEdge, others: readonly Route[]): number => {
    const passed = states.filter(
      ({ id, centre, radius }) =>
        id !== from && id !== to && line.points.some((point) => distance(point, centre) < radius + 0.2),
    );
    const start = states.filter(
      ({ isStart, centre, radius }) =>
        isStart && line.points.some((point) => distance(point, toward(centre, 180, radius + 0.3)) < 0.25),
    );
    return others.reduce(
      (sum, other) => {
        const near = overlap(line.bounds, other.line.bounds)
          ? line.points.filter(
              (p) => holds(other.line.bounds, p) && other.line.points.some((q) => distance(p, q) < 0.2),
            )
          : [];
        return sum + COSTS.alongside * near.length + COSTS.struck * strikes(line, other.label.box);
      },
      COSTS.hidden * passed.length + COSTS.struck * start.length,
    );
  };
  const labelCost = ({ box }: Label, line: Line, others: readonly Route[]): number =>
    others.reduce(
      (sum, other) =>
        sum + COSTS.hidden * Number(overlap(box, other.label.box)) + COSTS.struck * strikes(other.line, box),
      COSTS.hidden * obstacles.filter((obstacle) => overlap(obstacle, box)).length + COSTS.struck * strikes(line, box),
    );

  // Each edge in turn takes its best place, given where the others are.
  const choices = edges.map(linesFor);
  let cost = 0;
  for (let pass = 0; pass < (edges.length > 60 ? 2 : 3); pass++) {
    cost = 0;
    for (const [i, edge] of edges.entries()) {
      const others = routes.filter((_, j) => j !== i);
      let least = Infinity;
      for (const line of choices[i]) {
        const own = line.oddness < least ? line.oddness + lineCost(line, edge, others) : Infinity;
        for (const label of own < least ? line.labels() : []) {
          const total = own + label.oddness + labelCost(label, line, others);
          if (total < least) {
            least = total;
            routes[i] = { line, label };
          }
        }
      }
      cost += least - routes[i].line.oddness - routes[i].label.oddness;
    }
  }
  return {
    routes,
    cost,
    bounds: boxRound([...obstacles, ...routes.flatMap(({ line, label }) => [line.bounds, label.box])]),
  };
}
