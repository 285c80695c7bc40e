/**
 * Decides a proof for all p, or for all i < j, by saying "it fails here" in Presburger arithmetic.
 *
 * The word is a row of powers. A cut lies in one of them, after some number of copies and some offset into the next.
 * Once each cut's power and offset are chosen, the pumped word is a row of powers again, with linear exponents.
 */
import { Linear, type Arithmetic, type Countable, type Power, type Relation } from '@stateproof/grammar';
import { notLinear, tidied, Translation } from '../language/linear.js';
import type { Formula, Pumps } from './proof.js';

type Has = Countable['has'];

interface Cut {
  readonly power: number;
  readonly copies: Linear;
  readonly offset: number;
}

/** One way to fail. */
interface Way {
  readonly relation: Relation;
  /** The relation's variables, other than p or i. */
  readonly others: readonly Linear[];
  /** The numbers that describe such a failure: j and i, or else p and the places of the cuts, if a split is at fault. */
  readonly numbers: readonly Linear[];
}

/** All failures of a proof, in groups that have one cause each. */
export interface Failures {
  /** p or i, which `from` bounds. */
  readonly variable: Linear;
  readonly groups: readonly (readonly Way[])[];
}

/** The proof holds from here on, or it fails at these numbers. */
export type Decision = { readonly from: number } | { readonly failure: readonly number[] };

const MOST_TIMES = 6;

const inOrder = (a: number[], b: number[]): number => a.map((n, i) => n - (b[i] ?? -1)).find((d) => d !== 0) ?? 0;

/** For a claim about every case from `from` on, the least failure. */
export function decideEveryCase(z: Arithmetic, { groups }: Failures, from: number): Decision {
  const least = groups.flat().map(({ relation, numbers }) => z.least(relation, numbers));
  const [failure] = least.filter((numbers) => numbers !== undefined).sort(inOrder);
  return failure ? { failure } : { from };
}

/** A claim about all large cases is false just if infinitely many fail. The failure that is given has a cause that recurs. */
export function decideLargeCases(z: Arithmetic, { variable, groups }: Failures, first: number): Decision {
  let from = first;
  const recurring: Way[][] = [];
  for (const ways of groups) {
    const failing = z.or(...ways.map(({ relation, others }) => z.exists(others, relation)));
    const end = z.bound(failing, variable);
    if (end !== undefined) {
      from = Math.max(from, end);
      continue;
    }
    // If every case fails from some point on, the failure is shown there.
    const isLate = z.atLeast(variable, z.bound(z.not(failing), variable) ?? first);
    recurring.push(ways.map((way) => ({ ...way, relation: z.and(way.relation, isLate) })));
  }
  return decideEveryCase(z, { variable, groups: recurring }, from);
}

/** The formula has a word when its variables have these values, and that word satisfies `then`. */
function rowOf(
  z: Arithmetic,
  { pattern }: Formula,
  variables: Record<string, Linear>,
  then: (row: Power[]) => Relation,
): Relation {
  const translation = new Translation(z, { scope: { where: {} }, values: new Map() });
  for (const [name, value] of Object.entries(variables)) translation.variables.set(name, value);
  return translation.powers(pattern ?? notLinear(), then);
}

const lengthOf = (row: readonly Power[]): Linear =>
  Linear.sum(row.map(({ word, exponent }) => exponent.times(word.length)));

/** The pairs that the suffix does not tell apart. */
export function foolingFailures(z: Arithmetic, has: Has, prefix: Formula, suffix: Formula, from: number): Failures {
  const i = z.variable();
  const j = z.variable();
  const isTold = rowOf(z, suffix, { i, j }, (end) =>
    rowOf(z, prefix, { n: i }, (first) =>
      rowOf(z, prefix, { n: j }, (second) => {
        const [a, b] = [first, second].map((start) => has(tidied([...start, ...end])));
        return z.or(z.and(a, z.not(b)), z.and(z.not(a), b));
      }),
    ),
  );
  const relation = z.and(z.atLeast(i, from), z.atLeast(j, i.plus(1)), z.not(isTold));
  return { variable: i, groups: [[{ relation, others: [j], numbers: [j, i] }]] };
}

