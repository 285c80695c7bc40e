/** Tests a decision procedure against one that is known to be right. */
import {
  plural,
  quote,
  StateproofError,
  unlessTooLarge,
  type AnyObserver,
  type Check,
  type Core,
  type Value,
} from '@stateproof/kernel';
import {
  campaign,
  conduct,
  flawOf,
  type Campaign,
  type CampaignOptions,
  type Judging,
  type Outcome,
} from './campaign.js';
import { describeFailure, howToReplay } from './describe-failure.js';
import { printAnswer } from './print-value.js';
import { trusted } from './trusted.js';

export interface ObserverOptions<Inputs extends readonly unknown[] = readonly Value[]> extends CampaignOptions<Inputs> {
  readonly reference: AnyObserver | ((...operands: Inputs) => unknown);
}

interface Flaw {
  readonly code?: 'throws' | 'stopped' | 'answer';
  readonly expected: unknown;
  readonly actual?: unknown;
  readonly error?: string;
}

export interface ObserverCheck extends Check {
  readonly method: 'reference';
  readonly failure?: Flaw & { readonly inputs: readonly Value[] };
  readonly tested: number;
}

export function checkObserver(registry: Core, o: AnyObserver, options: ObserverOptions): ObserverCheck {
  return conduct(observerCampaign(registry, o, options), o.run);
}

/** @internal */
export function* observerCampaign(registry: Core, o: AnyObserver, options: ObserverOptions): Campaign<ObserverCheck> {
  if (typeof o?.run !== 'function')
    throw new StateproofError(`Expected an observer from defineObserver, but got ${quote(o)}.`);
  const reference = typeof options?.reference === 'function' ? options.reference : options?.reference?.run;
  if (!reference)
    throw new StateproofError(`Checking ${o.name} needs a reference: a function that gives the right answer.`);
  const answers = new Set<string>();
  const flawIn = (inputs: readonly Value[], outcome: Outcome): Flaw | undefined => {
    const expected = reference(...(inputs as never));
    if (answers.size < 2) answers.add(printAnswer(expected));
    if ('error' in outcome) return { expected, ...flawOf(outcome) };
    return printAnswer(outcome.result) === printAnswer(expected)
      ? undefined
      : { code: 'answer', expected, actual: outcome.result };
  };
  const judge: Judging<Flaw> = (inputs, outcome, isLong) =>
    isLong ? unlessTooLarge(() => flawIn(inputs, outcome)) : flawIn(inputs, outcome);

  const { failure, tested, coverage, chains = '', seed } = yield* campaign(trusted(registry), o, judge, options);
  if (!failure && answers.size < 2 && !options.inputs) {
    const message =
      `Undecided: the right answer was ${[...answers][0]} on all ${plural(tested, 'input')}, so a constant would pass. ` +
      'Give the alphabet that the question is about, or inputs with each answer.';
    return { status: 'undecided', method: 'reference', seed, message, tested };
  }
  if (!failure)
    return {
      status: 'passed',
      method: 'reference',
      seed,
      message: `${o.name} agrees with its reference on ${coverage}${chains}. This is a test, not a proof.`,
      tested,
    };
  const found = { method: 'reference', failure: { inputs: failure.inputs, ...failure.flaw } } as const;
  const message = [...describeFailure(o.name, found), howToReplay(seed)].join('\n');
  return { status: 'refuted', seed, message, ...found, tested };
}
