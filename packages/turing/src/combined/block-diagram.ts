/** The textbook's picture of a combined machine: a box for each machine, and arrows that carry the branches' symbols. */
import { symbolsOf, type Tm } from '../kinds.js';
import { validCtm, type Ctm } from './ctm.js';
import { flowchartOf, pastJumps, type Point } from './flowchart.js';

/** The shape that the diagram package draws. A node's id is its step's path, with which its states' names begin. */
export interface BlockDiagram {
  readonly nodes: readonly { id: string; label: string; shape: 'box' | 'state'; isStart: boolean; isFinal: boolean }[];
  readonly edges: readonly { from: string; to: string; labels: string[] }[];
}

export function diagram(m: Ctm): BlockDiagram {
  const others: (Tm | Ctm)[] = [];
  const nameOf = (block: Tm | Ctm): string =>
    (block.kind === 'tm' && usualName(block)) || `M${others.indexOf(block) + 1 || others.push(block)}`;
  const labelOf = ({ instruction, variables }: Point): string => {
    if (instruction.type === 'run' || instruction.type === 'call') return nameOf(instruction.machine);
    if (instruction.type === 'write') return `write ${instruction.name}`;
    if (instruction.type === 'capture') return `${instruction.next.variables[variables.length]} := read`;
    return { end: 'h', branch: 'read', jump: 'loop' }[instruction.type];
  };
  const idOf = ({ path }: Point): string => path.replace(/^steps/, '');

  const start = pastJumps(flowchartOf(validCtm(m), undefined, false));
  const points = new Set([start]);
  const edges = new Map<string, BlockDiagram['edges'][number]>();
  for (const point of points) {
    const { instruction } = point;
    const arms =
      instruction.type === 'end'
        ? []
        : instruction.type === 'branch'
          ? [...instruction.arms]
          : [['', instruction.next] as const];
    for (const [symbol, target] of arms) {
      const to = pastJumps(target);
      const earlier = edges.get(`${point.id} ${to.id}`)?.labels ?? [];
      points.add(to);
      edges.set(`${point.id} ${to.id}`, {
        from: idOf(point),
        to: idOf(to),
        labels: symbol ? [[...earlier, symbol].join(', ')] : [],
      });
    }
  }
  const nodes = Array.from(points, (point) => {
    const isFinal = point.instruction.type === 'end';
    return {
      id: isFinal ? 'end' : idOf(point),
      label: labelOf(point),
      shape: isFinal ? ('state' as const) : ('box' as const),
      isStart: point === start,
      isFinal,
    };
  });
  return { nodes, edges: [...edges.values()] };
}

/** A machine has no name, but the usual building blocks can be told by their rules. */
function usualName(m: Tm): string | undefined {
  const { rules, start, finals } = m;
  const same = (items: readonly string[]): string | undefined => (new Set(items).size === 1 ? items[0] : undefined);
  const [stops, goes] = [true, false].map((halts) => rules.filter((rule) => finals.includes(rule[2]) === halts));
  const keeps = rules.every(([, read, , write]) => read === write);
  if (rules.filter(([from]) => from === start).length !== symbolsOf(m).length) return undefined;
  if (goes.length === 0) {
    const move = same(rules.map((rule) => rule[4]));
    const written = same(rules.map((rule) => rule[3]));
    return move === 'S' ? written && `write ${written}` : keeps ? move : undefined;
  }
  const move = same(goes.map((rule) => rule[4]));
  const seeks =
    keeps &&
    move &&
    m.states.length === 3 &&
    stops.length === 1 &&
    stops[0][4] === 'S' &&
    rules.length === 2 * symbolsOf(m).length;
  return seeks ? `${move} to ${stops[0][1]}` : undefined;
}
