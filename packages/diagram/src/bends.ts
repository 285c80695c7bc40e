import type { Diagram, DiagramEdge } from './diagram.js';
import type { Position } from './placement.js';

/** In degrees to the left, in order of preference. Arcs that pass other states share one angle, so that they nest. */
const BENDS = [0, 40, -40, 60, -60, 20, -20, 80, -80];
const TWO_WAY_BENDS = [15, 40, 60, 80];
/** In centimetres, from the centre of a state. */
const CLEARANCE = 0.95;

/** For TikZ: bends each edge to miss the other states, and puts each loop on its state's emptiest side. */
export class Bends {
  constructor(
    private readonly diagram: Diagram,
    private readonly positions: ReadonlyMap<string, Position>,
  ) {}

  styleOf(edge: DiagramEdge): string {
    if (edge.from === edge.to) return `loop ${this.emptiestSide(edge.from)}`;
    const bend = this.bendOf(edge);
    return bend === 0 ? '' : bend > 0 ? `bend left=${bend}` : `bend right=${-bend}, swap`;
  }

  private at(id: string): Position {
    return this.positions.get(id) as Position;
  }

  private bendOf({ from, to }: DiagramEdge): number {
    const { edges } = this.diagram;
    const [[x, y], [u, v]] = [this.at(from), this.at(to)];
    const length = Math.hypot(u - x, v - y);
    const others = [...this.positions].filter(([id]) => id !== from && id !== to);
    const room = (bend: number): number =>
      others.reduce((least, [id, [p, q]]) => {
        // How far along the edge the state lies, how far to its left, and how far to the left the arc is there.
        const [along, aside] = [
          ((p - x) * (u - x) + (q - y) * (v - y)) / length ** 2,
          ((q - y) * (u - x) - (p - x) * (v - y)) / length,
        ];
        const arc = 1.17 * length * Math.sin((bend * Math.PI) / 180) * along * (1 - along);
        // A state off the middle row has its loop on the outside.
        const loop =
          q !== 0 && Math.abs(arc) > Math.abs(aside) && edges.some((edge) => edge.from === id && edge.to === id)
            ? 1.4
            : 0;
        return along <= 0 || along >= 1 ? least : Math.min(least, Math.abs(aside - arc) - loop);
      }, CLEARANCE);
    const choices = edges.some((other) => other.from === to && other.to === from) ? TWO_WAY_BENDS : BENDS;
    return choices.reduce((best, bend) => (room(bend) > room(best) ? bend : best));
  }

  private emptiestSide(id: string): string {
    const [x, y] = this.at(id);
    const directions = this.diagram.edges.flatMap((edge) => {
      if ((edge.from === id) === (edge.to === id)) return [];
      const [u, v] = this.at(edge.from === id ? edge.to : edge.from);
      return (Math.atan2(v - y, u - x) * 180) / Math.PI + this.bendOf(edge) * (edge.from === id ? 1 : -1);
    });
    if (this.diagram.nodes.some((node) => node.id === id && node.isStart)) directions.push(180);
    const room = (angle: number): number =>
      Math.min(60, ...directions.map((direction) => Math.abs(((direction - angle + 900) % 360) - 180)));
    const sides = Object.entries(
      y < 0 ? { below: 270, above: 90, right: 0, left: 180 } : { above: 90, below: 270, right: 0, left: 180 },
    );
    return sides.reduce((best, side) => (room(side[1]) > room(best[1]) ? side : best))[0];
  }
}
