/**
 * From an expression to an NFA, from the top down (Ott and Feinstein).
 *
 * Start with one edge that carries the whole expression, and take edges apart until each carries a symbol or ε.
 * Every step keeps the set of words along the paths between that edge's ends. O(|R|).
 */
import { nfa, type FiniteRule, type Nfa } from '@stateproof/finite';
import { EPSILON, LimitError, limitOf, type Context } from '@stateproof/kernel';
import { pictureOf } from '../labelled-graph.js';
import { printTree } from '../print.js';
import { treeOf, type Regex } from '../regex.js';
import { node, type RegexNode } from '../tree.js';

type Edge = readonly [from: number, label: RegexNode, to: number];

const START = 0;
const FINAL = 1;

const NOTES = {
  union: 'becomes two parallel edges',
  concat: 'becomes two edges with a new state between them',
  star: 'becomes a loop on a new state',
};

/** A reference is converted for every answer that is compared with it. */
const made = new WeakMap<Regex, Nfa>();

export function toNfa(r: Regex, context?: Context): Nfa {
  const tree = treeOf(r);
  const maxStates = limitOf('maxStates', context);
  const known = made.get(r);
  if (known && known.states.length <= maxStates && !context?.onStep) return known;
  const edges = takeApart(tree, maxStates);

  // States are numbered as they come up, from left to right.
  const order = new Set([START]);
  for (const [from, , to] of edges) order.add(from).add(to);
  order.delete(FINAL);
  const names = new Map([...order, FINAL].map((state, i) => [state, `q${i}`]));
  const name = (state: number): string => names.get(state) as string;

  const report = (note: string, partial: readonly Edge[]): void => {
    const named = partial.map(([from, label, to]) => [name(from), label, name(to)] as const);
    const states = new Set([name(START), ...named.flatMap(([from, , to]) => [from, to]), name(FINAL)]);
    context?.onStep?.({
      note,
      partial: pictureOf(
        [...states],
        name(START),
        name(FINAL),
        named.filter(([, label]) => label.type !== 'empty'),
      ),
    });
  };
  if (context?.onStep) takeApart(tree, maxStates, report);

  const rules = edges
    .filter(([, label]) => label.type !== 'empty')
    .map(([from, label, to]): FiniteRule => [name(from), label.type === 'symbol' ? label.symbol : EPSILON, name(to)]);
  const m = nfa({
    states: [...names.values()],
    alphabet: r.alphabet,
    start: name(START),
    finals: [name(FINAL)],
    rules,
  });
  if (Object.isFrozen(r)) made.set(r, m);
  return m;
}

function takeApart(
  tree: RegexNode,
  maxStates: number,
  report?: (note: string, edges: readonly Edge[]) => void,
): Edge[] {
  const pending: Edge[] = [[START, tree, FINAL]];
  const done: Edge[] = [];
  report?.('Start with one edge for the whole expression.', pending);
  let states = 2;
  for (let edge = pending.pop(); edge; edge = pending.pop()) {
    const [from, label, to] = edge;
    if (label.type === 'union') {
      pending.push([from, label.right, to], [from, label.left, to]);
    } else if (label.type === 'concat') {
      const middle = states++;
      pending.push([middle, label.right, to], [from, label.left, middle]);
    } else if (label.type === 'star') {
      const hub = states++;
      pending.push([hub, node.epsilon(), to], [hub, label.inner, hub], [from, node.epsilon(), hub]);
    } else {
      done.push(edge);
      continue;
    }
    if (states > maxStates) throw new LimitError('The NFA of the expression', 'maxStates', maxStates);
    report?.(`${printTree(label)} ${NOTES[label.type]}.`, [...done, ...pending]);
  }
  return done;
}
