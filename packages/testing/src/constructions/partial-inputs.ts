/** A textbook's DFA has a rule for every state and symbol. A construction that takes that for granted is told so. */
import {
  aboutKind,
  StateproofError,
  type AnyTransformer,
  type Core,
  type Machine,
  type Value,
} from '@stateproof/kernel';
import { campaign, type Campaign, type CampaignOptions, type Findings, type Judging } from './campaign.js';
import type { Flaw } from './result-judge.js';

const RANDOM_INPUTS = 60;

export function* failsOnlyOnPartial(
  registry: Core,
  t: AnyTransformer,
  flawIn: Judging<Flaw>,
  options: CampaignOptions,
  failure: NonNullable<Findings<Flaw>['failure']>,
): Campaign<boolean> {
  const isPartial = (x: Value): boolean => {
    const { isRegular, isDeterministic } = aboutKind(registry, x.kind);
    const { states, rules } = x as Machine;
    return isRegular === true && isDeterministic === true && rules?.length < states?.length * x.alphabet.length;
  };
  const hasPartial = (inputs: readonly Value[]): boolean => inputs.slice(0, t.from.length).some(isPartial);
  if (options.inputs || failure.flaw.code === 'stopped' || !hasPartial(failure.inputs)) return false;
  const assumes = (...inputs: Value[]): boolean => !hasPartial(inputs) && options.assumes?.(...inputs) !== false;
  try {
    return (yield* campaign(registry, t, flawIn, { ...options, assumes, count: RANDOM_INPUTS })).failure === undefined;
  } catch (error) {
    // The theorem may be about partial DFAs alone.
    if (error instanceof StateproofError) return false;
    throw error;
  }
}
