/**
 * One case of the theorem as a transducer. It makes up the variables' words a symbol at a time, one variable after another.
 * Each use of a variable writes on a track of its own. The pattern before the bar is what it reads.
 */
import type { Dfa } from '@stateproof/finite';
import { EPSILON, type Word } from '@stateproof/kernel';
import type { Stretch, Use } from '../../language/regular/patterns.js';
import { beyond, type Case, type Tie } from './cases.js';
import { GiveUp } from './give-up.js';
import { END, START, trimmed, type Edge, type Transducer } from './transducer.js';

/** Choices that do not change the relation, but only when and where its words are written. */
export interface Variant {
  /** Whether a constant, or a variable that is not read, goes with its neighbour on the left or on the right. */
  readonly side: 'left' | 'right';
  /** When the variables that are not read are made up. */
  readonly time: 'in turn' | 'first' | 'last';
  /** Those of them that are made up from right to left. */
  readonly backwards: Word;
}

/** A use of a variable in a chain, with the constants that go with it. */
interface Track extends Use {
  before: Word;
  after: Word;
}

/** A variable's words, as an automaton whose moves say what each use makes of a symbol. */
interface Source {
  readonly starts: readonly string[];
  readonly isEnd: (state: string) => boolean;
  readonly moves: (state: string) => readonly { symbol: string; outputs: ReadonlyMap<Use, Word>; to: string }[];
}

const MOST_STATES = 20_000;

const usesIn = (stretches: readonly Stretch[]): Use[] => stretches.filter((stretch) => 'variable' in stretch);

export const unreadIn = ({ pattern, ranges }: Case): string[] =>
  [...ranges.keys()].filter((name) => usesIn(pattern).every(({ variable }) => variable !== name));

export function generate(c: Case, variant: Variant): Transducer {
  const read = usesIn(c.pattern);
  const isLeftward = (name: string): boolean => {
    const use = read.find(({ variable }) => variable === name);
    return use ? use.isReversed === true : variant.backwards.includes(name);
  };
  const tracks: (Track | Word)[] = [];
  const chains = c.chains.map(({ operand, isIn, stretches }) => ({
    operand,
    isIn,
    tracks: tracksOf(stretches, variant).map((track) => tracks.push(track) - 1),
  }));
  const isBackward = tracks.map(
    (track) => 'variable' in track && isLeftward(track.variable) !== (track.isReversed === true),
  );

  const edges: Edge[][] = [[], []];
  const fresh = (): number => {
    if (edges.length > MOST_STATES) throw new GiveUp('the theorem is too large');
    return edges.push([]) - 1;
  };
  const link = (from: number, input: Word, writes: readonly Word[], to: number): void => {
    const stops = [from, ...input.slice(1).map(fresh), to];
    for (let i = 0; i < stops.length - 1; i++)
      edges[stops[i]].push({
        reads: input[i] ?? EPSILON,
        writes: i === 0 ? writes : writes.map(() => []),
        to: stops[i + 1],
      });
  };
  const nothing = tracks.map((): Word => []);

  let joint = fresh();
  link(
    START,
    [],
    tracks.map((track) => ('variable' in track ? [] : track)),
    joint,
  );
  for (const phase of phasesOf(c, variant, isLeftward)) {
    const entry = joint;
    const exit = (joint = fresh());
    if ('word' in phase) {
      link(entry, phase.word, nothing, exit);
      continue;
    }
    const { names, ties } = phase;
    const own = (track: Track | Word): track is Track => 'variable' in track && names.includes(track.variable);
    const margins = (isOpening: boolean): Word[] =>
      tracks.map((track, i) => (own(track) ? (isOpening === isBackward[i] ? track.after : track.before) : []));
    const uses = [...read, ...tracks.filter(own)];
    const sources = names.map((name) =>
      sourceOf(
        c.ranges.get(name) as Dfa,
        uses.filter(({ variable }) => variable === name),
        isLeftward(name),
      ),
    );

    // A state has a state of each variable, and the balance of each tie.
    const states = new Map<string, { number: number; at: Word; balances: readonly number[] }>();
    const numberOf = (at: Word, balances: readonly number[]): number => {
      const key = JSON.stringify([at, balances]);
      if (!states.has(key)) states.set(key, { number: fresh(), at, balances });
      return states.get(key)?.number as number;
    };
    const starts = sources.reduce<Word[]>(
      (rows, source) => rows.flatMap((row) => source.starts.map((state) => [...row, state])),
      [[]],
    );
    for (const at of starts)
      link(
        entry,
        [],
        margins(true),
        numberOf(
          at,
          ties.map(({ constant }) => constant),
        ),
      );
    for (const { number, at, balances } of states.values()) {
      if (balances.every((balance) => balance === 0) && sources.every(({ isEnd }, i) => isEnd(at[i])))
        link(number, [], margins(false), exit);
      for (const [i, name] of names.entries()) {
        for (const { symbol, outputs, to } of sources[i].moves(at[i])) {
          const next = balancesAfter(ties, balances, name, symbol);
          const input = read.flatMap((use) => outputs.get(use) ?? []);
          if (next)
            link(
              number,
              input,
              tracks.map((track) => outputs.get(track as Use) ?? []),
              numberOf(at.with(i, to), next),
            );
        }
      }
    }
  }
  link(joint, [], nothing, END);
  return { edges: trimmed(edges), isBackward, chains };
}

