/** One claim for each state. Regular claims about a finite automaton are proved, and any others are tested on runs. */
import {
  aboutKind,
  contractsOf,
  DEFAULT_SEED,
  didYouMean,
  isValue,
  kindDescriptions,
  quote,
  quoteWord,
  seededRandom,
  StateproofError,
  UnsupportedError,
  wholeNumber,
  type Core,
  type Value,
} from '@stateproof/kernel';
import { overOneAlphabet } from '../common-alphabet.js';
import { trusted } from '../constructions/trusted.js';
import { testEquivalence } from '../test-equivalence.js';
import type { Claims, Finding, InvariantCheck, InvariantOptions } from './claims.js';
import { Induction } from './induction.js';
import { testOnRuns } from './on-runs.js';
import { stepperOf, type Stepper } from './stepping.js';

export function checkInvariants<M extends Value>(
  given: Core,
  machine: M,
  claims: Claims<M>,
  options: InvariantOptions = {},
): InvariantCheck {
  const registry = trusted(given);
  const { seed = DEFAULT_SEED, reference } = options;
  const steppable = kindDescriptions.in(registry).flatMap(({ kind, steps }) => (steps ? kind : []));
  if (!steppable.includes(machine?.kind))
    throw new UnsupportedError(
      `Invariants can be checked on ${steppable.sort().join(', ')}. Convert the machine to one of those.`,
    );
  const [settled] = overOneAlphabet(given, reference ? [machine, reference] : [machine], options.alphabet).languages;
  const stepper = stepperOf(registry, registry.fromJSON({ ...settled })) as Stepper;
  const { m } = stepper;
  const byState = readClaims(stepper, claims);
  const isRegular = (x: unknown): x is Value => isValue(x) && contractsOf(registry).can('toNfa', x);
  const induction =
    aboutKind(registry, m.kind).isRegular && [...byState.values()].every(isRegular)
      ? new Induction(registry, m, byState as Map<string, Value>)
      : undefined;
  const conclude = (finding: Finding): InvariantCheck => ({
    ...finding,
    method: induction ? 'induction' : 'search',
    seed,
  });

  const tested = induction
    ? induction.proveClaims()
    : testOnRuns(registry, stepper, byState, wholeNumber('count', options.count ?? 100, 1_000_000), seededRandom(seed));
  if (tested?.failure) return conclude(tested);

  const language =
    reference && testEquivalence(registry, m, reference, { seed, count: options.count, alphabet: options.alphabet });
  if (language?.status === 'refuted') {
    const [{ word, acceptedBy }] = language.counterexamples;
    const state = contractsOf(registry).trace(m, word).path.at(-1)?.state ?? m.start;
    const message = `The claims hold, but the machine ${acceptedBy === 'first' ? 'accepts' : 'rejects'} ${quoteWord(word, m.alphabet)}, which the reference does not.`;
    return conclude({ status: 'refuted', message, failure: { cause: 'language', state, word } });
  }
  const unfinished =
    isRegular(reference) && language?.status === 'proved' ? induction?.proveLanguage(reference) : undefined;
  if (unfinished) return conclude(unfinished);

  const obligations = induction?.obligations ?? [];
  const theorem =
    language?.status === 'proved'
      ? 'Every claim holds, and the machine accepts exactly the reference language'
      : 'Every claim holds';
  const proof: Finding = tested ?? {
    status: 'proved',
    obligations,
    message: [`${theorem}, by induction on the run:`, ...obligations].join('\n  '),
  };
  if (!language || (language.status === 'proved' && induction)) return conclude(proof);
  return conclude({
    ...proof,
    status: language.status === 'undecided' ? 'undecided' : 'passed',
    message: `${proof.message}\nAgainst the reference: ${language.message}`,
  });
}

function readClaims({ m, hasTape }: Stepper, claims: unknown): Map<string, unknown> {
  const entries = typeof claims === 'object' && claims !== null ? Object.entries(claims) : [];
  if (entries.length === 0)
    throw new StateproofError('Give a claim for each state, as in { q0: (read) => read.length % 2 === 0 }.');
  for (const [state, claim] of entries) {
    if (!m.states.includes(state))
      throw new StateproofError(
        `There is a claim for ${quote(state)}, which is no state.${didYouMean(state, m.states)}`,
      );
    if (typeof claim === 'function' || (isValue(claim) && !hasTape)) continue;
    throw new StateproofError(
      `The claim for ${state} must be a predicate${hasTape ? '' : ', a regex or a machine'}, but is ${quote(claim)}.`,
    );
  }
  return new Map(entries);
}
