/** Expressions with unions and concatenations of any width, each built only once, so that `===` compares them. */
import { node, type RegexNode } from './tree.js';

export interface Term {
  readonly id: number;
  readonly type: RegexNode['type'];
  readonly parts: readonly Term[];
  /** Whether it matches ε. */
  readonly nullable: boolean;
  readonly size: number;
}

/** A term with more parts than this is not opened up again, which keeps each rewrite cheap. */
const WIDEST = 48;

/** The operands of `term` if it is of this type, and otherwise itself. */
export const partsOf = (type: 'union' | 'concat', term: Term): readonly Term[] =>
  term.type === type && term.parts.length <= WIDEST ? term.parts : [term];

export class Terms {
  private readonly known = new Map<string, Term>();
  private readonly trees = new Map<Term, RegexNode>();
  readonly empty = this.leaf('∅', node.empty());
  readonly epsilon = this.leaf('ε', node.epsilon());

  symbol(symbol: string): Term {
    return this.leaf(`'${symbol}`, node.symbol(symbol));
  }

  /** The term exactly as given, with no rewriting. */
  of(type: 'union' | 'concat' | 'star', parts: readonly Term[]): Term {
    if (parts.length === 0) return type === 'union' ? this.empty : this.epsilon;
    if (parts.length === 1 && type !== 'star') return parts[0];
    const nullable =
      type === 'concat' ? parts.every((p) => p.nullable) : type === 'star' || parts.some((p) => p.nullable);
    const size = parts.reduce((sum, part) => sum + part.size, Number(type === 'star'));
    return this.intern(type + parts.map((part) => part.id).join(), { type, parts, nullable, size });
  }

  treeOf(root: Term): RegexNode {
    const needed = new Set([root]);
    for (const term of needed) for (const part of term.parts) if (!this.trees.has(part)) needed.add(part);
    // A term is younger than its parts.
    for (const term of [...needed].sort((a, b) => a.id - b.id)) {
      const { type } = term;
      const parts = term.parts.map((part) => this.trees.get(part) as RegexNode);
      if (type === 'star') this.trees.set(term, node.star(parts[0]));
      if (type === 'union' || type === 'concat')
        this.trees.set(
          term,
          parts.reduce((a, b) => node[type](a, b)),
        );
    }
    return this.trees.get(root) as RegexNode;
  }

  private leaf(key: string, tree: RegexNode): Term {
    const term = this.intern(key, { type: tree.type, parts: [], nullable: tree.type === 'epsilon', size: 1 });
    this.trees.set(term, tree);
    return term;
  }

  private intern(key: string, fields: Omit<Term, 'id'>): Term {
    let term = this.known.get(key);
    if (!term) {
      term = { id: this.known.size, ...fields };
      this.known.set(key, term);
    }
    return term;
  }
}
