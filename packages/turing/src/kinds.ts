import type { Among, Machine, Word } from '@stateproof/kernel';

export type Move = 'L' | 'R' | 'S';
export type TmRule = readonly [from: string, read: string, to: string, write: string, move: Move];
export type MttmRule = readonly [from: string, read: Word, to: string, write: Word, move: readonly Move[]];

/** What a move left from the first cell does: the tape grows, the head stays, or the machine rejects. */
export type LeftEnd = 'extend' | 'stay' | 'reject';

/** A file that stores no alphabet does not tell a machine's input symbols from its work symbols. */
export interface AlphabetGuess {
  /** The symbols that the file mentions. The guess holds for as long as these are the machine's `alphabet`. */
  readonly among: Word;
  /** Those that the machine seems to expect in its input. */
  readonly likely: Word;
  /** Those that could be input or work symbols. */
  readonly doubtful: Word;
  /** A JFLAP file, if it has wildcards, which stand for more symbols once the alphabet is known. */
  readonly file?: { readonly text: string; readonly asIntended?: boolean };
  /** The rules for any symbol that the file does not mention, which is written as `EPSILON` in them. */
  readonly others?: readonly TmRule[];
}

interface TuringFields<Rule> extends Machine<Rule> {
  /** The work symbols. The input symbols and the blank can be written too, and need not be listed. */
  readonly tapeAlphabet: readonly string[];
  /** The halting states. */
  readonly finals: readonly string[];
  /** The halting states that accept. Absent from a machine that only computes. */
  readonly accept?: readonly string[];
  readonly blank: string;
  readonly leftEnd: LeftEnd;
  /** Only on a machine whose file stores no alphabet. The checks then take its input symbols from the problem. */
  readonly guess?: AlphabetGuess;
}

export interface Tm extends TuringFields<TmRule> {
  readonly kind: 'tm';
}

/** The input is on the first tape. */
export interface Mttm extends TuringFields<MttmRule> {
  readonly kind: 'mttm';
  readonly tapes: number;
}

export type TuringMachine = Tm | Mttm;

declare global {
  interface StateproofKinds {
    tm: Tm;
    mttm: Mttm;
  }
}

export type Rows = readonly (readonly (string | readonly string[])[])[];

interface Description<Q, A, G, B, Start, Final> {
  readonly kind?: string;
  readonly states: readonly Q[];
  readonly alphabet: readonly A[];
  readonly tapeAlphabet?: readonly G[];
  readonly start: string extends Start ? Start : NoInfer<Q>;
  readonly finals: string extends Final ? readonly Final[] : readonly NoInfer<Q>[];
  readonly accept?: string | readonly string[];
  readonly blank?: B;
  readonly leftEnd?: LeftEnd;
  readonly guess?: AlphabetGuess;
}

type Cell<Rules extends Rows, I extends number, Declared> = Among<Rules[number][I], Declared>;
type Cells<Rules extends Rows, I extends number, Declared> = readonly Among<Rules[number][I][number], Declared>[];

/** Literal names must be declared. Computed ones are checked at run time. */
export interface TmDescription<Q, A, G, B, Start, Final, R extends Rows> extends Description<Q, A, G, B, Start, Final> {
  readonly rules: number extends R[number]['length']
    ? R
    : NoInfer<
        readonly (readonly [
          Cell<R, 0, Q>,
          Cell<R, 1, A | G | B>,
          Cell<R, 2, Q>,
          Cell<R, 3, A | G | B | 'L' | 'R'>,
          Cell<R, 4, Move>?,
        ])[]
      >;
}

export interface MttmDescription<Q, A, G, B, Start, Final, R extends Rows> extends Description<
  Q,
  A,
  G,
  B,
  Start,
  Final
> {
  readonly tapes: number;
  readonly rules: number extends R[number]['length']
    ? R
    : NoInfer<
        readonly (readonly [
          Cell<R, 0, Q>,
          Cells<R, 1, A | G | B>,
          Cell<R, 2, Q>,
          Cells<R, 3, A | G | B>,
          Cells<R, 4, Move>,
        ])[]
      >;
}

/** Everything that can be on the tape, the blank first. */
export const symbolsOf = (m: TuringMachine): string[] => [...new Set([m.blank, ...m.alphabet, ...m.tapeAlphabet])];

/** The rules that can apply, each with a list for every tape. A halting state's rules cannot. */
export function liveRules(m: TuringMachine): MttmRule[] {
  const finals = new Set(m.finals);
  const rules =
    m.kind === 'mttm'
      ? m.rules
      : m.rules.map(([from, read, to, write, move]): MttmRule => [from, [read], to, [write], [move]]);
  return rules.filter(([from]) => !finals.has(from));
}