/** The values of p for which the word itself is at fault, and the splits that no pump takes out of the language. */
export function pumpingFailures(
  z: Arithmetic,
  has: Has,
  word: Formula,
  pumps: Pumps,
  parts: number,
  from: number,
): Failures {
  const times = pumps.constants?.every((n) => n <= MOST_TIMES) ? pumps.constants : notLinear();
  const p = z.variable();
  const isFit = rowOf(z, word, { p }, (row) => z.and(z.atLeast(lengthOf(row), p), has(row)));
  const unfit: Way = { relation: z.and(z.atLeast(p, from), z.not(isFit)), others: [], numbers: [p] };
  const splits: Way[] = [];

  // Each choice of powers and offsets is a way to fail, where the word has that row.
  const rows: Power[][] = [];
  rowOf(z, word, { p }, (row) => (rows.push(row), z.and()));
  const isPlain =
    rows.length === 1 && rows[0].every(({ exponent }) => exponent.variables.every((id) => id === p.variables[0]));
  const [row] = isPlain ? rows : notLinear();
  const copies = Array.from({ length: parts - 1 }, () => z.variable());
  const choose = (cuts: readonly Cut[], facts: Relation): void => {
    const places = cuts.map(({ power, copies, offset }) =>
      lengthOf(row.slice(0, power)).plus(copies.times(row[power].word.length)).plus(offset),
    );
    if (cuts.length > 1) facts = z.and(facts, z.atMost(places[cuts.length - 2], places[cuts.length - 1]));
    if (cuts.length > 0) facts = z.and(facts, z.atMost(places[cuts.length - 1].minus(parts === 3 ? 0 : places[0]), p));
    if (z.isEmpty(facts)) return;
    if (cuts.length === copies.length) {
      const pumped = places[1].minus(places[0]).plus(parts === 3 ? 0 : places[3].minus(places[2]));
      const stays = (all: Relation, n: number): Relation =>
        z.isEmpty(all) ? all : z.and(all, has(pumpedRow(row, cuts, n)));
      const relation = times.reduce(stays, z.and(facts, z.atLeast(pumped, 1)));
      if (!z.isEmpty(relation)) splits.push({ relation, others: copies, numbers: [p, ...places] });
      return;
    }
    const own = copies[cuts.length];
    for (let power = cuts.at(-1)?.power ?? 0; power < row.length; power++) {
      for (let offset = 0; offset < row[power].word.length; offset++) {
        // A cut at the end of a power is at the start of the next, if there is one.
        const isWithin = z.atMost(own.plus(Number(offset > 0 || power < row.length - 1)), row[power].exponent);
        choose([...cuts, { power, copies: own, offset }], z.and(facts, isWithin));
      }
    }
  };
  choose([], z.and(z.atLeast(p, from), isFit));
  return { variable: p, groups: [[unfit], splits] };
}

function pumpedRow(row: readonly Power[], cuts: readonly Cut[], times: number): Power[] {
  const endOf = (power: number): Cut => ({ power, copies: row[power].exponent, offset: 0 });
  const startOf = (power: number): Cut => ({ power, copies: Linear.of(0), offset: 0 });
  const between = (a: Cut, b: Cut): Power[] => {
    if (a.power < b.power) return [...between(a, endOf(a.power)), ...between(startOf(a.power + 1), b)];
    // Read from a's offset, the power is one of the word turned round to start there.
    const { word } = row[a.power];
    const turned = [...word.slice(a.offset), ...word.slice(0, a.offset)];
    return [
      { word: turned, exponent: b.copies.minus(a.copies).minus(Number(b.offset < a.offset)) },
      { word: turned.slice(0, (b.offset - a.offset + word.length) % word.length), exponent: Linear.of(1) },
    ];
  };
  const pieces = [startOf(0), ...cuts].map((cut, i) => between(cut, cuts.at(i) ?? endOf(row.length - 1)));
  return tidied(
    pieces.flatMap((piece, i) =>
      Array<Power[]>(i % 2 === 1 ? times : 1)
        .fill(piece)
        .flat(),
    ),
  );
}
