/** States are gathered from the edges, so a misspelt name silently makes a new state. It shows by being a dead end or an orphan. */
import { closest } from '@stateproof/kernel';

export interface Graph {
  readonly states: readonly string[];
  readonly start?: string;
  /** States that need no way out. */
  readonly finals?: readonly string[];
  readonly edges: readonly (readonly [from: string, to: string])[];
}

const MOST_STATES = 500;

export function misspeltStates({
  states,
  start,
  finals = [],
  edges,
}: Graph): { state: string; doubt: string; meant: string }[] {
  if (states.length > MOST_STATES) return [];
  const moves = edges.filter(([from, to]) => from !== to);
  const entered = new Set([start, ...moves.map(([, to]) => to)]);
  const left = new Set([...finals, ...edges.map(([from]) => from)]);
  return states.flatMap((state) => {
    if (entered.has(state) && left.has(state)) return [];
    const others = states.filter((other) => other !== state);
    const meant =
      others.find((other) => other.toLowerCase() === state.toLowerCase()) ??
      (isNextInSeries(state, others) ? undefined : closest(state, others));
    return meant === undefined
      ? []
      : { state, meant, doubt: entered.has(state) ? 'is never left' : 'is never entered' };
  });
}

/** q3 is close to q2, but is no slip for it. */
function isNextInSeries(state: string, others: readonly string[]): boolean {
  const [, stem, number] = /^(.*?)(0|[1-9]\d*)$/.exec(state.slice(0, 100)) ?? [];
  return number !== undefined && [-1, 1].some((step) => others.includes(`${stem}${Number(number) + step}`));
}
