/**
 * Proves inclusions between languages that count in any order, such as "more a's than b's".
 *
 * All words of the one grammar are walks of a certain sort. It remains to show that the other derives every such walk.
 * The lemma for each of its nonterminals is that it derives every walk of its own sort. A lemma follows from the others, by
 * induction on the length, if each such walk can be cut into the parts of one of its rules. A finite automaton checks that:
 * it follows all the ways of cutting at once, and begins a part only at a small height, which it can remember.
 */
import type { Dfa } from '@stateproof/finite';
import type { Word } from '@stateproof/kernel';
import type { Budget } from '@stateproof/kernel/internal';
import { bodiesOf, type Draft } from '../draft.js';
import { clipped, EXACT, sumsOf, walksOf, type Walks, type Weights } from './heights.js';

/** A way of cutting: what is left of a rule and, once its first symbol is begun, the height or the DFA's state that goes with that. */
interface Cut {
  readonly rest: Word;
  readonly base?: number;
  readonly state?: string;
}

/** A part begins within `EXACT` of 0 and looks no further than that again, so beyond this all heights are alike. */
const HIGH = 2 * EXACT;
const LONGEST_REST = 8;

/** Both grammars are in proper form. `regular` has the DFAs of those of the second's nonterminals that are known to be regular. */
export function includesByCounting(
  g: Draft,
  h: Draft,
  regular: ReadonlyMap<string, Dfa>,
  weights: Weights,
  budget: Budget,
): boolean {
  budget.spend(5 * g.rules.length);
  const goal = walksOf(g, weights).get(g.start) as Walks;
  const isAnyWalk = goal.totals.size > 2 * EXACT + 2 && goal.lowest === -Infinity && goal.highest === Infinity;
  if (isAnyWalk) return false;
  const bodies = bodiesOf(h);
  const lemmas = walksOf(h, weights);
  for (const name of regular.keys()) lemmas.delete(name);

  /** The ways to go on after `symbol`, which leads from the height `from` to `to`. A cut with no rest is complete. */
  const after = (cut: Cut, symbol: string, from: number, to: number, depth = 0): Cut[] => {
    budget.spend(1);
    const [first, ...rest] = cut.rest;
    if (!bodies.has(first)) return first === symbol ? [{ rest }] : [];
    const m = regular.get(first);
    const lemma = lemmas.get(first);
    if (m) {
      const state = m.rules.find(([source, a]) => source === (cut.state ?? m.start) && a === symbol)?.[2];
      return state === undefined ? [] : [{ rest: cut.rest, state }, ...(m.finals.includes(state) ? [{ rest }] : [])];
    }
    // A nonterminal whose lemma has failed is replaced by its rules, a few times at most.
    if (!lemma) {
      const own =
        depth < 2 ? (bodies.get(first) as Word[]).filter(({ length }) => length + rest.length <= LONGEST_REST) : [];
      return own.flatMap((body) => after({ rest: [...body, ...rest] }, symbol, from, to, depth + 1));
    }
    const { base = from } = cut;
    if (Math.abs(base) > EXACT) return [];
    return [
      ...(passes(lemma, to - base) ? [{ rest: cut.rest, base }] : []),
      ...(endsAt(lemma, to - base) ? [{ rest }] : []),
    ];
  };

  const derivesAll = (name: string, walks: Walks): boolean => {
    const seen = new Map([['', { height: 0, cuts: (bodies.get(name) ?? []).map((rest): Cut => ({ rest })) }]]);
    for (const { height, cuts } of seen.values()) {
      for (const [symbol, weight] of weights) {
        for (const to of sumsOf(height, weight, HIGH)) {
          const next = new Map(
            cuts.flatMap((cut) => after(cut, symbol, height, to)).map((cut) => [JSON.stringify(cut), cut]),
          );
          if (endsAt(walks, to) && ![...next.values()].some(({ rest }) => rest.length === 0)) return false;
          const key = `${to} ${[...next.keys()].sort().join()}`;
          if (passes(walks, to) && !seen.has(key)) seen.set(key, { height: to, cuts: [...next.values()] });
        }
      }
    }
    return true;
  };

  // A lemma that fails is dropped, and those that may have rested on it are checked again.
  for (;;) {
    if (!derivesAll(h.start, goal)) return false;
    const failed = [...lemmas].find(([name, walks]) => !derivesAll(name, walks));
    if (!failed) return true;
    lemmas.delete(failed[0]);
  }
}

const passes = ({ lowest, highest }: Walks, height: number): boolean => lowest <= height && height <= highest;
const endsAt = ({ totals }: Walks, height: number): boolean => totals.has(clipped(height, EXACT));

/** Small weights, with some above 0 and some below. Turning all the signs round would change nothing. */
export function weightsOver(alphabet: Word): Weights[] {
  const most = [0, 0, 3, 2, 1].at(alphabet.length) ?? 0;
  const choices = Array.from({ length: 2 * most + 1 }, (_, i) => i - most);
  const rows = alphabet.reduce<number[][]>(
    (all) => all.flatMap((row) => choices.map((weight) => [...row, weight])),
    [[]],
  );
  const sizeOf = (row: readonly number[]): number => row.reduce((sum, weight) => sum + Math.abs(weight), 0);
  return rows
    .filter((row) => (row.find((weight) => weight !== 0) ?? 0) > 0 && row.some((weight) => weight < 0))
    .filter((row) => ![2, 3].some((factor) => row.every((weight) => weight % factor === 0)))
    .sort((a, b) => sizeOf(a) - sizeOf(b))
    .map((row) => new Map(alphabet.map((symbol, i) => [symbol, row[i]])));
}
