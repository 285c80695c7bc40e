/**
 * Works out how a grammar's text spells its symbols, from the text as a whole.
 *
 * `aSb` is three symbols, `Expr` is one, and `CB` on a left side may be either. docs/formats.md states the rules.
 */
import { masked, type RuleText } from './lines.js';

export interface Style {
  /** The nonterminals that have a rule of their own. */
  readonly defined: ReadonlySet<string>;
  /** Whether nonterminals are written `<like this>`. */
  readonly angled: boolean;
  /** Whether a run of small letters, such as `id`, may be one symbol. */
  readonly wordy: boolean;
  /** The characters that stand somewhere as a symbol by themselves. */
  readonly alone: ReadonlySet<string>;
}

export const IDENTIFIER = /[\p{L}\p{N}_]+/gu;
const NAME = /^[\p{L}_][\p{L}\p{N}_]*'*$/u;
/** A capital, perhaps with an index and primes: S, A1, T_a, S'. */
export const SHORT_NAME = /^\p{Lu}(\p{N}+|_[\p{L}\p{N}]+)?'*$/u;
export const CAPITALIZED = /^(\p{Lu}\p{Ll}{2,})+\p{N}*'*$/u;

export const plainPrimes = (text: string): string => text.replace(/[’′]/g, "'");

/** `expects` is the kind asked for, which settles doubtful left sides. */
export function styleOf(rules: readonly RuleText[], expects: string): Style {
  const lefts = [...new Set(rules.map(({ left }) => plainPrimes(left)))];
  const angled = /^<.+>$/s.test(lefts[0]);
  const bare = rules.map(({ right }) => masked(right)).join('|');
  const used = new Set(bare.match(IDENTIFIER));
  const spaced = angled || /[^\s|∣]\s+[^\s|∣]/.test(bare);
  const candidates = lefts.filter((left) => NAME.test(left));
  const longFirst = !angled && !SHORT_NAME.test(lefts[0]);

  // The capitals that occur on their own account, and not as part of a longer left side.
  const long = candidates.filter((left) => !SHORT_NAME.test(left) && /^\p{Lu}/u.test(left)).slice(0, 200);
  const capitals = new Set(long.reduce((text, name) => text.replaceAll(name, ' '), bare).match(/\p{Lu}/gu));
  const isLongName = (left: string): boolean => {
    if (left === lefts[0] || !/\p{Lu}/u.test(left)) return true;
    if (spaced && (CAPITALIZED.test(left) || used.has(left.replace(/'+$/, ''))))
      return /^\p{Lu}/u.test(left) || longFirst;
    return /^\p{Lu}/u.test(left) && (longFirst || CAPITALIZED.test(left)) && !capitals.has(left[0]);
  };
  const names = candidates.filter((left) => SHORT_NAME.test(left) || isLongName(left));

  // In a context-sensitive grammar over digits, "A0 -> 0A" moves A past a 0.
  const digits = new Set(bare.match(/(?<![\p{Lu}_]\d*)\d/gu));
  const sensitive = expects === 'csg' || (expects === 'any' && !angled && names.length < lefts.length);
  const isContext = (left: string): boolean =>
    !spaced &&
    left !== lefts[0] &&
    /^\p{Lu}\d+$/u.test(left) &&
    capitals.has(left[0]) &&
    [...left.slice(1)].every((d) => digits.has(d)) &&
    (sensitive || (expects === 'any' && !bare.includes(left)));
  const defined = new Set(names.filter((left) => !isContext(left)));

  const hasLongNames = [...defined].some((name) => !SHORT_NAME.test(name));
  const runsTogether = [...used].some(
    (word) => !defined.has(word) && !SHORT_NAME.test(word) && !CAPITALIZED.test(word) && /\p{Lu}/u.test(word),
  );
  const wordy = angled || hasLongNames || (spaced && !runsTogether);
  return { defined, angled, wordy, alone: new Set([...used].filter((word) => word.length === 1)) };
}
