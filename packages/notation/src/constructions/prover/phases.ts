/**
 * The order in which a case's transducer does its work. In each phase it reads a constant of the pattern, or makes up
 * some variables that are tied together.
 *
 * The variables of the pattern must come in its order, since they are the input. The others read nothing, so any time and
 * either direction gives the same relation. A variant says which to take.
 */
import type { Word } from '@stateproof/kernel';
import type { Stretch, Use } from '../../language/regular/patterns.js';
import type { Case, Tie } from './cases.js';
import { cannotFollow } from './give-up.js';

/** Choices that do not change the relation, but only when and where its words are written. */
export interface Variant {
  /** Whether a constant, or a variable that is not read, goes with its neighbour on the left or on the right. */
  readonly side: 'left' | 'right';
  /** When the variables that are not read are made up. */
  readonly time: 'in turn' | 'first' | 'last';
  /** Those of them that are made up from right to left. */
  readonly backwards: Word;
}

export interface TiedVariables {
  readonly names: Word;
  readonly ties: readonly Tie[];
}

export type Phase = { readonly word: Word } | TiedVariables;

export const usesIn = (stretches: readonly Stretch[]): Use[] => stretches.filter((stretch) => 'variable' in stretch);

export function unreadIn({ pattern, ranges }: Case): string[] {
  const read = usesIn(pattern).map(({ variable }) => variable);
  return [...ranges.keys()].filter((name) => !read.includes(name));
}

/** Whether the variable is made up from right to left, as w must be if the input is w^R. */
export function isLeftward(name: string, c: Case, variant: Variant): boolean {
  const read = usesIn(c.pattern).find(({ variable }) => variable === name);
  return read ? read.isReversed === true : variant.backwards.includes(name);
}

/** Whether the word of this use grows at its left end. Two reversals cancel. */
export function growsBackward(use: Use, c: Case, variant: Variant): boolean {
  return isLeftward(use.variable, c, variant) !== (use.isReversed === true);
}

export function phasesOf(c: Case, variant: Variant): Phase[] {
  const placed = new Set<string>();
  const phaseFor = (name: string): Phase => place(name, c.ties, placed);
  const phases = c.pattern.map((stretch) => ('word' in stretch ? stretch : phaseFor(stretch.variable)));

  /** A variable that is not read is best made up next to its neighbour in a chain, so that one run can pass through both. */
  function placeBesideNeighbours(chain: readonly Use[]): void {
    const uses = variant.side === 'left' ? chain : chain.toReversed();
    for (const [i, use] of uses.entries()) {
      if (placed.has(use.variable)) continue;
      const candidates = [...uses.slice(0, i).reverse(), ...uses.slice(i + 1)];
      const neighbour = candidates.find(({ variable }) => placed.has(variable));
      if (!neighbour) continue;
      const isRightOfNeighbour = chain.indexOf(use) > chain.indexOf(neighbour);
      const comesLater = growsBackward(neighbour, c, variant) ? !isRightOfNeighbour : isRightOfNeighbour;
      const at = phases.findIndex((phase) => 'names' in phase && phase.names.includes(neighbour.variable));
      phases.splice(comesLater ? at + 1 : at, 0, phaseFor(use.variable));
    }
  }

  if (variant.time === 'in turn') {
    for (const { stretches } of c.chains) placeBesideNeighbours(usesIn(stretches));
  }
  const rest: Phase[] = [];
  for (const name of c.ranges.keys()) {
    if (!placed.has(name)) rest.push(phaseFor(name));
  }
  return variant.time === 'first' ? [...rest, ...phases] : [...phases, ...rest];
}

/** The variable, with all that are tied to it. The ties must form a tree, and no variable may have been placed before. */
function place(leader: string, allTies: readonly Tie[], placed: Set<string>): TiedVariables {
  const names = [leader];
  const ties: Tie[] = [];
  const unused = new Set(allTies);
  for (const name of names) {
    if (placed.has(name)) cannotFollow(`a second use of ${name}, or of its length,`);
    placed.add(name);
    for (const tie of unused) {
      const parent = tie.sides.find(({ variable }) => variable === name);
      if (!parent) continue;
      unused.delete(tie);
      // The side with the positive factor moves first, and that must be the parent.
      ties.push(parent.factor > 0 ? tie : negated(tie));
      const children = tie.sides.filter((side) => side !== parent);
      names.push(...children.map(({ variable }) => variable));
    }
  }
  const countsOneSymbol = ties.some(({ sides }) => sides.some(({ symbol }) => symbol !== undefined));
  const isOnePlainEquality = ties.length === 1 && isPlainEquality(ties[0]);
  if (countsOneSymbol && !isOnePlainEquality) cannotFollow(`the counts of ${names.join(' and ')}`);
  return { names, ties };
}

function negated({ constant, sides }: Tie): Tie {
  return { constant: -constant, sides: sides.map((side) => ({ ...side, factor: -side.factor })) };
}

function isPlainEquality({ constant, sides }: Tie): boolean {
  return constant === 0 && sides.every(({ factor }) => Math.abs(factor) === 1);
}

/**
 * A tie's balance is its constant plus its sides so far, and it must end at 0. To keep the balances few, tied variables
 * move in step. These are the balances after the variable gains a symbol. There are none if it is not that variable's turn.
 */
export function balancesAfter(
  ties: readonly Tie[],
  balances: readonly number[],
  name: string,
  symbol: string,
): number[] | undefined {
  const next = ties.map((tie, i) => balanceAfter(tie, balances[i], name, symbol));
  return next.every((balance) => balance !== undefined) ? next : undefined;
}

function balanceAfter({ sides }: Tie, balance: number, name: string, symbol: string): number | undefined {
  const side = sides.find(({ variable }) => variable === name);
  if (!side) return balance;
  const isCounted = side.symbol === undefined || side.symbol === symbol;
  // What is not counted is made up while the tie is even.
  if (!isCounted) return balance === 0 ? 0 : undefined;
  const isItsTurn = side.factor > 0 ? balance <= 0 : balance > 0;
  return isItsTurn ? balance + side.factor : undefined;
}
