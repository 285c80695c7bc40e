/** Takes a machine one rule at a time, along every branch, as its family describes a step. */
import {
  aboutKind,
  type Configuration,
  type Core,
  type Machine,
  type Rule,
  type Value,
  type Word,
} from '@stateproof/kernel';

/** @internal */
export interface Steppable extends Machine<Rule> {
  readonly finals: readonly string[];
}

/** @internal */
export interface Stepper {
  readonly m: Steppable;
  readonly hasTape: boolean;
  readonly start: (word?: Word) => Configuration;
  readonly successors: (from: Configuration) => { rule: Rule; next: Configuration }[];
  readonly isAccepting: (last: Configuration) => boolean;
  readonly claimArguments: (configuration: Configuration) => unknown[];
}

/** @internal Nothing, if the kind's family does not say what a step is. */
export function stepperOf(registry: Core, x: Value): Stepper | undefined {
  const { steps } = aboutKind(registry, x.kind);
  if (!steps) return undefined;
  const m = x as Steppable;
  const leaving = new Map<unknown, Rule[]>(m.states.map((state) => [state, []]));
  for (const rule of m.rules) leaving.get(rule[0])?.push(rule);
  return {
    m,
    hasTape: steps.start(m, []).tapes !== undefined,
    start: (word = []) => steps.start(m, word),
    successors: (from) =>
      (leaving.get(from.state) ?? []).flatMap((rule) => {
        const next = steps.after(m, rule, from);
        return next ? [{ rule, next }] : [];
      }),
    isAccepting: (last) => steps.isAccepting?.(m, last) ?? m.finals.includes(last.state),
    claimArguments: steps.claimArguments ?? (({ word, stack = [] }) => [word, stack]),
  };
}
