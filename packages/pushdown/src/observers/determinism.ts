/** A PDA is deterministic if no configuration lets two rules apply. */
import { EPSILON } from '@stateproof/kernel';
import { printRule, valid, type Pda, type PdaRule } from '../pda.js';

export interface Conflict {
  readonly rules: readonly [PdaRule, PdaRule];
  readonly message: string;
}

export function isDeterministic(m: Pda): boolean {
  return findConflict(m) === undefined;
}

/** The first two rules that leave one state, can read the same input, and pop what one stack can have on top. */
export function findConflict(m: Pda): Conflict | undefined {
  const leaving = new Map<string, number[]>();
  const { rules } = valid(m);
  for (const [j, [from, read, pop]] of rules.entries()) {
    const earlier = leaving.get(from) ?? [];
    const i = earlier.find((i) => {
      const [, otherRead, otherPop] = rules[i];
      const sameInput = read === otherRead || read === EPSILON || otherRead === EPSILON;
      return sameInput && pop.every((x, depth) => depth >= otherPop.length || x === otherPop[depth]);
    });
    if (i !== undefined) {
      const message = `rules[${i}] ${printRule(rules[i])} and rules[${j}] ${printRule(rules[j])} can both apply.`;
      return { rules: [rules[i], rules[j]], message };
    }
    earlier.push(j);
    leaving.set(from, earlier);
  }
  return undefined;
}
