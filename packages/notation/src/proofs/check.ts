/** Checks a proof that a language is not regular, or not context-free: for all cases where that is decidable, or else by tests. */
import { withArithmetic } from '@stateproof/grammar';
import {
  contractsOf,
  DEFAULT_SEED,
  isValue,
  LimitError,
  quote,
  StateproofError,
  UndecidedError,
  unlessTooLarge,
  type Core,
  type Limits,
  type Status,
  type Word,
} from '@stateproof/kernel';
import { isLanguage } from '../language.js';
import { notLinear, powersIn } from '../linear.js';
import { isRegularByForm } from '../regular/sets.js';
import { Adversary, type Refutation, type Subject } from './adversary.js';
import { casesOf, type Announcing, type Cases } from './cases.js';
import { checkedProof, type Proof, type ProofCheck } from './proof.js';

export interface ProofOptions extends Limits {
  /** The symbols of a predicate. */
  readonly alphabet?: Word;
  readonly maxSteps?: number;
}

const [WORK, EFFORT, FEWEST] = [3_000_000, 3_000_000, 3];

/** @internal */
export function checkProof(...args: Parameters<typeof proofSteps>): ProofCheck {
  const steps = proofSteps(...args);
  for (let step = steps.next(); ; step = steps.next()) if (step.done) return step.value;
}

/** @internal */
export function* proofSteps(
  registry: Core,
  given: Subject,
  proof: Proof,
  claim: 'regular' | 'context-free',
  options: ProofOptions = {},
): Announcing<ProofCheck> {
  if (typeof given !== 'function' && !isValue(given))
    throw new StateproofError(`Expected a language of any kind or a predicate, but got ${quote(given)}.`);
  const language = isValue(given) && !Object.isFrozen(given) ? registry.fromJSON(given) : given;
  const parts = [...(claim === 'regular' ? 'xyz' : 'uvxyz')];
  const alphabet = isValue(language) ? [...language.alphabet, ...(options.alphabet ?? [])] : options.alphabet;
  const adversary = new Adversary(registry, language, options.maxSteps);
  const cases = casesOf(checkedProof(proof, parts, alphabet), parts.length, adversary);
  const { name, first } = cases;

  const known = knownToBe(registry, language, claim);
  const conclude = (status: Status, method: ProofCheck['method'], message: string, more?: object): ProofCheck => ({
    status,
    method,
    seed: DEFAULT_SEED,
    message,
    ...more,
  });
  const refuted = (method: ProofCheck['method'], found?: Refutation): ProofCheck =>
    conclude(
      'refuted',
      method,
      [known && `L is ${known}, so no such proof can be right.`, found?.message].filter(Boolean).join(' '),
      found && { failure: found.failure },
    );

  adversary.work = WORK;
  const least = withArithmetic(
    (z) => cases.decide(z, isValue(language) ? powersIn(registry, language, z) : notLinear()),
    options,
    EFFORT,
  );
  if (least?.length === 0)
    return conclude(
      'proved',
      'exact',
      `The proof holds for ${name === 'p' ? 'every p' : 'all i < j'}, so L is not ${claim}.`,
    );
  try {
    if (least) {
      const found = unlessTooLarge(() => cases.replay(least) ?? disagree());
      const [n, i] = least;
      const failure = name === 'p' ? { p: n } : { i, j: n };
      return refuted(
        'exact',
        found ?? {
          failure,
          message: `It fails for ${name === 'p' ? `p = ${n}` : `i = ${i} and j = ${n}`}, where the words are too long to show.`,
        },
      );
    }
    const { found, upTo } = yield* search(cases, adversary);
    if (found ?? known) return refuted('search', found);
    if (upTo - Math.max(first, 1) + 1 < FEWEST)
      return conclude(
        'undecided',
        'search',
        `Undecided: from ${name} = ${upTo + 1} on, the words are too long to test.`,
        { upTo },
      );
    return conclude(
      'passed',
      'search',
      `The argument that L is not ${claim} works for every ${name === 'p' ? 'p' : 'i < j'} up to ${upTo}. This is a test, not a proof.`,
      { upTo },
    );
  } catch (error) {
    if (!(error instanceof UndecidedError)) throw error;
    return known ? refuted('search') : conclude('undecided', 'search', `Undecided: ${error.message}`);
  }
}

function disagree(): never {
  throw new StateproofError('The arithmetic and the simulator disagree about this proof, so there is no verdict.');
}

/** @internal Why no proof can be right, if the language's form shows that. */
export function knownToBe(registry: Core, x: Subject, claim: string): string | undefined {
  if (!isValue(x)) return undefined;
  if (isLanguage(x)) return isRegularByForm(x) ? 'regular by its form' : undefined;
  if (contractsOf(registry).can('toNfa', x)) return 'regular by its form';
  return claim === 'context-free' && contractsOf(registry).can('toCfg', x) ? 'context-free by its form' : undefined;
}

/** Plays the first cases in full. A word that does not grow fails only later, so larger ones get a few moves each. */
function* search(
  { first, usual, play }: Cases,
  adversary: Adversary,
): Announcing<{ found?: Refutation; upTo: number }> {
  let upTo = first - 1;
  function* playOn(last: number): Announcing<Refutation | undefined> {
    adversary.work = WORK;
    for (let found; upTo < last; upTo++) if ((found = yield* play(upTo + 1))) return found;
    return undefined;
  }
  const found = yield* whileInLimits(playOn(first + usual - 1));
  if (found) return { found, upTo };
  adversary.work = WORK / 2;
  for (let [low, high] = [upTo, 2 * upTo + 1]; high < 1_000_000; [low, high] = [high, 2 * high + 1]) {
    let late: Refutation | undefined;
    try {
      late = yield* play(high, true);
    } catch (error) {
      if (error instanceof LimitError || error instanceof UndecidedError) break;
      throw error;
    }
    if (!late) continue;
    adversary.work = WORK;
    while (low + 1 < high) {
      const middle = (low + high) >> 1;
      const earlier: Refutation | undefined = yield* whileInLimits(play(middle, true));
      [low, high, late] = earlier ? [low, middle, earlier] : [middle, high, late];
    }
    return { found: (yield* whileInLimits(playOn(high))) ?? late, upTo };
  }
  return { upTo };
}

function* whileInLimits<T>(work: Announcing<T>): Announcing<T | undefined> {
  try {
    return yield* work;
  } catch (error) {
    if (error instanceof LimitError) return undefined;
    throw error;
  }
}
