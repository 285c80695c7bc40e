/** Checks a proof that a language is not regular, or not context-free: for all cases where that is decidable, or else by tests. */
import { withArithmetic, type Arithmetic, type Countable } from '@stateproof/grammar';
import {
  contractsOf,
  DEFAULT_SEED,
  isValue,
  LimitError,
  quote,
  StateproofError,
  UndecidedError,
  type Core,
  type Limits,
  type Status,
  type Word,
} from '@stateproof/kernel';
import { isLanguage } from '../language.js';
import { notLinear, powersIn } from '../linear.js';
import { isRegularByForm } from '../regular/sets.js';
import { withinLimits } from '../search/membership.js';
import { Adversary, cutsOf, type Refutation, type Subject } from './adversary.js';
import { leastFooled, leastPumpable } from './decide.js';
import { checkedProof, type Checked, type Proof, type ProofCheck } from './proof.js';

export interface ProofOptions extends Limits {
  /** The symbols of a predicate. */
  readonly alphabet?: Word;
  readonly maxSteps?: number;
}

/** A proof has a case for each p, or each j, from `first` on. */
interface Cases {
  readonly name: 'p' | 'j';
  readonly first: number;
  /** How many are tested. */
  readonly usual: number;
  /** With `isQuick`, only a few of the adversary's choices are tried. */
  readonly play: (n: number, isQuick?: boolean) => Refutation | undefined;
  /** The least failure, as numbers. It is empty if there is none. */
  readonly decide: (z: Arithmetic, has: Countable['has']) => number[];
  readonly replay: (numbers: number[]) => Refutation | undefined;
}

const [WORK, EFFORT, FEWEST] = [3_000_000, 3_000_000, 3];

function casesOf(proof: Checked, parts: number, adversary: Adversary): Cases {
  const { from } = proof;
  if ('prefix' in proof) {
    const replay = ([j, i]: number[]): Refutation | undefined => adversary.fool(proof.prefix, proof.suffix, i, j);
    const play = (j: number, isQuick?: boolean): Refutation | undefined => {
      let found;
      for (let i = from; i < j && !found; i = isQuick ? Math.max(i + 1, j - 2) : i + 1) found = replay([j, i]);
      return found;
    };
    return {
      name: 'j',
      first: from + 1,
      usual: 29,
      play,
      replay,
      decide: (z, has) => leastFooled(z, has, proof.prefix, proof.suffix, from),
    };
  }
  const { word, pumps } = proof;
  return {
    name: 'p',
    first: from,
    usual: parts === 3 ? 20 : 10,
    play: (p, isQuick) =>
      adversary.pump(word, pumps, p, (length) => cutsOf(length, isQuick ? Math.min(p, parts === 3 ? 6 : 2) : p, parts)),
    decide: (z, has) => leastPumpable(z, has, word, pumps, parts, from),
    replay: ([p, ...cuts]) => adversary.pump(word, pumps, p, () => (cuts.length > 0 ? [cuts] : [])),
  };
}

export function checkProof(
  registry: Core,
  given: Subject,
  proof: Proof,
  claim: 'regular' | 'context-free',
  options: ProofOptions = {},
): ProofCheck {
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
      const found = withinLimits(() => cases.replay(least) ?? disagree());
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
    const { found, upTo } = search(cases, adversary);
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
      `The proof that L is not ${claim} holds for every ${name === 'p' ? 'p' : 'i < j'} up to ${upTo}. This is a test, not a proof.`,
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

function knownToBe(registry: Core, x: Subject, claim: string): string | undefined {
  if (!isValue(x)) return undefined;
  if (isLanguage(x)) return isRegularByForm(x) ? 'regular by its form' : undefined;
  if (contractsOf(registry).can('toNfa', x)) return 'regular by its form';
  return claim === 'context-free' && contractsOf(registry).can('toCfg', x) ? 'context-free by its form' : undefined;
}

/** Plays the first cases in full. A word that does not grow fails only later, so larger ones get a few moves each. */
function search({ first, usual, play }: Cases, adversary: Adversary): { found?: Refutation; upTo: number } {
  let upTo = first - 1;
  const playUpTo = (last: number): Refutation | undefined => {
    adversary.work = WORK;
    return withinLimits(() => {
      for (let found; upTo < last; upTo++) if ((found = play(upTo + 1))) return found;
      return undefined;
    });
  };
  const found = playUpTo(first + usual - 1);
  if (found) return { found, upTo };
  adversary.work = WORK / 2;
  for (let [low, high] = [upTo, 2 * upTo + 1]; high < 1_000_000; [low, high] = [high, 2 * high + 1]) {
    let late: Refutation | undefined;
    try {
      late = play(high, true);
    } catch (error) {
      if (error instanceof LimitError || error instanceof UndecidedError) break;
      throw error;
    }
    if (!late) continue;
    adversary.work = WORK;
    while (low + 1 < high) {
      const middle = (low + high) >> 1;
      const earlier = withinLimits(() => play(middle, true));
      [low, high, late] = earlier ? [low, middle, earlier] : [middle, high, late];
    }
    return { found: playUpTo(high) ?? late, upTo };
  }
  return { upTo };
}
