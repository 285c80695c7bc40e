/** States are gathered from the edges, so a misspelt name silently makes a new state. It shows by being a dead end or an orphan. */
import { closest, quote } from '@stateproof/kernel';

export interface Graph {
  readonly states: readonly string[];
  readonly start?: string;
  /** States that need no way out. */
  readonly finals?: readonly string[];
  /** If it is given, the other final states reject. */
  readonly accept?: readonly string[];
  readonly edges: readonly (readonly [from: string, to: string])[];
}

const MOST_STATES = 500;

export function misspeltStates({
  states,
  start,
  finals = [],
  accept = finals,
  edges,
}: Graph): { state: string; doubt: string }[] {
  if (states.length > MOST_STATES) return [];
  const entered = new Set([start, ...edges.flatMap(([from, to]) => (from === to ? [] : to))]);
  const left = new Set([...finals, ...edges.map(([from]) => from)]);
  const onEdges = new Set(edges.flat());
  return states.flatMap((state) => {
    if (entered.has(state) && left.has(state)) return [];
    // A textbook gives every Turing machine a state that rejects, and draws no edge to it.
    if (finals.includes(state) && !accept.includes(state)) return [];
    const others = states.filter((other) => other !== state);
    const meant =
      others.find((other) => keyOf(other) === keyOf(state)) ??
      (isNextInSeries(state, others) ? undefined : closest(state, others));
    const doubt = `the state ${quote(state)} is never ${entered.has(state) ? 'left' : 'entered'}.`;
    if (meant !== undefined) return { state, doubt: `${doubt} Did you mean ${quote(meant)}?` };
    return !onEdges.has(state) && edges.length > 0 ? { state, doubt: `the state ${quote(state)} is on no edge.` } : [];
  });
}

/** The same for names that differ only in case, or in the order of a set's members. */
const keyOf = (name: string): string => name.toLowerCase().split(/[{},]/).sort().join();

/** q3 is close to q2, but is no slip for it. */
function isNextInSeries(state: string, others: readonly string[]): boolean {
  const [, stem, number] = /^(.*?)(0|[1-9]\d{0,14})$/.exec(state.slice(0, 100)) ?? [];
  return number !== undefined && [-1, 1].some((step) => others.includes(`${stem}${Number(number) + step}`));
}
