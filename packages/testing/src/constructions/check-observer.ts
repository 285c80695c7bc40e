/** Tests a decision procedure against one that is known to be right. */
import {
  plural,
  quote,
  StateproofError,
  type AnyObserver,
  type Check,
  type Core,
  type Value,
} from '@stateproof/kernel';
import { campaign, conduct, type Campaign, type CampaignOptions, type Outcome } from './campaign.js';
import { printInputs } from './print-value.js';
import { trusted } from './trusted.js';

export interface ObserverOptions<Inputs extends readonly unknown[] = readonly Value[]> extends CampaignOptions<Inputs> {
  readonly reference: AnyObserver | ((...operands: Inputs) => unknown);
}

interface Flaw {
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

export function* observerCampaign(registry: Core, o: AnyObserver, options: ObserverOptions): Campaign<ObserverCheck> {
  if (typeof o?.run !== 'function')
    throw new StateproofError(`Expected an observer from defineObserver, but got ${quote(o)}.`);
  const reference = typeof options?.reference === 'function' ? options.reference : options?.reference?.run;
  if (!reference)
    throw new StateproofError(`Checking ${o.name} needs a reference: a function that gives the right answer.`);
  const answers = new Set<string>();
  const judge = (inputs: readonly Value[], outcome: Outcome): Flaw | undefined => {
    const expected = reference(...(inputs as never));
    if (answers.size < 2) answers.add(printAnswer(expected));
    if ('error' in outcome) return { expected, error: outcome.isFinal ? outcome.error : `It throws: ${outcome.error}` };
    return printAnswer(outcome.result) === printAnswer(expected) ? undefined : { expected, actual: outcome.result };
  };

  const { failure, tested, coverage, seed } = yield* campaign(trusted(registry), o, judge, options);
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
      message: `${o.name} agrees with its reference on ${coverage}. This is a test, not a proof.`,
      tested,
    };
  const { inputs, flaw } = failure;
  const what =
    flaw.error ?? `The answer should be ${printAnswer(flaw.expected)}, but it is ${printAnswer(flaw.actual)}.`;
  const message = `${o.name} is wrong on this input:\n${printInputs(inputs)}\n${what}\nTo replay, check with seed ${seed}, or pass the input above as inputs: [[…]].`;
  return { status: 'refuted', method: 'reference', seed, message, failure: { inputs, ...flaw }, tested };
}

/** Equal answers print alike. The order of a list counts, but not that of a set, a map or an object's fields. */
function printAnswer(answer: unknown, depth = 0): string {
  const inner = (part: unknown): string => printAnswer(part, depth + 1);
  if (typeof answer !== 'object' || answer === null)
    return typeof answer === 'string' ? JSON.stringify(answer) : String(answer);
  if (depth > 20) return '…';
  if (Array.isArray(answer)) return `[${answer.map(inner).join(', ')}]`;
  const entries =
    answer instanceof Set
      ? [...answer].map(inner)
      : [...(answer instanceof Map ? answer : Object.entries(answer))].map(
          ([key, part]) => `${String(key)}: ${inner(part)}`,
        );
  return `{${entries.sort().join(', ')}}`;
}
