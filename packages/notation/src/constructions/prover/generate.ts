/**
 * One case of the theorem as a transducer. It makes up the variables' words a symbol at a time, phase after phase.
 * What a symbol gives in the pattern before the bar is read. What it gives in a chain is written, and each use of a variable
 * has a track of its own for that. So a run is a choice of values, with the input and the chains' words that go with them.
 */
import type { Dfa } from '@stateproof/finite';
import { EPSILON, type Word } from '@stateproof/kernel';
import type { Stretch, Use } from '../../language/regular/patterns.js';
import { Numbering } from '../numbering.js';
import type { Case } from './cases.js';
import { tooLarge } from './give-up.js';
import {
  balancesAfter,
  growsBackward,
  isLeftward,
  phasesOf,
  usesIn,
  type TiedVariables,
  type Variant,
} from './phases.js';
import { product } from './product.js';
import { MOST_STATES, sourceOf, turnedRound, type Source } from './source.js';
import { END, START, trimmed, type Chain, type Edge, type Transducer } from './transducer.js';

/** A use of a variable in a chain, with the constants that go with it. A chain with no variable has a track with no use. */
interface Track {
  readonly use?: Use;
  readonly before: Word;
  after: Word;
}

/** Within a phase: a state of each variable's source, and the balance of each tie. */
interface Progress {
  readonly inSources: readonly number[];
  readonly balances: readonly number[];
}

export function transducerOf(c: Case, variant: Variant): Transducer {
  return new CaseBuilder(c, variant).build();
}

function tracksOf(stretches: readonly Stretch[], side: Variant['side']): Track[] {
  const tracks: Track[] = [];
  let constants: Word = [];
  for (const stretch of stretches) {
    const last = tracks.at(-1);
    if ('variable' in stretch) {
      tracks.push({ use: { ...stretch }, before: constants, after: [] });
      constants = [];
    } else if (last && side === 'left') {
      last.after = [...last.after, ...stretch.word];
    } else {
      constants = [...constants, ...stretch.word];
    }
  }
  const last = tracks.at(-1);
  if (!last) return [{ before: constants, after: [] }];
  last.after = [...last.after, ...constants];
  return tracks;
}

class CaseBuilder {
  private readonly tracks: Track[] = [];
  private readonly chains: Chain[] = [];
  private readonly isBackward: boolean[];
  /** By state. `START` and `END` are there from the beginning. */
  private readonly edges: Edge[][] = [[], []];
  private readonly noWords: readonly Word[];

  constructor(
    private readonly c: Case,
    private readonly variant: Variant,
  ) {
    for (const { operand, isIn, stretches } of c.chains) {
      const own = tracksOf(stretches, variant.side);
      this.chains.push({ operand, isIn, tracks: own.map((_, i) => this.tracks.length + i) });
      this.tracks.push(...own);
    }
    this.isBackward = this.tracks.map(({ use }) => use !== undefined && growsBackward(use, c, variant));
    this.noWords = this.tracks.map(() => []);
  }

  build(): Transducer {
    const constantTracks = this.tracks.map(({ use, before }) => (use ? [] : before));
    let entry = this.newState();
    this.addPath(START, [], constantTracks, entry);
    for (const phase of phasesOf(this.c, this.variant)) {
      const exit = this.newState();
      if ('word' in phase) this.addPath(entry, phase.word, this.noWords, exit);
      else this.makeUp(phase, entry, exit);
      entry = exit;
    }
    this.addPath(entry, [], this.noWords, END);
    return { edges: trimmed(this.edges), isBackward: this.isBackward, chains: this.chains };
  }

  /** The product of the variables' sources, in which one moves at a time. */
  private makeUp({ names, ties }: TiedVariables, entry: number, exit: number): void {
    const read = usesIn(this.c.pattern);
    const sources = names.map((name) => this.sourceFor(name));
    const { opening, closing } = this.constantsRound(names);
    const found = new Numbering<Progress>();
    const states: number[] = [];
    const stateOf = (progress: Progress): number => {
      const number = found.numberOf(progress);
      states[number] ??= this.newState();
      return states[number];
    };

    for (const inSources of product(sources.map(({ starts }) => starts))) {
      const balances = ties.map(({ constant }) => constant);
      this.addPath(entry, [], opening, stateOf({ inSources, balances }));
    }
    for (const [number, { inSources, balances }] of found.items.entries()) {
      const from = states[number];
      const isEven = balances.every((balance) => balance === 0);
      if (isEven && sources.every(({ ends }, i) => ends.includes(inSources[i]))) this.addPath(from, [], closing, exit);
      for (const [i, name] of names.entries()) {
        for (const { symbol, outputs, to } of sources[i].moves[inSources[i]]) {
          const next = balancesAfter(ties, balances, name, symbol);
          if (!next) continue;
          const outputOf = (use?: Use): Word => (use && outputs.get(use)) ?? [];
          const writes = this.tracks.map(({ use }) => outputOf(use));
          this.addPath(
            from,
            read.flatMap(outputOf),
            writes,
            stateOf({ inSources: inSources.with(i, to), balances: next }),
          );
        }
      }
    }
  }

  private sourceFor(name: string): Source {
    const written = this.tracks.flatMap(({ use }) => use ?? []);
    const uses = [...usesIn(this.c.pattern), ...written].filter(({ variable }) => variable === name);
    const source = sourceOf(this.c.ranges.get(name) as Dfa, uses);
    return isLeftward(name, this.c, this.variant) ? turnedRound(source) : source;
  }

  /** What is written on each track as the phase of these variables begins, and as it ends. */
  private constantsRound(names: Word): { opening: Word[]; closing: Word[] } {
    const opening = [...this.noWords];
    const closing = [...this.noWords];
    for (const [track, { use, before, after }] of this.tracks.entries()) {
      if (!use || !names.includes(use.variable)) continue;
      opening[track] = this.isBackward[track] ? after : before;
      closing[track] = this.isBackward[track] ? before : after;
    }
    return { opening, closing };
  }

  private newState(): number {
    if (this.edges.length > MOST_STATES) throw tooLarge();
    this.edges.push([]);
    return this.edges.length - 1;
  }

  /** An edge reads at most one symbol, so a longer input takes several. The first does all the writing. */
  private addPath(from: number, input: Word, writes: readonly Word[], to: number): void {
    const between = input.slice(1).map(() => this.newState());
    const stops = [from, ...between, to];
    this.edges[from].push({ reads: input[0] ?? EPSILON, writes, to: stops[1] });
    for (let i = 1; i < input.length; i++) {
      this.edges[stops[i]].push({ reads: input[i], writes: this.noWords, to: stops[i + 1] });
    }
  }
}
