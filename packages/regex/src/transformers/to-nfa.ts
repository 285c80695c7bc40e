/**
 * From an expression to an NFA, from the top down (Ott and Feinstein).
 *
 * Start with one edge that carries the whole expression, and take edges apart until each carries a symbol or ε.
 * Every step keeps the set of words along the paths between that edge's ends. O(|R|).
 */
import { nfa, type FiniteRule, type Nfa } from '@stateproof/finite';
import { EPSILON, LimitError, limitOf, type Context } from '@stateproof/kernel';
import { pictureOf, type Edge } from '../labelled-graph.js';
import { printTree } from '../print.js';
import { treeOf, type Regex } from '../regex.js';
import { node } from '../tree.js';

const NOTES = {
  empty: 'matches nothing, so its edge goes',
  union: 'becomes two parallel edges',
  concat: 'becomes two edges with a new state between them',
  star: 'becomes a loop on a new state',
};

export function toNfa(r: Regex, context?: Context): Nfa {
  const maxStates = limitOf('maxStates', context);
  const states: string[] = [];
  const newState = (): string => {
    if (states.length === maxStates) throw new LimitError('The NFA of the expression', 'maxStates', maxStates);
    return states[states.push(`q${states.length}`) - 1];
  };
  const [start, final] = [newState(), newState()];
  const pending: Edge[] = [[start, treeOf(r), final]];
  const done: Edge[] = [];
  const picture = (): Nfa => pictureOf(states, start, final, [...done, ...pending]);
  context?.onStep?.({ note: 'Start with one edge for the whole expression.', partial: picture() });

  for (let edge; (edge = pending.pop());) {
    const [from, label, to] = edge;
    if (label.type === 'symbol' || label.type === 'epsilon') {
      done.push(edge);
      continue;
    }
    if (label.type === 'union') {
      pending.push([from, label.right, to], [from, label.left, to]);
    } else if (label.type === 'concat') {
      const middle = newState();
      pending.push([middle, label.right, to], [from, label.left, middle]);
    } else if (label.type === 'star') {
      const hub = newState();
      pending.push([hub, node.epsilon(), to], [hub, label.inner, hub], [from, node.epsilon(), hub]);
    }
    context?.onStep?.({ note: `${printTree(label)} ${NOTES[label.type]}.`, partial: picture() });
  }
  const rules = done.map(([from, label, to]): FiniteRule => [
    from,
    label.type === 'symbol' ? label.symbol : EPSILON,
    to,
  ]);
  return nfa({ states, alphabet: r.alphabet, start, finals: [final], rules });
}
