import { nfa, type Nfa } from '@stateproof/finite';
import { EPSILON } from '@stateproof/kernel';
import { printTree } from './print.js';
import type { RegexNode } from './tree.js';

export type Edge = readonly [from: string, label: RegexNode, to: string];

/** A picture of an automaton whose edges carry expressions: an NFA that has their texts for symbols. */
export function pictureOf(states: readonly string[], start: string, final: string, edges: readonly Edge[]): Nfa {
  const rules = edges.map(
    ([from, label, to]) => [from, label.type === 'epsilon' ? EPSILON : printTree(label), to] as const,
  );
  const alphabet = rules.map(([, text]) => text).filter((text) => text !== EPSILON);
  return nfa({ states, alphabet, start, finals: [final], rules });
}
