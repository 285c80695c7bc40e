/** Proves a construction, where it is written so that it can be. In any case it is tested, against its theorem or another construction. */
import {
  plural,
  quote,
  quoteWord,
  StateproofError,
  symbolicOf,
  type AnyTransformer,
  type Check,
  type Core,
  type Value,
} from '@stateproof/kernel';
import { attemptProof } from './attempt-proof.js';
import { campaign, conduct, type Campaign, type Judging } from './campaign.js';
import { describeFailure, howToReplay } from './describe-failure.js';
import { failsOnlyOnPartial } from './partial-inputs.js';
import { printInputs } from './print-value.js';
import { ResultJudge, type Flaw, type TransformerOptions } from './result-judge.js';
import { trusted } from './trusted.js';

export interface TransformerCheck extends Check {
  readonly method: 'law' | 'reference' | 'proof';
  readonly failure?: Flaw & { readonly inputs: readonly Value[]; readonly parameter?: unknown };
  /** How many inputs were tried. */
  readonly tested: number;
  /** If it is proved or passed: the verdict, without the account of which inputs were tried. */
  readonly summary?: string;
}

export function checkTransformer(
  registry: Core,
  t: AnyTransformer,
  options: TransformerOptions = {},
): TransformerCheck {
  return conduct(transformerCampaign(registry, t, options), t.run);
}

/** @internal */
export function* transformerCampaign(
  given: Core,
  t: AnyTransformer,
  options: TransformerOptions,
): Campaign<TransformerCheck> {
  if (typeof t?.run !== 'function' || !t.to)
    throw new StateproofError(`Expected a transformer from defineTransformer, but got ${quote(t)}.`);
  const registry = trusted(given);
  const judge = new ResultJudge(registry, t, options);
  const assumes = options.assumes ?? (t.assumes as TransformerOptions['assumes']);
  const flawIn: Judging<Flaw> = (inputs, outcome, isLong) =>
    isLong ? judge.flawInLong(inputs, outcome) : judge.flawIn(inputs, outcome);
  const settings = { ...options, assumes, alphabet: t.alphabet };
  const { claim, obstacle, suspects } = yield* attemptProof(t, settings, flawIn);
  const {
    failure,
    tested,
    coverage,
    chains = '',
    seed,
  } = yield* campaign(registry, t, flawIn, settings, {
    suspects,
    isLight: claim !== undefined,
  });
  const { method, undecided } = judge;

  if (failure) {
    const { flaw } = failure;
    const inputs = failure.inputs.slice(0, t.from.length);
    const parameter = t.parameters && { parameter: failure.inputs.at(-1) };
    const isOfPartials = !symbolicOf(t.run) && (yield* failsOnlyOnPartial(registry, t, flawIn, settings, failure));
    const advice = isOfPartials && {
      advice: 'The input lacks a rule, and no complete DFA that was tried fails. Call complete(m) first.',
    };
    const found = { method, failure: { inputs, ...parameter, ...flaw, ...advice } };
    const message = [...describeFailure(t.name, found), ...(options.inputs ? [] : [howToReplay(seed)])].join('\n');
    return { status: 'refuted', seed, message, ...found, tested };
  }
  if (claim !== undefined) {
    const summary = `${t.name} is proved: ${claim} This assumes that its functions are pure.`;
    const message = `${summary} It also passed ${plural(tested, 'test')}.`;
    return { status: 'proved', method: 'proof', seed, message, summary, tested };
  }
  if (undecided) {
    const cause = undecided.word
      ? `a run on ${quoteWord(undecided.word)} ran out of steps`
      : 'the result has too many states';
    const message = `Undecided: no failure was found, but ${cause}, for this input:\n${printInputs(undecided.inputs)}`;
    return { status: 'undecided', method, seed, message, tested };
  }
  // Whoever lists the inputs may well mean one whose language is empty.
  const missing = options.inputs ? undefined : judge.missingVerdict;
  if (missing) {
    const advice = t.alphabet
      ? 'Check the theorem, and what it assumes.'
      : `If the theorem is about other symbols than a and b, list them as the alphabet of ${t.name}.`;
    const message = `Undecided: the ${method} of ${t.name} ${missing}ed no word on any of ${plural(tested, 'input')}, so the test shows nothing. ${advice}`;
    return { status: 'undecided', method, seed, message, tested };
  }
  if (judge.untried.size > 0) {
    const symbols = [...judge.untried].map(quote).join(', ');
    const message = `Undecided: the law of ${t.name} is about ${symbols}, which no input had. List the theorem's symbols as the alphabet of ${t.name}.`;
    return { status: 'undecided', method, seed, message, tested };
  }
  const words =
    method === 'law' && judge.upTo < Infinity ? `, each on at least every word of up to ${judge.upTo} symbols` : '';
  const caveat = `This is a test, not a proof${obstacle === undefined ? '' : `, because ${obstacle}`}.`;
  return {
    status: 'passed',
    method,
    seed,
    message: `${t.name} agrees with its ${method} on ${coverage}${words}${chains}. ${caveat}`,
    summary: `${t.name} agrees with its ${method} on ${plural(tested, 'input')}. ${caveat}`,
    tested,
  };
}
