/** What a verdict on a proof says: where the proof holds, and what was checked. */
import { plural } from '@stateproof/kernel';
import type { Refutation } from './adversary.js';
import type { Cases } from './cases.js';
import type { Constants } from './constants.js';
import type { Claim } from './lemmas.js';
import type { Findings } from './search.js';

type Name = Cases['name'];

const CHECKED = {
  p: 'The word and the pumps were checked against every split',
  j: 'The prefix and the suffix were checked on every pair',
};
const NO_PROSE = 'No prose was checked.';

export const caseIn = ({ p, i, j }: Refutation['failure']): string =>
  p === undefined ? `i = ${i} and j = ${j}` : `p = ${p}`;

export function provedMessage(name: Name, claim: Claim, from: number): string {
  const bound = from > 1 ? ` from ${name === 'p' ? 'p' : 'i'} = ${from} on` : '';
  const cases = name === 'p' ? 'every p' : 'all i < j';
  return `The proof holds for ${cases}${bound}, so L is not ${claim}. ${CHECKED[name]}. ${NO_PROSE}`;
}

export function passedMessage(name: Name, claim: Claim, findings: Findings, constants: Constants): string {
  const { from, upTo, larger } = findings;
  const start = from > 1 ? ` from ${name === 'p' ? 'p' : 'i'} = ${from}` : '';
  const sentences = [
    `The argument that L is not ${claim} works for every ${name === 'p' ? 'p' : 'i < j'}${start} up to ${upTo}.`,
    `${CHECKED[name]} there.`,
  ];
  if (larger.length > 0) {
    const choices = name === 'p' ? 'splits' : 'pairs';
    const values = plural(larger.length, 'larger value');
    sentences.push(`Only some ${choices} were tried at ${values}, up to ${name} = ${larger.at(-1)}.`);
  }
  if (constants.isProofHidden || constants.isLanguageHidden)
    sentences.push('The numbers inside a function cannot be seen, so a larger one would be missed.');
  return [...sentences, NO_PROSE, 'This is a test, not a proof.'].join(' ');
}

export function undecidedMessage(name: Name, { shortfall, from, upTo }: Findings, claimed: number): string {
  const excused = from > claimed ? ` It fails for ${name === 'p' ? 'p' : 'i'} = ${from - 1}.` : '';
  if (shortfall === 'splits')
    return `Undecided: v and y can reach across a block of the word, and too few of those splits could be tested.${excused}`;
  if (typeof shortfall !== 'object')
    return `Undecided: from ${name} = ${upTo + 1} on, the words are too long to test.${excused}`;
  const size = Number.isSafeInteger(shortfall.beyond) ? `come to ${shortfall.beyond}` : 'are vast';
  return `Undecided: the numbers in the proof and in L ${size}, and too few cases beyond that could be tested.${excused}`;
}

/** Follows a failure of a claim about all large cases. */
export function recurrenceMessage(name: Name, again?: Refutation): string {
  const variable = name === 'p' ? 'p' : 'i';
  if (!again) return `It fails again for infinitely many larger ${variable}.`;
  return `It fails again for larger ${variable}, such as ${caseIn(again.failure)}.`;
}
