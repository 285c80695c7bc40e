/**
 * What a run of the construction knows about the operands' states. Nodes are such states. An edge u → v says that the word
 * on its track leads from u to v. The words themselves are not kept: they are written out, as a transducer's output is.
 *
 * A move adds what its guard and its registers say. Then the nodes that nothing can ask about again are taken out, which
 * keeps the graphs few. That loses nothing, by two facts about a complete DFA:
 *
 *   - Every word leads somewhere, so an edge into a node that nothing else mentions says nothing.
 *   - Some state v has u ─x→ v ─y→ w just if u ─xy→ w.
 */
import type { Word } from '@stateproof/kernel';
import { GiveUp } from './give-up.js';
import type { Guard, Term } from './terms.js';
import type { Chain } from './transducer.js';

/** Whether a state is final. It is null if that is not known. */
type Mark = boolean | null;

interface Track {
  readonly from: number;
  readonly to: number;
  readonly isBackward: boolean;
  /** The shape in which it began. */
  readonly birth: number;
}

export interface Graph {
  /** By node. Node i is the start of operand i. */
  readonly marks: readonly Mark[];
  /** The node that is in each register. */
  readonly registers: readonly number[];
  readonly tracks: readonly Track[];
}

export interface Step {
  readonly graph: Graph;
  /** For each track of the new graph: the track of the old graph that it continues, if any. */
  readonly continues: readonly (number | undefined)[];
  /** For each track of the new graph: what the move adds to it. */
  readonly writes: readonly Word[];
}

/** An edge in the middle of a move: a track of the old graph, or else a constant word that the move itself follows. */
interface Link {
  from: number;
  to: number;
  isBackward: boolean;
  readonly birth: number;
  /** What the move adds. */
  word: Word;
  readonly continues?: number;
}

const MOST_TRACKS = 8;
const MOST_NODES = 16;

const isConstant = (link: Link): boolean => link.continues === undefined;

export function emptyGraph(operands: number): Graph {
  return { marks: Array<Mark>(operands).fill(null), registers: [], tracks: [] };
}

/** The step that a move makes from a graph. There is none if the guard contradicts what is known. */
export function stepFrom(
  old: Graph,
  guard: Guard,
  registers: readonly Term[],
  birth: number,
  operands: number,
): Step | undefined {
  const draft = new Draft(old, birth, operands);
  draft.mergeSameStates(guard);
  if (!draft.markFinalStates(guard)) return undefined;
  draft.fillRegisters(registers);
  draft.findBackwardSteps();
  draft.removeLooseNodes();
  return draft.finished();
}

/** A graph in the middle of a move. The old nodes keep their numbers, and new ones come after them. */
class Draft {
  private readonly marks: Mark[];
  private readonly links: Link[];
  private registers: number[] = [];
  private readonly newNodes = new Map<string, number>();
  private readonly mergedInto = new Map<number, number>();

  constructor(
    private readonly old: Graph,
    private readonly birth: number,
    private readonly operands: number,
  ) {
    this.marks = old.marks.map(() => null);
    this.links = old.tracks.map((track, continues) => ({ ...track, word: [], continues }));
  }

  /** A yes from `same` merges two nodes into the older. */
  mergeSameStates(guard: Guard): void {
    for (const fact of guard) {
      if (!('same' in fact)) continue;
      const [p, q] = fact.same.map((term) => this.representative(this.nodeOf(term)));
      if (p !== q) this.mergedInto.set(Math.max(p, q), Math.min(p, q));
    }
  }

  /** False, if some state would be both final and not. */
  markFinalStates(guard: Guard): boolean {
    const wanted = [...this.old.marks.entries()];
    for (const fact of guard) {
      if ('final' in fact) wanted.push([this.nodeOf(fact.final), fact.is]);
    }
    for (const [node, mark] of wanted) {
      if (mark === null) continue;
      const merged = this.representative(node);
      if (this.marks[merged] === !mark) return false;
      this.marks[merged] = mark;
    }
    return true;
  }

  /** This makes the last of the new links, so all can now be moved to the merged nodes. */
  fillRegisters(terms: readonly Term[]): void {
    this.registers = terms.map((term) => this.representative(this.nodeOf(term)));
    for (const link of this.links) {
      link.from = this.representative(link.from);
      link.to = this.representative(link.to);
    }
  }

  /** A constant is a step backwards if it leads from a guess to a state that was known, or that is then forgotten. */
  findBackwardSteps(): void {
    const isNew = (node: number): boolean => node >= this.old.marks.length;
    for (const link of this.links.filter(isConstant)) {
      const isReachedForwards = this.links.some(({ to, isBackward }) => to === link.from && !isBackward);
      const isFromGuess = isNew(link.from) && !isReachedForwards;
      link.isBackward = isFromGuess && (!isNew(link.to) || !this.registers.includes(link.to));
    }
  }

  removeLooseNodes(): void {
    let hasChanged = true;
    while (hasChanged) {
      const loose = this.links.filter((link) => this.endsLoosely(link));
      hasChanged = this.dropDeadEnd(loose) || this.appendConstant(loose) || this.prependConstant(loose);
    }
  }

