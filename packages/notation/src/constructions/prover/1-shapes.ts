/**
 * Step 1: run the construction on symbols.
 *
 * A shape is a state of the result with a numbered register in place of each operand state. There are finitely many,
 * whatever the DFAs are. A move says into which shape it leads, what it puts in the registers, and under which guard.
 *
 * Reversal has two shapes: 'new', and a bare register r. With g for a guess, its moves are
 *
 *   'new' ─ε→ r := g   if g is final
 *     r   ─a→ r := g   if δ(g, a) = r, and the same for b
 *
 * and the second shape is final if r is the start.
 *
 * Why it is sound: the operand's states are opaque, so pure code can learn of them only by asking questions, and it is run
 * for all answers. Put any DFA's states in the registers and guesses, and the moves whose guards hold are just the real ones.
 *
 * Cost: two passes, each with one call for each shape, symbol and sequence of answers.
 *
 * This is the only step that runs the student's code. Its result is plain data, which the other steps do not trust.
 */
import { EPSILON, type Word } from '@stateproof/kernel';
import { Budget } from '@stateproof/kernel/internal';
import { checkedAutomaton, listIn, verdictIn, type Automaton } from '../explore.js';
import { Numbering } from '../numbering.js';
import type { Build } from '../run-on-dfas.js';
import { mapLeaves, stateOf, treeOf, type Tree } from '../states.js';
import { clauseFor } from './give-up.js';
import { NOT_REPEATABLE, Questioner } from './questions.js';
import { SymbolicOperands } from './symbolic-operands.js';
import type { Guard, Term } from './terms.js';

export interface Move {
  readonly reads: string;
  readonly to: number;
  readonly registers: readonly Term[];
  readonly guard: Guard;
}

export interface Shape {
  /** The operand that each register belongs to. */
  readonly registers: readonly number[];
  readonly moves: readonly Move[];
  /** It is final if one of these holds. */
  readonly finalIf: readonly Guard[];
}

export interface Shapes {
  readonly alphabet: Word;
  /** The registers of the first shape, at the start. */
  readonly start: readonly Term[];
  readonly shapes: readonly Shape[];
}

/** A state of the result, in which the operands' states are terms. */
type SymbolicState = Tree<Term>;

const MOST_SHAPES = 3000;
const MOST_MOVES = 20_000;
const MOST_REGISTERS = 16;
const LONGEST_SHAPE = 2000;

export function describe(build: Build, operands: number, alphabet: Word): Shapes | { obstacle: string } {
  const questioner = new Questioner();
  const pass = (): Shapes => new Explorer(build, operands, alphabet, questioner).allShapes();
  try {
    const shapes = pass();
    // A function that counts its calls, or draws lots, is likely to show in a second pass.
    if (JSON.stringify(shapes) !== JSON.stringify(pass())) questioner.giveUp(NOT_REPEATABLE);
    return questioner.obstacle === undefined ? shapes : { obstacle: questioner.obstacle };
  } catch (error) {
    return { obstacle: questioner.obstacle ?? `on symbolic states, it stops with this error: ${clauseFor(error)}` };
  }
}

/** A breadth-first search for the shapes that can be reached. */
class Explorer {
  private readonly symbolic: SymbolicOperands;
  private readonly automaton: Automaton;
  private readonly found = new Numbering<SymbolicState>();

  constructor(
    build: Build,
    operands: number,
    private readonly alphabet: Word,
    private readonly questioner: Questioner,
  ) {
    this.symbolic = new SymbolicOperands(alphabet, questioner);
    const machines = Array.from({ length: operands }, (_, number) => this.symbolic.operand(number));
    this.automaton = checkedAutomaton(build(...machines));
  }

  allShapes(): Shapes {
    const { alphabet, automaton, symbolic } = this;
    const inputs = automaton.epsilon ? [...alphabet, EPSILON] : alphabet;
    const start = symbolic.plain(this.takeApart(treeOf(automaton.start, symbolic.leaves)).registers);
    const budget = new Budget(MOST_MOVES);
    const shapes: Shape[] = [];
    for (const shape of this.found.items) {
      const finalIf = this.guardsForFinal(shape);
      const moves = inputs.flatMap((reads) => this.movesOf(shape, reads));
      if (!budget.covers(moves.length)) this.questioner.giveUp('it has too many moves');
      shapes.push({ registers: operandsIn(shape), moves, finalIf });
    }
    return { alphabet, start, shapes };
  }

  private guardsForFinal(shape: SymbolicState): Guard[] {
    this.symbolic.beginCall();
    const outcomes = this.questioner.outcomesOf(() => {
      const isFinal = verdictIn(this.automaton.isFinal(this.argumentFor(shape)));
      return isFinal ? [{ value: true, guard: [] }] : [];
    });
    return outcomes.map(({ guard }) => this.symbolic.plain(guard));
  }

  private movesOf(shape: SymbolicState, reads: string): Move[] {
    this.symbolic.beginCall();
    const outcomes = this.questioner.outcomesOf(() => {
      const state = this.argumentFor(shape);
      const targets = reads === EPSILON ? this.automaton.epsilon?.(state) : this.automaton.next(state, reads);
      return this.symbolic.lists.itemsOf(listIn(targets, reads));
    });
    return outcomes.map(({ value, guard }) => this.symbolic.plain({ reads, ...this.takeApart(value), guard }));
  }

  /** A new copy of the shape, for one run of one of the construction's functions. */
  private argumentFor(shape: SymbolicState): unknown {
    this.symbolic.meter.reset();
    return stateOf(shape, this.symbolic.leaves.make);
  }

  /** The number of the state's shape, and what is in its registers. */
  private takeApart(state: SymbolicState): Pick<Move, 'to' | 'registers'> {
    const registers: Term[] = [];
    const shape = mapLeaves(state, (term): Term => {
      const register = registers.length;
      registers.push(term);
      return { operand: term.operand, register, word: [] };
    });
    const known = this.found.items.length;
    const to = this.found.numberOf(shape);
    const isNew = to === known;
    const isTooLarge = isNew && (registers.length > MOST_REGISTERS || JSON.stringify(shape).length > LONGEST_SHAPE);
    if (isTooLarge || to >= MOST_SHAPES) this.questioner.giveUp('its states have too many forms');
    return { to, registers };
  }
}

function operandsIn(shape: SymbolicState): number[] {
  const operands: number[] = [];
  mapLeaves(shape, ({ operand }) => operands.push(operand));
  return operands;
}
