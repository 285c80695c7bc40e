/**
 * Decides a proof for all p, or for all i < j, by saying "it fails here" in Presburger arithmetic.
 *
 * The word is a row of powers. A cut lies in one of them, after some number of copies and some offset into the next.
 * Once each cut's power and offset are chosen, the pumped word is a row of powers again, with linear exponents.
 */
import { Linear, type Arithmetic, type Countable, type Power, type Relation } from '@stateproof/grammar';
import { notLinear, tidied, Translation } from '../linear.js';
import type { Formula, Pumps } from './proof.js';

type Has = Countable['has'];

interface Cut {
  readonly power: number;
  readonly copies: Linear;
  readonly offset: number;
}

const MOST_TIMES = 6;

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

/** The least j, and then i, that the suffix does not tell apart. It is empty if there are none. */
export function leastFooled(z: Arithmetic, has: Has, prefix: Formula, suffix: Formula, from: number): number[] {
  const [i, j] = [z.variable(), z.variable()];
  const isTold = rowOf(z, suffix, { i, j }, (end) =>
    rowOf(z, prefix, { n: i }, (first) =>
      rowOf(z, prefix, { n: j }, (second) => {
        const [a, b] = [first, second].map((start) => has(tidied([...start, ...end])));
        return z.or(z.and(a, z.not(b)), z.and(z.not(a), b));
      }),
    ),
  );
  return z.least(z.and(z.atLeast(i, from), z.atLeast(j, i.plus(1)), z.not(isTold)), [j, i]) ?? [];
}

/** The least p that fails and then, unless the word itself is at fault, the places of the cuts. It is empty if none fails. */
export function leastPumpable(
  z: Arithmetic,
  has: Has,
  word: Formula,
  pumps: Pumps,
  parts: number,
  from: number,
): number[] {
  const times = pumps.constants?.every((n) => n <= MOST_TIMES) ? pumps.constants : notLinear();
  const p = z.variable();
  const isFit = rowOf(z, word, { p }, (row) => z.and(z.atLeast(lengthOf(row), p), has(row)));
  const failures = [z.least(z.and(z.atLeast(p, from), z.not(isFit)), [p])];

  // Each choice of powers and offsets is a case. The least failure of each is noted, where the word has that row.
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
      failures.push(z.least(times.reduce(stays, z.and(facts, z.atLeast(pumped, 1))), [p, ...places]));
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
  const order = (a: number[], b: number[]): number => a.map((n, i) => n - (b[i] ?? -1)).find((d) => d !== 0) ?? 0;
  return (
    failures
      .filter((failure) => failure !== undefined)
      .sort(order)
      .at(0) ?? []
  );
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
