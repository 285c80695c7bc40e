/** Marks a transformer or an observer. The inputs are made and the results are judged here, whoever computes them. */
import type { Core, Value } from '@stateproof/kernel';
import {
  observerCampaign,
  transformerCampaign,
  type Campaign,
  type ObserverCheck,
  type Outcome,
  type TransformerCheck,
} from '@stateproof/testing';
import type { ObserverProblem, TransformerProblem } from '../assignment.js';
import type { Mark } from './mark.js';
import { withDeadline } from './deadline.js';

/** For results of these kinds, comparing with the instructor's construction is exact, which its law is not. */
const EXACT_KINDS = ['dfa', 'nfa', 'regex', 'rg', 'mealy', 'moore'];

export async function markOperation(
  registry: Core,
  problem: TransformerProblem | ObserverProblem,
  seed: number | undefined,
  run: (inputs: readonly Value[]) => Promise<Outcome>,
): Promise<Mark> {
  const campaign: Campaign<TransformerCheck | ObserverCheck> =
    'observer' in problem
      ? observerCampaign(registry, problem.observer, { seed, reference: problem.observer, alphabet: problem.alphabet })
      : transformerCampaign(registry, problem.transformer, {
          seed,
          solution: problem.transformer,
          reference:
            !problem.transformer.law || EXACT_KINDS.includes(problem.transformer.to) ? problem.transformer : undefined,
        });
  let step = campaign.next();
  while (!step.done) {
    const outcome = await run(step.value);
    step = withDeadline(() => campaign.next(outcome));
  }

  const { status, message, failure } = step.value;
  const { word, result } = (failure ?? {}) as NonNullable<TransformerCheck['failure']>;
  const shown = message.replace(/\nTo replay.*$/, '');
  if (!failure) return { status, message: shown, share: Number(status === 'passed') };
  return {
    status,
    message: shown,
    word,
    answer: result && registry.toJSON(result),
    fingerprint: JSON.stringify([failure.inputs, word]),
  };
}