  /** Numbers the nodes that are left afresh, so that graphs which say the same are likely to be equal. */
  finished(): Step {
    const { links, marks, registers } = this;
    const targets = links.map(({ to }) => to);
    if (targets.some((node) => this.isStart(node)) || new Set(targets).size < targets.length)
      throw new GiveUp('two runs meet in one state, so the result depends on the machine and not only on its language');

    const starts = Array(this.operands).keys();
    const ends = links.flatMap(({ from, to }) => [from, to]);
    const held = [...marks.keys()].filter((node) => this.isHeld(node));
    const nodes = [...new Set([...starts, ...registers, ...ends, ...held])];
    if (links.length > MOST_TRACKS || nodes.length > MOST_NODES)
      throw new GiveUp('it asks the operands about ever more words');

    const numberOf = (node: number): number => nodes.indexOf(node);
    const graph: Graph = {
      marks: nodes.map((node) => marks[node]),
      registers: registers.map(numberOf),
      tracks: links.map(({ from, to, isBackward, birth }) => ({
        from: numberOf(from),
        to: numberOf(to),
        isBackward,
        birth,
      })),
    };
    return { graph, continues: links.map(({ continues }) => continues), writes: links.map(({ word }) => word) };
  }

  /** The node of a term. If the term has a word, a constant link leads there from its root. */
  private nodeOf(term: Term): number {
    const root = this.rootOf(term);
    const { word } = term;
    if (word.length === 0) return root;
    const key = JSON.stringify([root, word]);
    const known = this.newNodes.get(key);
    if (known !== undefined) return known;
    const node = this.addNode(key);
    this.links.push({ from: root, to: node, word, birth: this.birth, isBackward: false });
    return node;
  }

  private rootOf({ operand, register, guess }: Term): number {
    if (register !== undefined) return this.old.registers[register];
    if (guess === undefined) return operand;
    const key = `guess ${guess} of ${operand}`;
    return this.newNodes.get(key) ?? this.addNode(key);
  }

  private addNode(key: string): number {
    const node = this.marks.length;
    this.marks.push(null);
    this.newNodes.set(key, node);
    return node;
  }

  private representative(node: number): number {
    const older = this.mergedInto.get(node);
    return older === undefined ? node : this.representative(older);
  }

  private isStart(node: number): boolean {
    return node < this.operands;
  }

  /** Whether a later move can name the node, or something is known of it. */
  private isHeld(node: number): boolean {
    return this.isStart(node) || this.marks[node] !== null || this.registers.includes(node);
  }

  /** Whether the link leads to a loose node: one that is not held, and that no other link leads to. */
  private endsLoosely(link: Link): boolean {
    if (this.isHeld(link.to) || link.from === link.to) return false;
    return this.links.every((other) => other === link || other.to !== link.to);
  }

  private linksAfter(link: Link): Link[] {
    return this.links.filter(({ from }) => from === link.to);
  }

  private soleLinkAfter(link: Link): Link | undefined {
    const following = this.linksAfter(link);
    return following.length === 1 ? following[0] : undefined;
  }

  private remove(link: Link): void {
    this.links.splice(this.links.indexOf(link), 1);
  }

  /** Drops u ─x→ v, where nothing leaves v. */
  private dropDeadEnd(loose: readonly Link[]): boolean {
    const deadEnd = loose.find((link) => this.linksAfter(link).length === 0);
    if (deadEnd) this.remove(deadEnd);
    return deadEnd !== undefined;
  }

  /** A forward link that is followed by a constant grows at its right end. */
  private appendConstant(loose: readonly Link[]): boolean {
    for (const link of loose) {
      const constant = this.soleLinkAfter(link);
      if (!constant || !isConstant(constant) || link.isBackward || constant.isBackward) continue;
      link.to = constant.to;
      link.word = [...link.word, ...constant.word];
      this.remove(constant);
      return true;
    }
    return false;
  }

  /** A backward link that follows a constant grows at its left end. */
  private prependConstant(loose: readonly Link[]): boolean {
    for (const constant of loose.filter(isConstant)) {
      const link = this.soleLinkAfter(constant);
      if (!link?.isBackward) continue;
      link.from = constant.from;
      link.word = [...constant.word, ...link.word];
      this.remove(constant);
      return true;
    }
    return false;
  }
}

/**
 * In a graph with no registers, each mark must have a path from a start, and every track must lie on such a path.
 * Then the graph says only that the words along these paths are in the operands' languages, or are not.
 */
export function chainsOf(graph: Graph, operands: number): Chain[] {
  const chains: Chain[] = [];
  for (const [node, mark] of graph.marks.entries()) {
    if (mark !== null) chains.push(chainInto(node, mark, graph, operands));
  }
  const onChains = new Set(chains.flatMap(({ tracks }) => tracks));
  if (onChains.size < graph.tracks.length) throw untied();
  return chains;
}

function chainInto(end: number, isIn: boolean, { tracks }: Graph, operands: number): Chain {
  const path: number[] = [];
  let node = end;
  while (node >= operands) {
    const track = tracks.findIndex(({ to }) => to === node);
    if (track < 0 || path.includes(track)) throw untied();
    path.unshift(track);
    node = tracks[track].from;
  }
  return { operand: node, isIn, tracks: path };
}

function untied(): GiveUp {
  return new GiveUp('it guesses a state that nothing ties to the start, and that may be unreachable');
}
