/**
 * A remark is left out of the answer, but its writer may have meant it as a part: "a*b* (without ab)". We cannot
 * understand prose. So a remark counts as harmless only if it is made of words that can do no more than label.
 */
import type { Draft } from './draft.js';
import { listed } from './habit.js';
import { canSpell } from './splitting.js';
import { namesDefinedBy } from './defined-names.js';

const LABELS = new Set(
  `the a an this that these it its s is are my our i we here of for to in as by
   base basis case cases step steps rule rules production productions recursive recursion recurse inductive induction
   main general trivial final new start starting initial axiom terminal terminating terminates termination stop stops
   stopping end ends finish answer solution attempt try version grammar cfg cnf gnf chomsky greibach normal form regex
   regular expression context free machine automaton dfa nfa pda state trap dead sink accepting language generates
   describes accepts matches required given simplified follows following below above see note notes question problem
   exercise part homework think hope right correct thanks done qed`.split(/\s+/),
);

/** These name one thing, though their words could say more apart. */
const PHRASES = /(?:start|starting|initial) (?:symbol|variable|non-?terminal)|empty (?:string|word)|epsilon|lambda/gi;

export function doubtOfRemark(remark: string, draft: Draft): string | undefined {
  // A line such as "For the words with no ab:" only leads up to the answer.
  if (remark.endsWith(':')) return undefined;
  const names = namesDefinedBy(draft);
  const isLabel = (word: string): boolean =>
    !canSpell(word, draft.alphabet) && (LABELS.has(word.toLowerCase()) || names.has(word) || /^\d+$/.test(word));
  const words = remark.replace(PHRASES, '').match(/[\p{L}\p{N}_]+|[≠≤≥+*=∪∩∖]/gu) ?? [];
  return words.every(isLabel) ? undefined : `The remark ${listed([remark])} may have been meant as part of the answer.`;
}
