/**
 * The theorem's language for given DFAs, as an NFA. It is no step of a proof, but an exact law for tests and suspects.
 *
 * Run the theorem's transducers, and feed each tape to its operand in place of writing it. The operand's state at each cut
 * between two tapes is guessed at the start, and checked at the end. For reversal, this guesses a final state and runs the
 * DFA backwards to its start, as the textbook does. With n states and k tapes, a transducer grows up to n^(2k) times.
 */
import { nfa, type Dfa, type Nfa } from '@stateproof/finite';
import { EPSILON, type Word } from '@stateproof/kernel';
import { movesOf } from '../../language/regular/marked.js';
import { Numbering } from '../numbering.js';
import type { Compiled } from './3-theorem.js';
import { fewestTapes, layoutsOf } from './layouts.js';
import { product } from './product.js';
import { END, START, type Chain, type Transducer } from './transducer.js';

/** For one tape: the operand's state at the end that grows, and where that must end. With no goal, the chain's sign decides. */
type Head = readonly [at: string, goal?: string];

const layouts = new WeakMap<Compiled, Transducer[]>();

/** Each case that has any runs, on as few tapes as it can be. */
function onFewestTapes(theorem: Compiled): Transducer[] {
  const known = layouts.get(theorem);
  if (known) return known;
  const cases: Transducer[] = [];
  for (const c of theorem.cases) {
    const first = layoutsOf(c, fewestTapes(c)).next();
    if (!first.done) cases.push(first.value);
  }
  layouts.set(theorem, cases);
  return cases;
}

/** The operands are complete. */
export function withOperands(theorem: Compiled, operands: readonly Dfa[], alphabet: Word): Nfa {
  const states = ['start', 'end'];
  const rules: string[][] = [];
  for (const transducer of onFewestTapes(theorem)) {
    const reader = new TapeReader(transducer, operands);
    const found = new Numbering<readonly [state: number, heads: Head[]]>();
    const offset = states.length;
    const nameOf = (state: number, heads: Head[]): string => String(offset + found.numberOf([state, heads]));

    for (const heads of reader.atStart()) rules.push(['start', EPSILON, nameOf(START, heads)]);
    for (const [number, [state, heads]] of found.items.entries()) {
      const name = String(offset + number);
      states.push(name);
      if (state === END && reader.haveArrived(heads)) rules.push([name, EPSILON, 'end']);
      for (const { reads, writes, to } of transducer.edges[state]) {
        for (const next of reader.after(heads, writes)) rules.push([name, reads, nameOf(to, next)]);
      }
    }
  }
  return nfa({ states, alphabet, start: 'start', finals: ['end'], rules });
}

/** Runs the operands on a frame's tapes, with a head for each tape. */
class TapeReader {
  private readonly chainOfTape: readonly Chain[];
  private readonly moves: readonly ReturnType<typeof movesOf>[];

  constructor(
    private readonly frame: Transducer,
    private readonly operands: readonly Dfa[],
  ) {
    this.chainOfTape = frame.chains.flatMap((chain) => chain.tracks.map(() => chain));
    this.moves = operands.map(movesOf);
  }

  atStart(): Head[][] {
    return product(this.frame.chains.map((chain) => this.guessesFor(chain))).map((byChain) => byChain.flat());
  }

  after(heads: readonly Head[], writes: readonly Word[]): Head[][] {
    return product(heads.map((head, tape) => this.moved(head, writes[tape], tape)));
  }

  haveArrived(heads: readonly Head[]): boolean {
    return heads.every(([at, goal], tape) =>
      goal === undefined ? this.mayEnd(this.chainOfTape[tape], at) : at === goal,
    );
  }

  private mayEnd({ operand, isIn }: Chain, q: string): boolean {
    return this.operands[operand].finals.includes(q) === isIn;
  }

  /** The heads of the chain's tapes, for each guess at the states between them. */
  private guessesFor(chain: Chain): Head[][] {
    const { isBackward } = this.frame;
    const { start, states } = this.operands[chain.operand];
    const tapes = chain.tracks;
    const inner = tapes.slice(1).map(() => states);
    // A backward tape begins at its right end, so that must be guessed too.
    const endsBackward = isBackward[tapes[tapes.length - 1]];
    const last = endsBackward ? states.filter((q) => this.mayEnd(chain, q)) : [undefined];
    return product([[start], ...inner, last]).map((cuts) =>
      tapes.map((tape, i) => (isBackward[tape] ? [cuts[i + 1], cuts[i]] : [cuts[i], cuts[i + 1]]) as Head),
    );
  }

  private moved(head: Head, word: Word, tape: number): Head[] {
    if (word.length === 0) return [head];
    const [at, goal] = head;
    const { operand } = this.chainOfTape[tape];
    const afterWord = (from: string): string =>
      word.reduce((q, symbol) => this.moves[operand].get(q)?.get(symbol) as string, from);
    if (!this.frame.isBackward[tape]) return [[afterWord(at), goal]];
    const predecessors = this.operands[operand].states.filter((q) => afterWord(q) === at);
    return predecessors.map((q) => [q, goal]);
  }
}
