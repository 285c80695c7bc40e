/**
 * Prose is left out of an answer, but its writer may have meant it as a part: "a*b* (without ab)". We cannot understand
 * it, so we ask how close it stands. The closer it is to the answer, the less it may say before a person must look.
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
   regular expression context free machine automaton dfa nfa pda state trap dead sink accepting language where empty generates
   describes accepts matches required given simplified follows following below above see note notes question problem
   exercise part homework think hope right correct thanks done qed`.split(/\s+/),
);

/** These name one thing, though their words could say more apart. */
const PHRASES =
  /(?:start|starting|initial) (?:symbol|variable|non-?terminal)|empty (?:string|word)|epsilon|lambda|ε(?= is)/gi;

/** What one needs to speak of a language. */
const TOPIC =
  /\b(?:empty|epsilon|lambda|word|string|length|long|number|count|symbol|letter|digit|equal|same|even|odd|more|fewer|least|most|end|begin|start|contain|repeat|allow|accept|reject|include|exclude|except|complement|reverse|optional|also|too|only|state|stack|tape|edge|transition|rule|loop|derive)(?:s|e?d|ing)?\b|[ελ]/i;
/** These only restate or illustrate. */
const ILLUSTRATION =
  /^\W*(?:for (?:example|instance)|e\.g\.|the (?:terminals|non-?terminals|variables|alphabet) (?:are|is))/i;
const NEGATION = /\b(?:complement|except|minus|not matching)\b|\bnot:?$/i;

const doubtOf = (text: string): string => `The remark ${listed([text])} may have been meant as part of the answer.`;

const wordsOf = (text: string): string[] => text.match(/[\p{L}\p{N}_]+|[≠≤≥+*=∪∩∖]/gu) ?? [];

/** A remark within the answer is harmless only if it is made of words that can do no more than label. */
export function doubtOfRemark(remark: string, draft: Draft): string | undefined {
  const names = namesDefinedBy(draft);
  const isLabel = (word: string): boolean =>
    !canSpell(word, draft.alphabet) && (LABELS.has(word.toLowerCase()) || names.has(word) || /^\d+$/.test(word));
  return wordsOf(remark.replace(PHRASES, '')).every(isLabel) ? undefined : doubtOf(remark);
}

/** A sentence on a line of its own is harmless too if it does not speak of the language. */
export function doubtOfSentence(sentence: string, draft: Draft): string | undefined {
  if (sentence.endsWith(':')) return doubtOfLabel(sentence);
  const names = namesDefinedBy(draft);
  const withoutArticles = sentence.replace(/\ba (?=\p{L}{3})/gu, '');
  const hasSymbols = wordsOf(withoutArticles).some((word) => canSpell(word, draft.alphabet) || names.has(word));
  const isAside = ILLUSTRATION.test(sentence) || (!hasSymbols && !TOPIC.test(sentence));
  return isAside ? undefined : doubtOfRemark(sentence, draft);
}

/** What leads up to the answer is harmless, unless it asks for the opposite. */
export const doubtOfLabel = (label: string): string | undefined => (NEGATION.test(label) ? doubtOf(label) : undefined);

/** A comment says that it is no part of the answer, so it is harmless unless it opens as if it went on. */
export const doubtOfComment = (comment: string): string | undefined =>
  /^\W*(?:or|also|plus|minus|but|except|without)\b/i.test(comment) ? doubtOf(comment) : undefined;
