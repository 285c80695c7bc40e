/**
 * Step 1: run the construction on symbols.
 *
 * A shape is a state of the result with a numbered register in place of each operand state. There are finitely many,
 * whatever the DFAs are. A move says into which shape it leads, what it puts in the registers, and under which guard.
 *
 * This is the only step that runs the student's code. Its result is plain data, which the other steps do not trust.
 */
import { EPSILON, type Word } from '@stateproof/kernel';
import { checkedAutomaton, listIn, verdictIn } from '../explore.js';
import { Meter, operandOf, unwrap, wrap, type Operand } from '../operand.js';
import type { Build } from '../run-on-dfas.js';
import { mapLeaves, stateOf, treeOf, type Leaves, type Tree } from '../states.js';
import { GiveUp } from './give-up.js';
import { GuessedLists } from './guessed-list.js';
import { mapTerms, Questioner, type Guard, type Term } from './questions.js';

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

/** A term, with the call in which its register was read. */
type Leaf = Term & { readonly call?: number };

const MOST_SHAPES = 3000;
const MOST_MOVES = 20_000;
const MOST_REGISTERS = 16;
const LONGEST_SHAPE = 2000;
const LONGEST_WORD = 1000;

export function describe(build: Build, operands: number, alphabet: Word): Shapes | { obstacle: string } {
  const questioner = new Questioner();
  try {
    // A function that counts its calls, or draws lots, is likely to show in a second pass.
    const [first, second] = [0, 1].map(() => shapesOf(build, operands, alphabet, questioner));
    if (JSON.stringify(first) !== JSON.stringify(second))
      questioner.giveUp('a call gives something else when it is repeated');
    return questioner.obstacle === undefined ? first : { obstacle: questioner.obstacle };
  } catch (error) {
    return {
      obstacle:
        questioner.obstacle ??
        `on symbolic states, it stops with this error: ${error instanceof Error ? error.message.replace(/\.$/, '') : 'unknown'}`,
    };
  }
}

function shapesOf(build: Build, count: number, alphabet: Word, questioner: Questioner): Shapes {
  const meter = new Meter();
  let call = 0;
  const leaves: Leaves<Leaf> = {
    make: (term) => wrap<Leaf>(term.register === undefined ? term : { call, ...term }),
    onSet: () => questioner.giveUp("a Set holds an operand's states"),
    read(x) {
      const leaf = unwrap<Leaf>(x);
      if (leaf?.call !== undefined && leaf.call !== call) questioner.giveUp('a state is kept from an earlier call');
      if (leaf?.guess !== undefined && !lists.inScope.has(leaf.guess))
        questioner.giveUp('a state of m.states is kept outside its callback');
      return leaf;
    },
  };
  const lists: GuessedLists = new GuessedLists(questioner, leaves);
  const operands = Array.from({ length: count }, (_, operand): Operand => {
    const keyOf = (...terms: Leaf[]): string =>
      JSON.stringify(terms.map(({ register, guess, word }) => [operand, register, guess, word]));
    return operandOf<Leaf>(
      {
        start: { operand, word: [] },
        states: () => lists.allStates(operand),
        alphabet: () => lists.ordinary(alphabet),
        after: (term, word) =>
          term.word.length > LONGEST_WORD
            ? questioner.giveUp('one call follows ever longer words')
            : { ...term, word: [...term.word, ...word] },
        isFinal: (final) =>
          questioner.ask({ key: keyOf(final), yes: [[{ final, is: true }]], no: [[{ final, is: false }]] }),
        same: (p, q) =>
          keyOf(p) === keyOf(q) ||
          questioner.ask({
            key: keyOf(p, q),
            yes: [[{ same: [p, q] }]],
            no: 'a move depends on two states being different',
          }),
      },
      alphabet,
      leaves,
      meter,
    );
  });
  const automaton = checkedAutomaton(build(...operands));

  const found: Tree<Term>[] = [];
  const numbers = new Map<string, number>();
  /** The number of the state's shape, and what is in its registers. */
  const split = (state: Tree<Term>): { to: number; registers: Term[] } => {
    const registers: Term[] = [];
    const shape = mapLeaves(state, (term): Term => ({
      operand: term.operand,
      register: registers.push(term) - 1,
      word: [],
    }));
    const key = JSON.stringify(shape);
    if (!numbers.has(key)) numbers.set(key, found.push(shape) - 1);
    if (found.length > MOST_SHAPES || registers.length > MOST_REGISTERS || key.length > LONGEST_SHAPE)
      questioner.giveUp('its states have too many forms');
    return { to: numbers.get(key) as number, registers };
  };
  /** Drops what is only for the checks above, and numbers the guesses from 0. */
  const tidy = <T>(data: T): T => {
    const plain = mapTerms(data, ({ operand, register, guess, word }) => {
      return { operand, register, guess, word };
    });
    mapTerms(data, (term: Leaf) =>
      term.call === undefined || term.call === call ? term : questioner.giveUp('a state is kept from an earlier call'),
    );
    return questioner.renumbered(plain, 0, (i) => i);
  };

  const start = tidy(split(treeOf(automaton.start, leaves)).registers);
  const shapes: Shape[] = [];
  let total = 0;
  for (const shape of found) {
    const copy = (): unknown => {
      meter.reset();
      return stateOf(shape, leaves.make);
    };
    call++;
    const finalIf = questioner
      .outcomesOf(() => (verdictIn(automaton.isFinal(copy())) ? [{ value: true, guard: [] }] : []))
      .map(({ guard }) => tidy(guard));
    const moves = (automaton.epsilon ? [...alphabet, EPSILON] : alphabet).flatMap((reads) => {
      call++;
      const targets = (): unknown => (reads === EPSILON ? automaton.epsilon?.(copy()) : automaton.next(copy(), reads));
      return questioner
        .outcomesOf(() => lists.itemsOf(listIn(targets(), reads)))
        .map(({ value, guard }) => tidy({ reads, ...split(value), guard }));
    });
    if ((total += moves.length) > MOST_MOVES) questioner.giveUp('it has too many moves');
    const registers: number[] = [];
    mapLeaves(shape, ({ operand }) => registers.push(operand));
    shapes.push({ registers, moves, finalIf });
  }
  return { alphabet, start, shapes };
}

