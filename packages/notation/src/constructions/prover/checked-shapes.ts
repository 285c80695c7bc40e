/**
 * Step 1 runs beside the student's code, perhaps in another process, so its result could be anything. Whatever passes
 * these checks describes some construction over the alphabet, which is all that the later steps assume.
 */
import { EPSILON, type Word } from '@stateproof/kernel';
import type { Move, Shape, Shapes } from './1-shapes.js';
import { GiveUp } from './give-up.js';
import type { Fact, Term } from './terms.js';

/** The operand of each register of the shape in which a term is used. */
type Registers = Shape['registers'];

const LONGEST_OBSTACLE = 300;
const MOST_GUESSES = 1000;

const isBelow = (n: number, limit: number): boolean => Number.isInteger(n) && n >= 0 && n < limit;

export function checkedShapes(given: unknown, alphabet: Word, operands: number): Shapes {
  const { obstacle } = { ...(given as { obstacle?: unknown }) };
  if (typeof obstacle === 'string') throw new GiveUp(obstacle.slice(0, LONGEST_OBSTACLE));
  try {
    if (isWellFormed(given as Shapes, alphabet, operands)) return given as Shapes;
  } catch {
    // It is not even of the right form.
  }
  throw new GiveUp("its operands or its alphabet are not the theorem's");
}

function isWellFormed(given: Shapes, alphabet: Word, operands: number): boolean {
  const { start, shapes } = given;

  function isTerm({ operand, register, guess, word }: Term, registers: Registers): boolean {
    const isWord = Array.isArray(word) && word.every((symbol: string) => alphabet.includes(symbol));
    if (!isWord || !isBelow(operand, operands)) return false;
    if (register === undefined) return guess === undefined || isBelow(guess, MOST_GUESSES);
    return guess === undefined && isBelow(register, registers.length) && registers[register] === operand;
  }

  function isFact(fact: Fact, registers: Registers): boolean {
    if ('final' in fact) return isTerm(fact.final, registers) && typeof fact.is === 'boolean';
    const [p, q] = fact.same;
    return isTerm(p, registers) && isTerm(q, registers) && p.operand === q.operand;
  }

  /** There is a term for each of the target's registers, and of its operand. */
  function fills(terms: readonly Term[], target: Shape, registers: Registers): boolean {
    if (terms.length !== target.registers.length) return false;
    return terms.every((term, i) => isTerm(term, registers) && term.operand === target.registers[i]);
  }

  function isMove(move: Move, registers: Registers): boolean {
    if (move.reads !== EPSILON && !alphabet.includes(move.reads)) return false;
    if (!isBelow(move.to, shapes.length)) return false;
    return fills(move.registers, shapes[move.to], registers) && move.guard.every((fact) => isFact(fact, registers));
  }

  function isShape({ registers, moves, finalIf }: Shape): boolean {
    const hasGuards = finalIf.every((guard) => guard.every((fact) => isFact(fact, registers)));
    return hasGuards && moves.every((move) => isMove(move, registers));
  }

  const hasSameAlphabet = given.alphabet.toSorted().join() === alphabet.toSorted().join();
  return hasSameAlphabet && fills(start, shapes[0], []) && shapes.every(isShape);
}
