/**
 * Says "the proof fails here" in Presburger arithmetic.
 *
 * The word is a row of powers, such as a^p b^p. A cut lies in one of them, after some number of copies and some offset into
 * the next. Once each cut's power and offset are chosen, the pumped word is a row of powers again, with linear exponents.
 * With both cuts among the a's, after s and t copies, pumping twice gives a^(p + t − s) b^p. For { a^n b^n }, that is a
 * failure if s < t ≤ p and p + t − s = p, which no numbers satisfy.
 *
 * Every split is one of these choices, with some numbers of copies, so no failure is left out. For powers with k symbols in
 * all there are O(k²) choices for the regular lemma, and O(k⁴) for the context-free one. Where an exponent is not linear,
 * or a pump is not a small constant, `notLinear` ends the attempt.
 */
import { Linear, type Arithmetic, type Countable, type Power, type Relation } from '@stateproof/grammar';
import { notLinear, tidied, Translation } from '../language/linear.js';
import type { Failures, Way } from './decide.js';
import type { Lemma } from './lemmas.js';
import type { CheckedFoolingSet, CheckedPumping, Formula } from './proof.js';

/** For which values of its variables a row of powers is in L. */
type Has = Countable['has'];
type Row = readonly Power[];

interface Cut {
  /** The index of the power in which it lies. */
  readonly power: number;
  /** How many whole copies of that power's word come before it. */
  readonly copies: Linear;
  /** How many symbols of the next copy come before it. */
  readonly offset: number;
}

const MOST_TIMES = 6;

/** The pairs that the suffix does not tell apart. */
export function foolingFailures(z: Arithmetic, has: Has, { prefix, suffix, from }: CheckedFoolingSet): Failures {
  const i = z.variable();
  const j = z.variable();
  function justOneIsInL(first: Row, second: Row): Relation {
    const a = has(tidied(first));
    const b = has(tidied(second));
    return z.or(z.and(a, z.not(b)), z.and(z.not(a), b));
  }
  const areToldApart = withRow(z, suffix, { i, j }, (end) =>
    withRow(z, prefix, { n: i }, (u) =>
      withRow(z, prefix, { n: j }, (v) => justOneIsInL([...u, ...end], [...v, ...end])),
    ),
  );
  const relation = z.and(z.atLeast(i, from), z.atLeast(j, i.plus(1)), z.not(areToldApart));
  return { variable: i, groups: [[{ relation, others: [j], numbers: [j, i] }]] };
}

/** The values of p for which the word itself is at fault, and the splits that no pump takes out of the language. */
export function pumpingFailures(
  z: Arithmetic,
  has: Has,
  { word, pumps, from }: CheckedPumping,
  lemma: Lemma,
): Failures {
  const times = pumps.constants?.every((n) => n <= MOST_TIMES) ? pumps.constants : notLinear();
  const p = z.variable();
  const isFit = withRow(z, word, { p }, (row) => z.and(z.atLeast(lengthOf(row), p), has(row)));
  const unfit: Way = { relation: z.and(z.atLeast(p, from), z.not(isFit)), others: [], numbers: [p] };

  const row = soleRowOf(z, word, p);
  const copiesBeforeCut = lemma.parts.slice(1).map(() => z.variable());

  /** What the lemma asks of the latest cut, given the places of all so far. */
  function withLatestCut(facts: Relation, places: readonly Linear[]): Relation {
    const latest = places[places.length - 1];
    const previous = places.at(-2);
    const inOrder = previous ? z.and(facts, z.atMost(previous, latest)) : facts;
    const windowStart = lemma.windowStartsAt === 'word' ? 0 : places[0];
    return z.and(inOrder, z.atMost(latest.minus(windowStart), p));
  }

  /** Something is pumped, and every pump stays in L. */
  function staysInL(facts: Relation, cuts: readonly Cut[], places: readonly Linear[]): Relation {
    let relation = z.and(facts, z.atLeast(sizePumpedBy(places), 1));
    for (const n of times) {
      if (!z.isEmpty(relation)) relation = z.and(relation, has(pumpedRow(row, cuts, n)));
    }
    return relation;
  }

  /** The ways to fail that begin with these cuts, of which the facts hold. Each choice of powers and offsets is one. */
  function* waysWith(cuts: readonly Cut[], facts: Relation): Generator<Way> {
    if (z.isEmpty(facts)) return;
    const places = cuts.map((cut) => placeOf(cut, row));
    if (cuts.length === copiesBeforeCut.length) {
      const relation = staysInL(facts, cuts, places);
      if (!z.isEmpty(relation)) yield { relation, others: copiesBeforeCut, numbers: [p, ...places] };
      return;
    }
    for (let power = cuts.at(-1)?.power ?? 0; power < row.length; power++) {
      for (let offset = 0; offset < row[power].word.length; offset++) {
        const cut: Cut = { power, copies: copiesBeforeCut[cuts.length], offset };
        const isInPower = z.and(facts, liesInItsPower(z, cut, row));
        yield* waysWith([...cuts, cut], withLatestCut(isInPower, [...places, placeOf(cut, row)]));
      }
    }
  }

  const splits = [...waysWith([], z.and(z.atLeast(p, from), isFit))];
  return { variable: p, groups: [[unfit], splits] };
}

