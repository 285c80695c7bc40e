import type { FiniteAutomaton, Nfa } from '@stateproof/finite';
import { EPSILON, freshName } from '@stateproof/kernel';
import type { Algebra } from './algebra.js';
import { pictureOf, type Edge } from './labelled-graph.js';
import type { Term } from './terms.js';

/** A state's edges on one side, loop aside, with the sum of their sizes. */
interface Side {
  readonly edges: Map<GnfaState, Term>;
  size: number;
}

export interface GnfaState {
  readonly name: string;
  readonly entering: Side;
  readonly leaving: Side;
  loop?: Term;
}

/** A generalized NFA: at most one edge between two states, which carries an expression. */
export class Gnfa {
  /** The states still to be eliminated. */
  readonly inner: Set<GnfaState>;
  /** The sum of the sizes of all the edges. */
  size = 0;
  private readonly source: GnfaState;
  private readonly sink: GnfaState;

  /** `m`, with a fresh source and sink. If `turned`, it reads the words of `m` backwards. */
  constructor(
    m: FiniteAutomaton,
    private readonly algebra: Algebra,
    turned: boolean,
  ) {
    const side = (): Side => ({ edges: new Map(), size: 0 });
    const create = (name: string): GnfaState => ({ name, entering: side(), leaving: side() });
    const named = new Map(m.states.map((name) => [name, create(name)]));
    const state = (name: string): GnfaState => named.get(name) as GnfaState;
    const add = (p: GnfaState, label: Term, q: GnfaState): void =>
      turned ? this.add(q, label, p) : this.add(p, label, q);
    this.source = create(freshName('start', m.states));
    this.sink = create(freshName('accept', m.states));
    this.inner = new Set(named.values());
    add(turned ? this.sink : this.source, algebra.epsilon, state(m.start));
    for (const final of m.finals) add(state(final), algebra.epsilon, turned ? this.source : this.sink);
    for (const [from, a, to] of m.rules)
      add(state(from), a === EPSILON ? algebra.epsilon : algebra.symbol(a), state(to));
  }

  /** The expression from the source to the sink. */
  get result(): Term {
    return this.source.leaving.edges.get(this.sink) ?? this.algebra.empty;
  }

  /** Replaces each path p → q → r by an edge p → r that carries (p → q)(q → q)*(q → r). */
  eliminate(q: GnfaState): void {
    const loop = this.algebra.star(q.loop ?? this.algebra.empty);
    const entering = [...q.entering.edges];
    const leaving = [...q.leaving.edges];
    for (const [p] of entering) this.set(p, undefined, q);
    for (const [r] of leaving) this.set(q, undefined, r);
    this.set(q, undefined, q);
    this.inner.delete(q);
    for (const [p, into] of entering)
      for (const [r, out] of leaving) this.add(p, this.algebra.concat([into, loop, out]), r);
  }

  picture(): Nfa {
    const states = [this.source, ...this.inner, this.sink];
    const edges = states.flatMap((p) =>
      [...(p.loop ? [[p, p.loop] as const] : []), ...p.leaving.edges].map(([q, label]): Edge => [
        p.name,
        this.algebra.treeOf(label),
        q.name,
      ]),
    );
    return pictureOf(
      states.map(({ name }) => name),
      this.source.name,
      this.sink.name,
      edges,
    );
  }

  private add(p: GnfaState, label: Term, q: GnfaState): void {
    const present = p === q ? p.loop : p.leaving.edges.get(q);
    this.set(p, present ? this.algebra.union([present, label]) : label, q);
  }

  private set(p: GnfaState, label: Term | undefined, q: GnfaState): void {
    const growth = (label?.size ?? 0) - ((p === q ? p.loop : p.leaving.edges.get(q))?.size ?? 0);
    this.size += growth;
    if (p === q) p.loop = label;
    for (const [side, other] of p === q
      ? []
      : ([
          [p.leaving, q],
          [q.entering, p],
        ] as const)) {
      side.size += growth;
      if (label) side.edges.set(other, label);
      else side.edges.delete(other);
    }
  }
}

/** How much eliminating `q` would add to the size, before any simplification (Delgado and Morais). */
export function growthOf({ entering, leaving, loop }: GnfaState): number {
  const ins = entering.edges.size;
  const outs = leaving.edges.size;
  return entering.size * (outs - 1) + leaving.size * (ins - 1) + (loop?.size ?? 0) * (ins * outs - 1);
}
