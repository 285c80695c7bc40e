/**
 * What a run of the construction knows about the operands' states. Nodes are such states. An edge u → v says that the word
 * on its track leads from u to v. The words themselves are not kept: they are written out, as a transducer's output is.
 */
import type { Word } from '@stateproof/kernel';
import { GiveUp } from './give-up.js';
import type { Guard, Term } from './questions.js';
import type { Chain } from './transducer.js';

export interface Graph {
  /** For each node: whether it is final, if that is known. Node i is the start of operand i. */
  readonly marks: readonly (boolean | null)[];
  readonly registers: readonly number[];
  /** `birth` is the shape in which the track began. */
  readonly tracks: readonly {
    readonly from: number;
    readonly to: number;
    readonly isBackward: boolean;
    readonly birth: number;
  }[];
}

export interface Step {
  readonly graph: Graph;
  /** For each track of the new graph: the one that it was, if it is not new, and what has been added to it. */
  readonly was: readonly (number | undefined)[];
  readonly writes: readonly Word[];
}

interface Link {
  from: number;
  to: number;
  isBackward: boolean;
  birth: number;
  word: Word;
  /** A link that this move made is a constant, and has none. */
  was?: number;
}

const MOST_TRACKS = 8;
const MOST_NODES = 16;

export const emptyGraph = (operands: number): Graph => ({
  marks: Array<null>(operands).fill(null),
  registers: [],
  tracks: [],
});

/** The graph after a move. Nothing, if the guard contradicts what is known. */
export function after(
  old: Graph,
  guard: Guard,
  terms: readonly Term[],
  birth: number,
  operands: number,
): Step | undefined {
  const marks = [...old.marks];
  let links: Link[] = old.tracks.map((track, was) => ({ ...track, word: [], was }));
  const named = new Map<string, number>();
  const nodeOf = (term: Term): number => {
    const { operand, register, guess, word } = term;
    if (word.length === 0 && guess === undefined) return register === undefined ? operand : old.registers[register];
    const from = word.length > 0 ? nodeOf({ ...term, word: [] }) : undefined;
    const key = JSON.stringify(from === undefined ? [operand, guess] : [from, word]);
    if (!named.has(key)) {
      const to = marks.push(null) - 1;
      named.set(key, to);
      if (from !== undefined) links.push({ from, to, word, birth, isBackward: false });
    }
    return named.get(key) as number;
  };

  // A yes from `same` merges two nodes into the older.
  const merged = new Map<number, number>();
  const find = (node: number): number => (merged.has(node) ? find(merged.get(node) as number) : node);
  for (const fact of guard) {
    const [p, q] = 'same' in fact ? fact.same.map(nodeOf).map(find) : [];
    if (p !== q) merged.set(Math.max(p, q), Math.min(p, q));
  }
  const known = [
    ...old.marks.entries(),
    ...guard.flatMap((fact) => ('final' in fact ? [[nodeOf(fact.final), fact.is] as const] : [])),
  ];
  const registers = terms.map(nodeOf).map(find);
  marks.fill(null);
  for (const [node, mark] of known) {
    if (mark !== null && marks[find(node)] === !mark) return undefined;
    marks[find(node)] ??= mark;
  }
  links = links.map((link) => ({ ...link, from: find(link.from), to: find(link.to) }));

  // A guess from which a constant leads to a state that was known, or that is then forgotten, is a step backwards.
  for (const link of links.filter(({ was }) => was === undefined)) {
    const isFromGuess =
      link.from >= old.marks.length && !links.some(({ to, isBackward }) => to === link.from && !isBackward);
    link.isBackward = isFromGuess && (link.to < old.marks.length || !registers.includes(link.to));
  }
  const isHeld = (node: number): boolean => node < operands || marks[node] !== null || registers.includes(node);
  links = tidied(links, isHeld);
  if (links.some(({ to }, i) => to < operands || links.findIndex((other) => other.to === to) < i))
    throw new GiveUp('two runs meet in one state, so the result depends on the machine and not only on its language');

  const nodes = [
    ...new Set([
      ...Array(operands).keys(),
      ...registers,
      ...links.flatMap(({ from, to }) => [from, to]),
      ...[...marks.keys()].filter(isHeld),
    ]),
  ];
  if (links.length > MOST_TRACKS || nodes.length > MOST_NODES)
    throw new GiveUp('it asks the operands about ever more words');
  const tracks = links.map(({ from, to, isBackward, birth }) => ({
    from: nodes.indexOf(from),
    to: nodes.indexOf(to),
    isBackward,
    birth,
  }));
  return {
    graph: { marks: nodes.map((node) => marks[node]), registers: registers.map((node) => nodes.indexOf(node)), tracks },
    was: links.map(({ was }) => was),
    writes: links.map(({ word }) => word),
  };
}

/** Takes out the nodes that nothing holds, and that have one link in and at most one out. */
function tidied(given: readonly Link[], isHeld: (node: number) => boolean): Link[] {
  const links = [...given];
  const loose = (): { into: Link; out: Link[] }[] =>
    links
      .filter(
        (into) =>
          !isHeld(into.to) && into.from !== into.to && links.every((other) => other === into || other.to !== into.to),
      )
      .map((into) => ({ into, out: links.filter(({ from }) => from === into.to) }));
  const isConstant = (link: Link): boolean => link.was === undefined;
  for (;;) {
    const joints = loose();
    // The DFA is complete, so a word that leads just anywhere says nothing.
    const end = joints.find(({ out }) => out.length === 0);
    const append = joints.find(
      ({ into, out }) => out.length === 1 && isConstant(out[0]) && !into.isBackward && !out[0].isBackward,
    );
    const prepend = joints.find(({ into, out }) => out.length === 1 && isConstant(into) && out[0].isBackward);
    if (end) {
      links.splice(links.indexOf(end.into), 1);
    } else if (append) {
      const {
        into,
        out: [next],
      } = append;
      Object.assign(into, { to: next.to, word: [...into.word, ...next.word] });
      links.splice(links.indexOf(next), 1);
    } else if (prepend) {
      const {
        into,
        out: [next],
      } = prepend;
      Object.assign(next, { from: into.from, word: [...into.word, ...next.word] });
      links.splice(links.indexOf(into), 1);
    } else {
      return links;
    }
  }
}

/** In a graph with no registers, each mark has one path from a start, and every track must lie on such a path. */
export function chainsOf({ marks, tracks }: Graph, operands: number): Chain[] {
  const unreachable = new GiveUp('it guesses a state that nothing ties to the start, and that may be unreachable');
  const chains = marks.flatMap((isIn, node) => {
    if (isIn === null) return [];
    const path: number[] = [];
    let at = node;
    while (at >= operands) {
      const track = tracks.findIndex(({ to }) => to === at);
      if (track < 0 || path.includes(track)) throw unreachable;
      path.unshift(track);
      at = tracks[track].from;
    }
    return { operand: at, isIn, tracks: path };
  });
  if (!tracks.every((_, track) => chains.some((chain) => chain.tracks.includes(track)))) throw unreachable;
  return chains;
}
