/**
 * Works out how a grammar's text spells its symbols, from the text as a whole.
 *
 * `aSb` is three symbols, `Expr` is one, and `CB` on a left side may be either. docs/formats.md states the rules.
 */
import type { RuleText } from './lines.js';
import { masked } from './notation.js';

export interface Style {
  /** The nonterminals that have a rule of their own. */
  readonly defined: ReadonlySet<string>;
  /** Whether nonterminals are written `<like this>`. */
  readonly angled: boolean;
  /** The runs of letters and digits that are one symbol, though no rule defines them: `id`, or a misspelt `Trem`. */
  readonly words: ReadonlySet<string>;
  /** A new start symbol such as S0, where `0S0` must still mean three symbols. */
  readonly onlyOnTheLeft?: string;
}

const IDENTIFIER = /[\p{L}\p{N}_]+/gu;
const NAME = /^[\p{L}_][\p{L}\p{N}_]*(\{[^{}\s]+\})?'*$/u;
/** A capital, perhaps with an index and primes: S, A1, T_a, S'. */
const SHORT_NAME = /^\p{Lu}(\p{N}+|_[\p{L}\p{N}]+|_\{[^{}\s]+\})?'*$/u;
const CAPITALIZED = /^(\p{Lu}\p{Ll}{2,})+\p{N}*'*$/u;

export const plainPrimes = (text: string): string => text.replace(/[’′]/g, "'");

/** `expects` is the kind asked for, which settles doubtful left sides. */
export function styleOf(rules: readonly RuleText[], expects: string): Style {
  const lefts = [...new Set(rules.map(({ left }) => plainPrimes(left)))];
  const angled = /^<.+>$/s.test(lefts[0]) || lefts.some((left) => /^<[^<>]+>$/.test(left));
  const bare = rules.map(({ right }) => masked(right)).join('|');
  const used = new Set(bare.match(IDENTIFIER));
  const spaced = angled || /[^\s|∣]\s+[^\s|∣]/.test(bare);
  const candidates = lefts.filter((left) => NAME.test(left));
  const longFirst = !angled && !SHORT_NAME.test(lefts[0]);

  // The capitals that occur on their own account, and not as part of a longer left side.
  const long = candidates.filter((left) => !SHORT_NAME.test(left) && /^\p{Lu}/u.test(left)).slice(0, 200);
  const capitals = new Set(long.reduce((text, name) => text.replaceAll(name, ' '), bare).match(/\p{Lu}/gu));
  const isLongName = (left: string): boolean => {
    if (longFirst && CAPITALIZED.test(left) && !/^.[a-d]+$/.test(left)) return true;
    if (left === lefts[0] || !/\p{Lu}/u.test(left)) return true;
    if (spaced && (CAPITALIZED.test(left) || used.has(left.replace(/(?<!')'+$/, ''))))
      return /^\p{Lu}/u.test(left) || longFirst;
    return (
      /^\p{Lu}/u.test(left) &&
      (longFirst || CAPITALIZED.test(left) || (expects !== 'csg' && /^.\p{Ll}+$/u.test(left))) &&
      !capitals.has(left[0])
    );
  };
  const names = candidates.filter((left) => SHORT_NAME.test(left) || isLongName(left));

  // In a context-sensitive grammar over digits, "A0 -> 0A" moves A past a 0.
  const digits = new Set(bare.match(/(?<![\p{Lu}_\d])\d+/gu)?.join(''));
  const sensitive = expects === 'csg' || (expects === 'any' && !angled && names.length < lefts.length);
  const isContext = (left: string): boolean =>
    !spaced &&
    left !== lefts[0] &&
    /^\p{Lu}\d+$/u.test(left) &&
    capitals.has(left[0]) &&
    [...left.slice(1)].every((d) => digits.has(d)) &&
    (sensitive || (expects === 'any' && !bare.includes(left)));
  const defined = new Set(names.filter((left) => !isContext(left)));

  const [, base, index] = /^(\p{Lu})(\d)$/u.exec(lefts[0]) ?? [];
  const isNewStart =
    !spaced && defined.has(base) && digits.has(index) && rules[0].right.split('|').some((body) => body.trim() === base);
  return {
    defined,
    angled,
    words: wordsAmong(used, defined, angled, spaced),
    ...(isNewStart && { onlyOnTheLeft: lefts[0] }),
  };
}

/** Which of the `runs` of letters and digits are one symbol each. */
function wordsAmong(
  runs: ReadonlySet<string>,
  defined: ReadonlySet<string>,
  angled: boolean,
  spaced: boolean,
): Set<string> {
  const names = [...defined].sort((a, b) => b.length - a.length).slice(0, 200);
  const unknown = [...runs].filter((run) => run.length > 1 && !defined.has(run));
  const isLetter = (c: string): boolean => /[a-d\d ]/.test(c) || runs.has(c);
  /** Such as aSb or aq1: defined names, with nothing but likely terminals between them. */
  const isSequence = (run: string): boolean => {
    const rest = names.reduce((text, name) => text.replaceAll(name, ' '), run);
    const hasCapitalName = names.some((name) => /^\p{Lu}/u.test(name) && run.includes(name));
    return rest !== run && ([...rest].every(isLetter) || (hasCapitalName && !CAPITALIZED.test(run)));
  };
  const isCapitals = (run: string): boolean => !angled && /\p{Lu}/u.test(run);
  const runsTogether = unknown.some(
    (run) => isSequence(run) || (isCapitals(run) && !SHORT_NAME.test(run) && !CAPITALIZED.test(run)),
  );
  const wordy = angled || names.some((name) => /\p{L}{3}/u.test(name)) || (spaced && !runsTogether);
  if (!wordy) return new Set(unknown.filter((run) => /^(id|num)$/.test(run) && !runs.has(run[0])));

  const candidates = unknown.filter(
    (run) => !isSequence(run) && !/^(\d+|(.)\2+)$/u.test(run) && ![...run].every((c) => runs.has(c)),
  );
  const sure = candidates.filter((run) =>
    isCapitals(run) ? CAPITALIZED.test(run) || SHORT_NAME.test(run) || run.length > 3 : !/^[a-d]+$/.test(run),
  );
  // Beside sub and num, add is a word too. On its own, abc is three symbols.
  return new Set(
    sure.some((run) => !isCapitals(run)) ? [...sure, ...candidates.filter((run) => /^[a-d]{3,}$/.test(run))] : sure,
  );
}