function tracksOf(stretches: readonly Stretch[], { side }: Variant): (Track | Word)[] {
  const tracks: Track[] = [];
  let waiting: Word = [];
  for (const stretch of stretches) {
    const last = tracks.at(-1);
    if ('word' in stretch && last && side === 'left') last.after = [...last.after, ...stretch.word];
    else if ('word' in stretch) waiting = [...waiting, ...stretch.word];
    else [, waiting] = [tracks.push({ ...stretch, before: waiting, after: [] }), []];
  }
  if (tracks.length === 0) return [waiting];
  tracks[tracks.length - 1].after = [...tracks[tracks.length - 1].after, ...waiting];
  return tracks;
}

function sourceOf(range: Dfa, uses: readonly Use[], isLeftward: boolean): Source {
  const start = JSON.stringify([range.start, ...uses.map(({ writer }) => writer.start)]);
  const states = new Set([start]);
  const finals = [] as string[];
  const moves = new Map<string, ReturnType<Source['moves']>[number][]>();
  for (const state of states) {
    if (states.size > MOST_STATES) throw new GiveUp('the theorem is too large');
    const [at, ...writers] = JSON.parse(state) as Word;
    if (range.finals.includes(at)) finals.push(state);
    for (const [, symbol, target] of range.rules.filter(([from]) => from === at)) {
      const steps = uses.map(({ writer }, i) => writer.step(writers[i], symbol));
      if (!steps.every((step) => step !== undefined)) continue;
      const next = JSON.stringify([target, ...steps.map(([to]) => to)]);
      const [from, to] = isLeftward ? [next, state] : [state, next];
      moves.set(from, [
        ...(moves.get(from) ?? []),
        { symbol, outputs: new Map(uses.map((use, i) => [use, steps[i][1]])), to },
      ]);
      states.add(next);
    }
  }
  const [starts, ends] = isLeftward ? [finals, [start]] : [[start], finals];
  return { starts, isEnd: (state) => ends.includes(state), moves: (state) => moves.get(state) ?? [] };
}

/**
 * Tied variables move in step: a tie's first side may count while the balance is at most 0, and its second while it is
 * above. What is not counted is made up while the tie is even. Nothing, if it is not this variable's turn.
 */
function balancesAfter(
  ties: readonly Tie[],
  balances: readonly number[],
  name: string,
  symbol: string,
): number[] | undefined {
  const next = ties.map(({ sides }, i) => {
    const side = sides.find(({ variable }) => variable === name);
    if (!side) return balances[i];
    if ((side.symbol ?? symbol) !== symbol) return balances[i] === 0 ? 0 : undefined;
    return side.factor > 0 === balances[i] <= 0 ? balances[i] + side.factor : undefined;
  });
  return next.every((balance) => balance !== undefined) ? next : undefined;
}

type Phase = { readonly word: Word } | { readonly names: Word; readonly ties: readonly Tie[] };

/** The order in which the pattern's constants are read, and the variables are made up. */
function phasesOf(c: Case, { side, time }: Variant, isLeftward: (name: string) => boolean): Phase[] {
  const placed = new Set<string>();
  /** The variable, with all that are tied to it. The ties must form a tree, and each is turned so that the parent leads. */
  const phaseFor = (leader: string): Phase => {
    const names = [leader];
    const ties = [] as Tie[];
    const left = new Set(c.ties);
    for (const name of names) {
      if (placed.has(name)) beyond(`a second use of ${name}, or of its length,`);
      placed.add(name);
      for (const tie of left) {
        const parent = tie.sides.find(({ variable }) => variable === name);
        if (!parent) continue;
        left.delete(tie);
        const sign = Math.sign(parent.factor);
        ties.push({
          constant: sign * tie.constant + 0,
          sides: tie.sides.map((each) => ({ ...each, factor: sign * each.factor })),
        });
        names.push(...tie.sides.flatMap(({ variable }) => (variable === name ? [] : variable)));
      }
    }
    const isPlain = ({ constant, sides }: Tie): boolean =>
      ties.length === 1 && constant === 0 && sides.every(({ factor }) => Math.abs(factor) === 1);
    if (ties.some((tie) => tie.sides.some(({ symbol }) => symbol !== undefined) && !isPlain(tie)))
      beyond(`the counts of ${names.join(' and ')}`);
    return { names, ties };
  };
  const phases = c.pattern.map((stretch) => ('word' in stretch ? stretch : phaseFor(stretch.variable)));

  // A variable that is not read is best made up next to its neighbour in a chain, so that one run can pass through both.
  for (const { stretches } of time === 'in turn' ? c.chains : []) {
    const uses = side === 'left' ? usesIn(stretches) : usesIn(stretches).reverse();
    for (const [i, { variable }] of uses.entries()) {
      const neighbour = [...uses.slice(0, i).reverse(), ...uses.slice(i + 1)].find((use) => placed.has(use.variable));
      if (placed.has(variable) || !neighbour) continue;
      const isOnItsRight = uses.indexOf(neighbour) < i === (side === 'left');
      const isBackward = isLeftward(neighbour.variable) !== (neighbour.isReversed === true);
      const at = phases.findIndex((phase) => 'names' in phase && phase.names.includes(neighbour.variable));
      phases.splice(isOnItsRight === isBackward ? at : at + 1, 0, phaseFor(variable));
    }
  }
  const rest = [...c.ranges.keys()].flatMap((name) => (placed.has(name) ? [] : phaseFor(name)));
  return time === 'first' ? [...rest, ...phases] : [...phases, ...rest];
}
