import { Budget } from '@stateproof/kernel/internal';
import type { Draft } from '../draft.js';

/** Giving up is safe, and keeps long chains of nonterminals from taking quadratic time. */
const MOST_WORK = 2_000_000;

/**
 * For each grammar, a class for each nonterminal, such that the members of a class derive the same words.
 *
 * Put all nonterminals in one class, and split classes until the members of each have the same right sides, read
 * class by class. Members of a class then satisfy the same equations, and so derive the same words.
 * With `needsOneStart`, there is no result once the start symbols are in different classes.
 */
export function classesOf(grammars: readonly Draft[], needsOneStart = false): Map<string, number>[] | undefined {
  // Nonterminals are numbered from 0 up through all the grammars, and terminals from -1 down.
  const terminals = new Map(grammars.flatMap((g) => g.alphabet).map((a, i) => [a, ~i]));
  const bodies: number[][][] = [];
  const numbers = grammars.map((g) => {
    const own = new Map(g.nonterminals.map((name) => [name, bodies.push([]) - 1]));
    const number = (symbol: string): number => (own.get(symbol) ?? terminals.get(symbol)) as number;
    for (const [left, right] of g.rules) bodies[number(left)].push(right.map(number));
    return own;
  });

  const starts = grammars.map((g, side) => numbers[side].get(g.start) as number);
  const size = grammars.reduce((sum, g) => sum + g.rules.length, 1);
  let classOf = bodies.map(() => 0);
  const budget = new Budget(MOST_WORK);
  let count = 1;
  while (budget.left > 0) {
    const old = classOf;
    const classes = new Map<string, number>();
    const shapeOf = (body: number[]): string => body.reduce((shape, x) => `${shape} ${x < 0 ? x : old[x]}`, '|');
    classOf = bodies.map((own, x) => {
      const shapes = own.map(shapeOf).sort();
      const signature = old[x] + shapes.filter((shape, i) => shape !== shapes[i - 1]).join('');
      if (!classes.has(signature)) classes.set(signature, classes.size);
      return classes.get(signature) as number;
    });
    if (needsOneStart && starts.some((x) => classOf[x] !== classOf[starts[0]])) return undefined;
    if (classes.size === count) return numbers.map((own) => new Map([...own].map(([name, x]) => [name, classOf[x]])));
    count = classes.size;
    budget.covers(size);
  }
  return undefined;
}

/** Whether two grammars are the same up to renaming and merging of nonterminals, which proves their languages equal. */
export function haveSameEquations(g: Draft, h: Draft): boolean {
  return classesOf([g, h], true) !== undefined;
}
