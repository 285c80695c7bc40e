/** Checks a proof that a language is not regular, or not context-free: for all cases where that is decidable, or else by tests. */
import { withArithmetic } from '@stateproof/grammar';
import {
  contractsOf,
  DEFAULT_SEED,
  isValue,
  quote,
  StateproofError,
  UndecidedError,
  unlessTooLarge,
  type Core,
  type Limits,
  type Status,
  type Word,
} from '@stateproof/kernel';
import { isLanguage } from '../language/language.js';
import { notLinear, powersIn } from '../language/linear.js';
import { isRegularByForm } from '../language/regular/sets.js';
import { Adversary, type Refutation, type Subject } from './adversary.js';
import { casesOf, type Announcing, type Cases, type Claim } from './cases.js';
import { constantsOf } from './constants.js';
import { decideEveryCase, decideLargeCases } from './decide.js';
import { checkedProof, type Proof, type ProofCheck } from './proof.js';
import { Search, WORK } from './search.js';
import { caseIn, passedMessage, provedMessage, recurrenceMessage, undecidedMessage } from './wording.js';

export interface ProofOptions extends Limits {
  /** The symbols of a predicate. */
  readonly alphabet?: Word;
  readonly maxSteps?: number;
}

interface MarkingOptions extends ProofOptions {
  /** A proof with no `from` claims all large cases, and not all from 1 on. */
  readonly isHandedIn?: boolean;
}

const EFFORT = 3_000_000;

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
  claim: Claim,
  options: MarkingOptions = {},
): Announcing<ProofCheck> {
  if (typeof given !== 'function' && !isValue(given))
    throw new StateproofError(`Expected a language of any kind or a predicate, but got ${quote(given)}.`);
  const language = isValue(given) && !Object.isFrozen(given) ? registry.fromJSON(given) : given;
  const parts = [...(claim === 'regular' ? 'xyz' : 'uvxyz')];
  const alphabet = isValue(language) ? [...language.alphabet, ...(options.alphabet ?? [])] : options.alphabet;
  const adversary = new Adversary(registry, language, options.maxSteps);
  const checked = checkedProof(proof, parts, alphabet);
  const constants = constantsOf(registry, language, checked);
  const cases = casesOf(checked, claim, adversary, constants);
  const { name } = cases;
  const isAboutLargeCases = options.isHandedIn === true && typeof proof.from !== 'number';

  const known = knownToBe(registry, language, claim);
  const conclude = (status: Status, method: ProofCheck['method'], message: string, more?: object): ProofCheck => ({
    status,
    method,
    seed: DEFAULT_SEED,
    message,
    ...more,
  });
  const refuted = (method: ProofCheck['method'], found?: Refutation, sequel?: string): ProofCheck =>
    conclude(
      'refuted',
      method,
      [known && `L is ${known}, so no such proof can be right.`, found?.message, sequel].filter(Boolean).join(' '),
      found && { failure: found.failure },
    );
  if (isAboutLargeCases && cases.outgrown) return refuted('exact', cases.outgrown);

  const decide = isAboutLargeCases ? decideLargeCases : decideEveryCase;
  const decision = withArithmetic(
    (z) => decide(z, cases.decide(z, isValue(language) ? powersIn(registry, language, z) : notLinear()), checked.from),
    options,
    EFFORT,
  );
  if (decision && 'from' in decision) return conclude('proved', 'exact', provedMessage(name, claim, decision.from));
  try {
    if (decision) {
      adversary.work = WORK;
      const sequel = isAboutLargeCases ? recurrenceMessage(name) : undefined;
      return refuted('exact', replayed(cases, decision.failure), sequel);
    }
    const search = new Search(cases, adversary, constants, checked.from);
    const findings = yield* isAboutLargeCases ? search.largeCases() : search.everyCase();
    const { found, again, upTo } = findings;
    if (found ?? known) return refuted('search', found, again && recurrenceMessage(name, again));
    if (findings.shortfall)
      return conclude('undecided', 'search', undecidedMessage(name, findings, checked.from), { upTo });
    return conclude('passed', 'search', passedMessage(name, claim, findings, constants), { upTo });
  } catch (error) {
    if (!(error instanceof UndecidedError)) throw error;
    return known ? refuted('search') : conclude('undecided', 'search', `Undecided: ${error.message}`);
  }
}

/** A failure that arithmetic found, on words that are written out if they can be. */
function replayed(cases: Cases, numbers: readonly number[]): Refutation {
  const found = unlessTooLarge(() => cases.replay(numbers) ?? disagree());
  const [n, i] = numbers;
  const failure = cases.name === 'p' ? { p: n } : { i, j: n };
  return found ?? { failure, message: `It fails for ${caseIn(failure)}, where the words are too long to show.` };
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
