/**
 * Decides a proof for all p, or for all i < j, given its failures as relations of Presburger arithmetic.
 *
 * The relations are exact, so a proof with no failure is proved. Emptiness, the least member of a relation and whether it is
 * finite can all be read from its automaton. If the automata outgrow their budget, the proof is tested instead.
 */
import type { Arithmetic, Linear, Relation } from '@stateproof/grammar';

/** One way to fail. */
export interface Way {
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

/** For a claim about every case from `from` on, the least failure. */
export function decideEveryCase(z: Arithmetic, { groups }: Failures, from: number): Decision {
  let least: number[] | undefined;
  for (const { relation, numbers } of groups.flat()) {
    const failure = z.least(relation, numbers);
    if (failure && (!least || comesBefore(failure, least))) least = failure;
  }
  return least ? { failure: least } : { from };
}

/** As in a dictionary. */
function comesBefore(first: readonly number[], second: readonly number[]): boolean {
  for (let i = 0; i < first.length && i < second.length; i++) {
    if (first[i] !== second[i]) return first[i] < second[i];
  }
  return first.length < second.length;
}

/** A claim about all large cases is false just if infinitely many fail. The failure that is given has a cause that recurs. */
export function decideLargeCases(z: Arithmetic, { variable, groups }: Failures, first: number): Decision {
  let from = first;
  const recurring: Way[][] = [];
  for (const ways of groups) {
    const failing = z.or(...ways.map(({ relation, others }) => z.exists(others, relation)));
    const endOfFailures = z.bound(failing, variable);
    if (endOfFailures !== undefined) {
      from = Math.max(from, endOfFailures);
      continue;
    }
    // If every case fails from some point on, the failure is shown there.
    const endOfPasses = z.bound(z.not(failing), variable);
    const isLate = z.atLeast(variable, endOfPasses ?? first);
    recurring.push(ways.map((way) => ({ ...way, relation: z.and(way.relation, isLate) })));
  }
  return decideEveryCase(z, { variable, groups: recurring }, from);
}