/** The formula has a word when its variables have these values, and that word satisfies `holds`. */
function withRow(
  z: Arithmetic,
  { pattern }: Formula,
  variables: Record<string, Linear>,
  holds: (row: Power[]) => Relation,
): Relation {
  const translation = new Translation(z, { scope: { where: {} }, values: new Map() });
  for (const [name, value] of Object.entries(variables)) translation.variables.set(name, value);
  return translation.powers(pattern ?? notLinear(), holds);
}

/** The word's row. It must be the same for every p, with no other variable in its exponents. */
function soleRowOf(z: Arithmetic, word: Formula, p: Linear): Row {
  const rows: Row[] = [];
  withRow(z, word, { p }, (row) => {
    rows.push(row);
    return z.and();
  });
  const hasOnlyP = ({ exponent }: Power): boolean => exponent.variables.every((id) => p.variables.includes(id));
  return rows.length === 1 && rows[0].every(hasOnlyP) ? rows[0] : notLinear();
}

function lengthOf(row: Row): Linear {
  return Linear.sum(row.map(({ word, exponent }) => exponent.times(word.length)));
}

/** How many symbols come before the cut. */
function placeOf({ power, copies, offset }: Cut, row: Row): Linear {
  const inEarlierPowers = lengthOf(row.slice(0, power));
  return inEarlierPowers.plus(copies.times(row[power].word.length)).plus(offset);
}

/** A cut at the end of a power counts as one at the start of the next, if there is one. */
function liesInItsPower(z: Arithmetic, { power, copies, offset }: Cut, row: Row): Relation {
  const mayBeAtEnd = offset === 0 && power === row.length - 1;
  return z.atMost(mayBeAtEnd ? copies : copies.plus(1), row[power].exponent);
}

/** That is |y|, or |vy|. */
function sizePumpedBy(places: readonly Linear[]): Linear {
  let size = Linear.of(0);
  for (let i = 0; i < places.length; i += 2) size = size.plus(places[i + 1].minus(places[i]));
  return size;
}

const startOf = (power: number): Cut => ({ power, copies: Linear.of(0), offset: 0 });
const endOf = (power: number, row: Row): Cut => ({ power, copies: row[power].exponent, offset: 0 });

function pumpedRow(row: Row, cuts: readonly Cut[], times: number): Power[] {
  const ends = [startOf(0), ...cuts, endOf(row.length - 1, row)];
  const pumped: Power[] = [];
  for (let part = 0; part <= cuts.length; part++) {
    const powers = between(ends[part], ends[part + 1], row);
    const isPumped = part % 2 === 1;
    for (let copy = 0; copy < (isPumped ? times : 1); copy++) pumped.push(...powers);
  }
  return tidied(pumped);
}

/** The part of the row from one cut to another. */
function between(first: Cut, second: Cut, row: Row): Power[] {
  if (first.power < second.power)
    return [...between(first, endOf(first.power, row), row), ...between(startOf(first.power + 1), second, row)];
  // From its second symbol on, (abc)^n is a power of bca, and then a bit more.
  const { word } = row[first.power];
  const turned = [...word.slice(first.offset), ...word.slice(0, first.offset)];
  const borrowed = second.offset < first.offset ? 1 : 0;
  const symbolsLeft = second.offset + borrowed * word.length - first.offset;
  return [
    { word: turned, exponent: second.copies.minus(first.copies).minus(borrowed) },
    { word: turned.slice(0, symbolsLeft), exponent: Linear.of(1) },
  ];
}
