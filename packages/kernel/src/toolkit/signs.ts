/** The one table of signs: every way to write an arrow or the empty word. All the readers of text take them from here. */
import { pattern } from './patterns.js';

export const SINGLE_ARROW = /[-–—]{1,2}>|[→⟶]/;
/** A step of a derivation. */
export const DOUBLE_ARROW = /=>|[⇒⟹]/;
/** A step of a run. */
export const TURNSTILE = /[⊢├⊦]─?|\|[-–—]{1,9}>?/;

/** Between the sides of a rule, where it cannot be taken for a step of a derivation. */
export const RULE_ARROW = pattern`${SINGLE_ARROW}|::=`;

/** The strict syntax of a grammar. Saved files may have any other sign in a name, so this cannot grow. */
export const GRAMMAR_ARROW = pattern`${RULE_ARROW}|${DOUBLE_ARROW}`;
/** The strict syntax of a machine, which cannot grow either. */
export const EDGE_ARROW = /(?<!\S)--+>|[-=–—−]>|[→⟶⇒⟹➔]/;

/** What else keyboards and word processors make. The readers take these with a note. */
export const OTHER_ARROW = /[-–—]{3,20}>|={2,20}>|−{1,20}>|[⇾↦➔➜➝➞⇨⭢🡒🡪]/u;

export const ANY_ARROW = pattern`${OTHER_ARROW}|${GRAMMAR_ARROW}`;
/** The last character of any arrow but `::=`. */
export const ARROWHEAD = /[>→⟶⇒⟹⇾↦➔➜➝➞⇨⭢🡒🡪]/u;

/** @internal ε and λ, with the look-alikes that come from pasting a handout. */
export const EPSILON_SIGNS: ReadonlySet<unknown> = new Set('ελϵΛɛє𝜀𝜖𝜆');

/** What people type for ε when their keyboard has none. Each counts only if it is no symbol of the problem. */
export const EPSILON_WORDS =
  /(?:the )?empty[ _-]?(?:string|word)|(?:var)?epsilon|eps?|lambda|lamda|lam|empty|null|nil|none|nothing|blank/;

/** Letters, and signs that look like one. */
export const EPSILON_LETTERS = /\\e|[eE€Ɛℇ∈∊ЄэξΕ]/;

export const EPSILON_MARKS = /\(\)|[$#^&~_@!]/;
