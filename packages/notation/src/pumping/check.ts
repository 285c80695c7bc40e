/**
 * Checks a proof that a language is not regular, or not context-free. Begin here.
 *
 * A proof has a case for each p, or each j (`cases.ts`), and each case is a game against an adversary (`adversary.ts`).
 *
 *   1. Where arithmetic can say which cases fail (`failures.ts`), all are decided at once (`decide.ts`).
 *   2. Otherwise some cases are played (`search.ts`), and a proof that wins them all has only passed a test.
 */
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
import { Adversary, WORK, type Refutation, type Subject } from './adversary.js';
import type { Announcing, Cases } from './cases.js';
import { constantsOf } from './constants.js';
import { decideEveryCase, decideLargeCases } from './decide.js';
import { testEveryCase } from './every-case.js';
import { foolingCases } from './fooling-cases.js';
import { testLargeCases } from './large-cases.js';
import { LEMMAS, type Claim } from './lemmas.js';
import { checkedProof, type Proof, type ProofCheck } from './proof.js';
import { pumpingCases } from './pumping-cases.js';
import { Search } from './search.js';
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

/** The most states that the arithmetic may take. */
const EFFORT = 3_000_000;

/** @internal */
export function checkProof(...args: Parameters<typeof proofSteps>): ProofCheck {
  const steps = proofSteps(...args);
  let step = steps.next();
  while (!step.done) step = steps.next();
  return step.value;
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
  const lemma = LEMMAS[claim];
  const alphabet = isValue(language) ? [...language.alphabet, ...(options.alphabet ?? [])] : options.alphabet;
  const adversary = new Adversary(registry, language, options.maxSteps);
  const checked = checkedProof(proof, lemma.parts, alphabet);
  const constants = constantsOf(registry, language, checked);
  const cases =
    'prefix' in checked
      ? foolingCases(checked, adversary, constants)
      : pumpingCases(checked, lemma, adversary, constants);
  const { name } = cases;
  const isAboutLargeCases = options.isHandedIn === true && typeof proof.from !== 'number';

  const known = knownToBe(registry, language, claim);
  function refuted(method: ProofCheck['method'], found?: Refutation, sequel?: string): ProofCheck {
    const sentences = [known && `L is ${known}, so no such proof can be right.`, found?.message, sequel];
    return conclude('refuted', method, sentences.filter(Boolean).join(' '), found && { failure: found.failure });
  }
  if (isAboutLargeCases && cases.outgrown) return refuted('exact', cases.outgrown);

  const decide = isAboutLargeCases ? decideLargeCases : decideEveryCase;
  const decision = withArithmetic(
    (z) => {
      const has = isValue(language) ? powersIn(registry, language, z) : notLinear();
      return decide(z, cases.failures(z, has), checked.from);
    },
    options,
    EFFORT,
  );
  if (decision && 'from' in decision) return conclude('proved', 'exact', provedMessage(name, claim, decision.from));
  try {
    if (decision) {
      adversary.allow(WORK);
      const sequel = isAboutLargeCases ? recurrenceMessage(name) : undefined;
      return refuted('exact', replayed(cases, decision.failure), sequel);
    }
    const search = new Search(cases, adversary, constants, checked.from);
    const findings = yield* isAboutLargeCases ? testLargeCases(search) : testEveryCase(search);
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

function conclude(status: Status, method: ProofCheck['method'], message: string, more?: object): ProofCheck {
  return { status, method, seed: DEFAULT_SEED, message, ...more };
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
