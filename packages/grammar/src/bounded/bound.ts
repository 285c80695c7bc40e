/**
 * Finds words w₁, …, wₖ such that a grammar's language may lie within w₁* … wₖ*. The caller checks that it does.
 *
 * In a bounded language, all the words u with X ⇒* uXv are powers of one word, and so are all the words v (Ginsburg and
 * Spanier). A derivation from X pumps those two for a while, and then leaves the recursion by some rule.
 */
import type { Word } from '@stateproof/kernel';
import { shortestWord, shortestYields } from '../cheapest.js';
import { bodiesOf, symbolsUnder, type Draft } from '../draft.js';
import { components } from '../graph.js';

const MOST_WORDS = 12;
const MOST_NONTERMINALS = 200;
const LONGEST_PUMP = 2000;

type Context = readonly [left: Word, right: Word];

const isSame = (u: Word, v: Word): boolean => u.length === v.length && u.every((symbol, i) => symbol === v[i]);

/** @internal The shortest word of which `word` is a power. */
export function rootOf(word: Word): Word {
  const isPeriod = (n: number): boolean => word.length % n === 0 && word.every((symbol, i) => symbol === word[i % n]);
  return word.slice(0, word.findIndex((_, i) => isPeriod(i + 1)) + 1);
}

/** @internal A bound for words of the first bound followed by words of the next, and so on. */
export const inARow = (...bounds: readonly (readonly Word[])[]): Word[] =>
  bounds.flat().filter((word, i, all) => word.length > 0 && (i === 0 || !isSame(word, all[i - 1])));

/** @internal A bound for the words of both: a shortest list that has each of the two as a subsequence. */
export function eitherOf(a: readonly Word[], b: readonly Word[]): Word[] {
  let row = Array.from({ length: b.length + 1 }, (_, j) => b.slice(0, j));
  a.forEach((word, i) => {
    const next = [a.slice(0, i + 1)];
    b.forEach((other, j) => {
      const left = next[j];
      const up = row[j + 1];
      if (isSame(word, other)) next.push([...row[j], word]);
      else if (up.length < left.length) next.push([...up, word]);
      else next.push([...left, other]);
    });
    row = next;
  });
  return row[b.length];
}

/** `g` has no useless nonterminals. */
export function likelyBound(g: Draft): Word[] | undefined {
  if (g.nonterminals.length > MOST_NONTERMINALS) return undefined;
  const bodies = bodiesOf(g);
  const under = symbolsUnder(g);
  const yields = shortestYields(g);
  if ([...yields.values()].some(({ cost }) => cost > LONGEST_PUMP)) return undefined;
  const component = components(g.nonterminals, (symbol) => under.get(symbol) ?? []);
  const wordOf = (form: Word): Word => shortestWord(form, yields, Infinity);

  /** The steps Y ⇒* uZv, by one rule, that stay within the recursion of Y. */
  const stepsFrom = (name: string): (readonly [to: string, around: Context])[] =>
    (bodies.get(name) ?? []).flatMap((body) =>
      body.flatMap((to, i) =>
        component.get(to) === component.get(name)
          ? [[to, [wordOf(body.slice(0, i)), wordOf(body.slice(i + 1))]] as const]
          : [],
      ),
    );
  const steps = new Map(g.nonterminals.map((name) => [name, stepsFrom(name)]));
  const nested = (...contexts: Context[]): Context => [
    contexts.flatMap(([left]) => left),
    contexts.toReversed().flatMap(([, right]) => right),
  ];
  const paths = new Map<string, Map<string, Context>>();
  /** For each Y in the recursion of X, some u and v with X ⇒* uYv. */
  const pathsFrom = (name: string): Map<string, Context> => {
    const found = paths.get(name) ?? new Map<string, Context>([[name, [[], []]]]);
    if (paths.has(name)) return found;
    for (const [from, path] of found)
      for (const [to, around] of steps.get(from) ?? []) if (!found.has(to)) found.set(to, nested(path, around));
    return paths.set(name, found) && found;
  };

  const bounds = new Map<string, Word[] | undefined>(g.alphabet.map((symbol) => [symbol, [[symbol]]]));
  const boundOf = (name: string): Word[] | undefined => {
    if (!bounds.has(name)) bounds.set(name, find(name));
    return bounds.get(name);
  };
  const find = (name: string): Word[] | undefined => {
    const inside = pathsFrom(name);
    const loops = [...inside].flatMap(([from, path]) =>
      (steps.get(from) ?? []).map(([to, around]) => nested(path, around, pathsFrom(to).get(name) as Context)),
    );
    const [lefts, rights] = [0, 1].map((side) =>
      inARow(
        loops
          .map((loop) => loop[side])
          .filter(({ length }) => length > 0)
          .map(rootOf),
      ),
    );
    if (lefts.length > 1 || rights.length > 1) return undefined;
    let middle: Word[] = [];
    for (const [from, [u, v]] of inside) {
      // On the way to another nonterminal, the last copy of each pumped word may be left unfinished.
      const begun = u.slice(0, u.length % (lefts.at(0)?.length ?? 1));
      const ended = v.slice(0, v.length % (rights.at(0)?.length ?? 1));
      for (const body of bodies.get(from) ?? []) {
        if (body.some((symbol) => inside.has(symbol))) continue;
        const parts = [...begun, ...body, ...ended].map(boundOf);
        if (!parts.every((part) => part !== undefined)) return undefined;
        const exit = inARow(lefts, ...parts, rights);
        if (exit.length > MOST_WORDS) return undefined;
        middle = eitherOf(middle, exit);
        if (middle.length > MOST_WORDS) return undefined;
      }
    }
    return middle;
  };
  return boundOf(g.start);
}
