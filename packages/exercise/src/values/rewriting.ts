/**
 * How much of a repair was written by the repair, and not by the student.
 *
 * Each of the two is taken apart into pieces, and the pieces of the repair that the answer does not supply are counted.
 * (a|b)*abb has five pieces: any symbol, a star, a, b and b. (a|b)*ab supplies four of them, and a*b* only half.
 */
import type { Rule, Value, Word } from '@stateproof/kernel';

interface Parts extends Value {
  readonly source?: string;
  readonly nonterminals?: Word;
  readonly rules?: readonly Rule[];
  readonly finals?: Word;
  readonly accept?: Word;
}

/** A symbol or a star of an expression. */
interface Sign {
  readonly text: string;
  readonly weight: number;
}

/** From 0, if the repair only regroups or drops what was there, to 1. */
export function shareWritten(answer: Parts, repair: Parts): number {
  if (answer.rules) return shareOfNewPieces(piecesOf(answer), piecesOf(repair));
  return shareOfNewSigns(signsOf(answer), signsOf(repair));
}

/** A machine's rules and accepting states, or the symbols of a grammar's right sides, each with its left side. */
function piecesOf({ rules = [], nonterminals, finals = [], accept = finals }: Parts): string[] {
  if (!nonterminals) return [...rules, ...accept].map((piece) => JSON.stringify(piece));
  return rules.flatMap(([left, right]) => {
    const symbols = right.length === 0 ? [''] : (right as Word);
    return symbols.map((symbol) => JSON.stringify([[left].flat(), symbol]));
  });
}

/** The order of rules means nothing. */
function shareOfNewPieces(old: readonly string[], pieces: readonly string[]): number {
  const supply = new Map<string, number>();
  for (const piece of old) supply.set(piece, (supply.get(piece) ?? 0) + 1);
  let written = 0;
  for (const piece of pieces) {
    const left = supply.get(piece) ?? 0;
    if (left === 0) written++;
    else supply.set(piece, left - 1);
  }
  return written / Math.max(1, pieces.length);
}

/** "Any symbol" says nothing of a language, so its symbols together weigh as much as one. */
function signsOf({ source = '', alphabet }: Parts): Sign[] {
  return source.split(/[()]/).flatMap((stretch) => {
    const choices = stretch.split('|');
    const isAnySymbol = choices.length === alphabet.length && alphabet.every((symbol) => choices.includes(symbol));
    const texts = [...choices.join('').replaceAll(' ', '')];
    return texts.map((text) => ({ text, weight: isAnySymbol ? 1 / texts.length : 1 }));
  });
}

/** What is kept of an expression is in its old order: it is the heaviest common subsequence. */
function shareOfNewSigns(old: readonly Sign[], signs: readonly Sign[]): number {
  // kept[i] is the most that the first i old signs supply of the signs so far.
  let kept = new Array<number>(old.length + 1).fill(0);
  let total = 0;
  for (const { text, weight } of signs) {
    const next = [0];
    for (const [i, sign] of old.entries()) {
      const ifMatched = sign.text === text ? kept[i] + weight : 0;
      next.push(Math.max(ifMatched, kept[i + 1], next[i]));
    }
    kept = next;
    total += weight;
  }
  return (total - kept[old.length]) / total;
}
