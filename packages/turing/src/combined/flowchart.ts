/** A combined machine as a flowchart: every nested machine written out, and every goto an arrow. */
import { LimitError, limitOf, type Limits } from '@stateproof/kernel';
import type { Tm } from '../kinds.js';
import type { Ctm, CtmStep } from './ctm.js';
import { checkJumps, isList, partsOf } from './labels.js';

export type Instruction =
  | { readonly type: 'end' }
  | { readonly type: 'jump'; readonly next: Point }
  | { readonly type: 'run'; readonly machine: Tm; readonly next: Point }
  | { readonly type: 'call'; readonly machine: Ctm; readonly next: Point }
  | { readonly type: 'write'; readonly name: string; readonly next: Point }
  | { readonly type: 'capture'; readonly next: Point }
  | { readonly type: 'branch'; readonly arms: ReadonlyMap<string, Point> };

export interface Point {
  readonly id: number;
  /** Where it is in the description. */
  readonly path: string;
  /** The variables that have a value here, outermost first. Those of an outer machine have no name. */
  readonly variables: readonly string[];
  instruction: Instruction;
}

/** One use of a machine. */
interface Scope {
  readonly prefix: string;
  readonly jumps: ReadonlyMap<string, string>;
  readonly points: Map<string, Point>;
}

/** Unless it `expands` them, nested machines stay single calls. */
export function flowchartOf(m: Ctm, limits?: Limits, expands = true): Point {
  const maxSize = limitOf('maxSize', limits);
  const pending: { step: CtmStep; path: string; point: Point; next: Point; scope: Scope }[] = [];
  const gotos: { point: Point; path: string; scope: Scope }[] = [];
  const place = (step: CtmStep, path: string, variables: readonly string[], next: Point, scope: Scope): Point => {
    const point: Point = {
      id: pending.length + 1,
      path: scope.prefix + path,
      variables,
      instruction: { type: 'jump', next },
    };
    if (pending.push({ step, path, point, next, scope }) > maxSize)
      throw new LimitError('The combined machine, written out,', 'maxSize', maxSize);
    if ('label' in step) scope.points.set(path, point);
    return point;
  };
  const enter = ({ steps }: Ctm, prefix: string, variables: readonly string[], next: Point): Point =>
    place(
      steps,
      'steps',
      variables.map(() => ''),
      next,
      { prefix, jumps: checkJumps(steps), points: new Map() },
    );

  const entry = enter(m, '', [], { id: 0, path: 'end', variables: [], instruction: { type: 'end' } });
  for (const { step, path, point, next, scope } of pending) {
    const { variables } = point;
    const inside = ([piece, part]: [string, CtmStep], after = next, names = variables): Point =>
      place(part, path + piece, names, after, scope);
    if (isList(step))
      point.instruction = { type: 'jump', next: partsOf(step).reduceRight((after, part) => inside(part, after), next) };
    else if ('kind' in step && step.kind === 'tm') point.instruction = { type: 'run', machine: step, next };
    else if ('kind' in step && !expands) point.instruction = { type: 'call', machine: step, next };
    else if ('kind' in step) point.instruction = { type: 'jump', next: enter(step, `${point.path}.`, variables, next) };
    else if ('write' in step) point.instruction = { type: 'write', name: step.write, next };
    else if ('capture' in step)
      point.instruction = { type: 'capture', next: inside(partsOf(step)[0], next, [...variables, step.capture]) };
    else if ('goto' in step) gotos.push({ point, path, scope });
    else if ('branch' in step) {
      const arms = partsOf(step).map((part) => inside(part));
      point.instruction = {
        type: 'branch',
        arms: new Map(Object.keys(step.branch).map((symbol, i) => [symbol, arms[i]])),
      };
    }
  }
  for (const { point, path, scope } of gotos)
    point.instruction = { type: 'jump', next: scope.points.get(scope.jumps.get(path) as string) as Point };
  return entry;
}

/** The first point from here on that is no jump, unless the jumps go round in a circle. */
export function pastJumps(point: Point): Point {
  const seen = new Set<Point>();
  while (point.instruction.type === 'jump' && !seen.has(point)) {
    seen.add(point);
    point = point.instruction.next;
  }
  return point;
}