/** What `describe` gave, perhaps in another process. Anything that passes describes some construction over the alphabet. */
export function checkedShapes(given: unknown, alphabet: Word, operands: number): Shapes {
  const { obstacle } = { ...(given as { obstacle?: unknown }) };
  if (typeof obstacle === 'string') throw new GiveUp(obstacle.slice(0, 300));
  const isBelow = (n: unknown, limit: number): boolean =>
    Number.isInteger(n) && (n as number) >= 0 && (n as number) < limit;
  const isWellFormed = ({ alphabet: own, start, shapes }: Shapes): boolean => {
    const isTerm = (from: readonly number[], { operand, register, guess, word }: Term): boolean =>
      isBelow(operand, operands) &&
      Array.isArray(word) &&
      word.every((symbol: string) => alphabet.includes(symbol)) &&
      (register === undefined
        ? guess === undefined || isBelow(guess, 1000)
        : guess === undefined && isBelow(register, from.length) && from[register] === operand);
    const fills = (from: readonly number[], terms: readonly Term[], { registers }: Shape): boolean =>
      terms.length === registers.length &&
      terms.every((term, i) => isTerm(from, term) && term.operand === registers[i]);
    const isGuard = (from: readonly number[], guard: Guard): boolean =>
      guard.every((fact) =>
        'final' in fact
          ? isTerm(from, fact.final) && typeof fact.is === 'boolean'
          : isTerm(from, fact.same[0]) && isTerm(from, fact.same[1]) && fact.same[0].operand === fact.same[1].operand,
      );
    const isShape = ({ registers, moves, finalIf }: Shape): boolean =>
      finalIf.every((guard) => isGuard(registers, guard)) &&
      moves.every(
        ({ reads, to, registers: terms, guard }) =>
          [EPSILON, ...alphabet].includes(reads) &&
          isBelow(to, shapes.length) &&
          fills(registers, terms, shapes[to]) &&
          isGuard(registers, guard),
      );
    return own.toSorted().join() === alphabet.toSorted().join() && fills([], start, shapes[0]) && shapes.every(isShape);
  };
  try {
    if (isWellFormed(given as Shapes)) return given as Shapes;
  } catch {
    // It is not even of the right form.
  }
  throw new GiveUp("its operands or its alphabet are not the theorem's");
}
