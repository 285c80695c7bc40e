/** How people type grammars. */
import {
  anyOf,
  DOUBLE_ARROW,
  EPSILON_LETTERS,
  EPSILON_MARKS,
  EPSILON_WORDS,
  GRAMMAR_ARROW,
  OTHER_ARROW,
  pattern,
  RULE_ARROW,
} from '@stateproof/kernel/internal';
import { QUOTED_MARK, type Draft } from './draft.js';
import type { Doubt, Habit } from './habit.js';
import { closingPunctuation } from './punctuation.js';
import { rangeDoubt } from './ranges.js';
import { eachBody, NAME, namesIn, respelt, rulesOf, Scanner, spelt } from './rules.js';
import { OTHER_ARROWS, OTHER_UNIONS, STAND_INS } from './shared.js';

export const yacc: Habit = {
  name: 'yacc',
  example: ["%%\ns : 'a' s { n++; }\n  | %empty\n  ;", 's -> a s | ε'],
  note: (found) => `Read as yacc, and left out: ${found}.`,
  isUnmistakable: true,
  rewrite(draft) {
    if (!/^ ?%(%|token)/m.test(draft.text)) return draft;
    return draft
      .replace(/^ ?%\{[^]{0,5000}?%\}/, '')
      .replace(/^( ?%%(?:.*\n(?! ?%%))*.*\n) ?%%[^]*/, (_, rules) => rules)
      .replace(/^ ?%(?:%|token|left|right|nonassoc|type|define|expect).*|%prec \S+|%empty/, '')
      .replace(/\{(?:[^{}]|\{[^{}]*\})*\}/, '');
  },
};

const SUBSCRIPTS = '₀₁₂₃₄₅₆₇₈₉';

export const indices: Habit = {
  name: 'indices',
  example: ['S -> aS_{1}\nS₁ -> b', 'S -> aT\nT -> b'],
  note: (found) => `The indices ${found} were read as the same, however they are written.`,
  isTranslation: true,
  rewrite(draft) {
    const forms = [/[₀-₉]/, /\p{L}_\{\w+\}/u, /\p{L}_\w/u].filter((form) => form.test(draft.bare));
    const plain = draft
      .replace(
        /(?<=\p{L})(?:_\{(\w+)\}|([₀-₉]+))/u,
        (_, index, small) => `_${index || [...small].map((c) => SUBSCRIPTS.indexOf(c)).join('')}`,
      )
      .replaceSigns('′’', /(?<=\p{Lu}[\d_]{0,9})[′’]+/u, (primes) => "'".repeat(primes.length));
    return forms.length > 1 ? plain : draft.with(plain.text);
  },
};

export const labels: Habit = {
  name: 'labels',
  example: ['G1: S -> ab', 'S -> ab'],
  note: (found) => `Left out as a label: ${found}.`,
  isTranslation: true,
  isUnmistakable: true,
  rewrite: (draft) =>
    draft
      .replace(
        pattern`^ ?(?:[Aa]lso|[Aa]nd|[Tt]hen|[Oo]r|[Ll]et|[Ww]here|[Ww]ith),? (?=${NAME} ?${GRAMMAR_ARROW})`,
        (word) => (draft.alphabet.includes(word.trim()) ? word : ''),
      )
      .replace(pattern`^ ?(\p{L}[\p{L}\p{N}_ ]{0,30}?) ?[:=] ?(?=${NAME} ?(${GRAMMAR_ARROW}))`, (label, name, arrow) =>
        // In "T : A => B", the colon may be the arrow.
        draft.isNotation(arrow) || !draft.text.replace(label, '').includes(name) ? '' : label,
      ),
};

/** The lines that use ⇒ for a name whose rules have another arrow, and the lines that go on from those. */
export function derivationLines({ bare, alphabet }: Draft): RegExp | undefined {
  if (!DOUBLE_ARROW.test(bare) || !RULE_ARROW.test(bare) || alphabet.some((symbol) => DOUBLE_ARROW.test(symbol)))
    return undefined;
  const ruled = bare
    .split('\n')
    .flatMap((line) => (RULE_ARROW.test(line) && !line.endsWith('∅') ? line.split(RULE_ARROW)[0].trim() : []));
  const lines = pattern`^ ?${anyOf(ruled.slice(0, 1000))} ?${DOUBLE_ARROW}.*(?:\n ?${DOUBLE_ARROW}.*)*`;
  return new RegExp(lines, 'mu').test(bare) ? lines : undefined;
}

export const derivations: Habit = {
  name: 'a derivation as an example',
  example: ['S -> aSb | ε\nS => aSb => ab', 'S -> aSb | ε'],
  note: (found) => `Left out as a derivation: ${found}.`,
  rewrite(draft) {
    const lines = derivationLines(draft);
    if (!lines) return draft;
    // One step may also be a rule with another arrow.
    const withRules = draft.replace(lines, (line) =>
      line.split(DOUBLE_ARROW).length > 2 ? '' : line.replace(DOUBLE_ARROW, '->'),
    );
    return [draft.replace(lines, ''), withRules.settled];
  },
};

export const arrows: Habit = {
  ...OTHER_ARROWS,
  example: ['S : ab', 'S -> ab'],
  rewrite(draft) {
    const other = pattern`-?${OTHER_ARROW}|- >|~>|:-|:=|::(?!=)|[:=>]`;
    const signs = new Set<string>();
    const asArrow = (whole: string, left: string, sign: string): string => {
      if (pattern`^${GRAMMAR_ARROW}`.test(whole.slice(left.length).trim())) return whole;
      signs.add(sign);
      return `${left} ->`;
    };
    let rewritten = draft.replace(pattern`^ ?(${NAME})\s*(${GRAMMAR_ARROW}|${other})`, asArrow);
    // The same sign may begin more rules in a line.
    for (const sign of [...signs].filter((sign) => draft.isNotation(sign)))
      rewritten = rewritten.replace(pattern`(?<=[;,.] ?)(${NAME}) ?(${anyOf([sign])})`, asArrow);
    return draft.with(rewritten.text, ...signs);
  },
};

/** The habits after this one find each rule on a line of its own. */
export const layout: Habit = {
  name: 'rules in a row',
  example: ['S -> aT T -> b', 'S -> aT\nT -> b'],
  note: (found) => `A new rule was taken to begin at ${found}.`,
  isTranslation: true,
  isUnmistakable: true,
  rewrite(draft) {
    const arrow = anyOf(
      (draft.bare.match(new RegExp(GRAMMAR_ARROW, 'g')) ?? []).filter((sign) => draft.isNotation(sign)),
    );
    const afterRule = pattern`(?<=${GRAMMAR_ARROW}[^\n]*)`;
    const joined = draft
      .replace(pattern`(?<=${GRAMMAR_ARROW}[^\n]*)\n ?${GRAMMAR_ARROW}`, ' |')
      .replace(
        pattern`(?<!\s)(?= ?\n)\s+(?=[|∣]|[;.] ?$|${GRAMMAR_ARROW})|(?<=[|∣]|${GRAMMAR_ARROW}) ?\n(?![^\n]*${GRAMMAR_ARROW})`,
        ' ',
      )
      .replace(pattern` ?[;,] ?(?=${NAME}(?: ${NAME})? ?${arrow})${afterRule}`, '\n')
      .replaceSigns('∣¦│', /[∣¦│]/, '|');
    const split = draft.with(joined.text).replace(pattern` (?=(${NAME} ?${arrow}))${afterRule}`, '\n');
    const lefts = rulesOf(split).map(({ left }) => left);
    return draft.with(split.text, ...(split.text === joined.text ? [] : lefts.slice(1)));
  },
};

/** With no alphabet, a mark that also stands inside a rule is a symbol. */
export const closers = closingPunctuation(
  (mark, before, draft) =>
    before === '.' || (draft.alphabet.length === 0 && pattern`${anyOf([mark])}(?! ?(?:\n|$))`.test(draft.bare)),
);

export const weights: Habit = {
  name: 'weights and rule numbers',
  example: ['S -> a [0.25] | b [0.75]', 'S -> a | b'],
  note: (found) => `Left out as a weight or a rule's number: ${found}.`,
  rewrite(draft) {
    const numbers = Array.from(draft.bare.matchAll(/ \((\d+)\)(?= ?(?:$|\|))/gm), ([, n]) => Number(n));
    const isNumbered = numbers.length > 1 && numbers.every((n, i) => n === i + 1);
    return draft
      .replaceSigns('.', / ?(?:\[\d?\.\d+\]|\(\d?\.\d+\))(?= ?(?:$|\|))/, '')
      .replaceSigns('(', / \(\d+\)(?= ?(?:$|\|))/, (number) => (isNumbered ? '' : number));
  },
};

export const commas: Habit = {
  name: 'commas',
  example: ['S -> aS, b', 'S -> aS | b'],
  note: (found) => `${found} was read as a separator, and not as a symbol.`,
  isTranslation: true,
  rewrite(draft) {
    if (!draft.isNotation(',') || !draft.bare.includes(',')) return draft;
    const outsideSets = /,(?![^{}]{0,300}\})/;
    const scanner = new Scanner(draft);
    const hasRows = rulesOf(draft).some(({ body }) =>
      scanner
        .tokensOf(body)
        .some(({ type }, i, tokens) => type !== 'sign' && (tokens[i + 1]?.type ?? 'sign') !== 'sign'),
    );
    const asBars = eachBody(draft, (body) => body.replace(outsideSets, '|'));
    // In ISO's EBNF a comma joins symbols, which then never stand side by side.
    const asJoints = eachBody(draft, (body) => body.replace(/['"]/.test(body.text) ? /,/ : outsideSets, ' '));
    return hasRows ? asBars : draft.bare.includes('|') ? asJoints : [asBars, asJoints];
  },
};

export const unions: Habit = {
  ...OTHER_UNIONS,
  example: ['S -> aS / b', 'S -> aS | b'],
  note: (found) => `${found} was read as "|".`,
  rewrite(draft) {
    const names = new Set(namesIn(draft));
    const isFree = (sign: string): boolean => draft.isNotation(sign) && !names.has(sign);
    const withBars = (given: Draft, signs: RegExp): Draft =>
      eachBody(given, (body) => body.replace(signs, (sign) => (isFree(sign) ? '|' : sign)));
    const plain = withBars(draft, /\/|∪|(?<= )(?:or|OR|U|\\)(?= )/);
    // Where there are bars, + is no second sign for them. With no space, it may also repeat.
    if (draft.bare.includes('|')) return plain;
    const spaced = withBars(plain, /(?<= )\+(?= \S)/);
    return /\+(?:$|[ )\]}])/m.test(spaced.bare) ? spaced : [withBars(spaced, /\+/), spaced];
  },
};

const STAND_IN = new RegExp(pattern`${EPSILON_WORDS}|${EPSILON_LETTERS}|${EPSILON_MARKS}|[?-]|\\0`, 'iu');

export const standIns: Habit = {
  ...STAND_INS,
  example: ['S -> aSb | e', 'S -> aSb | ε'],
  doubt: (sign) => ('?-'.includes(sign) ? `"${sign}" may be a lost ε, or a gap that was never filled.` : undefined),
  rewrite(draft) {
    const names = namesIn(draft);
    const dressed = pattern`${STAND_IN}|[<(]${EPSILON_WORDS}[>)]|${QUOTED_MARK}+`;
    const alone = new RegExp(pattern`(?<=(?:^|[|]|\{|\{[^{}]*,|\((?=[^()]*\|)) ?)${dressed}(?= ?(?:$|[|,;})]))`, 'iu');
    return eachBody(draft, (body) =>
      body.replace(alone, (typed) => {
        const sign = typed.replace(/^['"](.*)['"]$/, '$1');
        if (
          sign !== typed &&
          (draft.alphabet.length === 0 || !new RegExp(pattern`^(?:${EPSILON_WORDS}|e)$`, 'iu').test(sign))
        )
          return typed;
        const isTaken =
          names.includes(sign) || draft.alphabet.includes(sign) || (sign === '()' && !draft.isNotation('('));
        // With no alphabet, a sign that is used elsewhere too is surely a symbol.
        const isUsed =
          draft.alphabet.length === 0 && (/^(\(\)|[#?!-]|eps|epsilon|lambda)$/.test(sign) || isUsedInRows(draft, sign));
        return isTaken || isUsed ? typed : 'ε';
      }),
    );
  },
};

const isUsedInRows = (draft: Draft, sign: string): boolean =>
  rulesOf(draft).some(({ body }) =>
    body.split('|').some((row) => row.includes(sign) && row.replace(/[\s;,.]/g, '') !== sign),
  );

export const powers: Habit = {
  name: 'powers',
  example: ['S -> a^{*}', 'S -> aS | ε'],
  note: (found) => `${found} was read as a repetition.`,
  isTranslation: true,
  rewrite: (draft) =>
    draft
      .replaceSigns('^', /\^(?:([*+])|\{([*+])\})/, (_, bare, braced) => bare || braced)
      .replaceSigns('^', /(\w)\^(?:([2-9])|\{([2-9])\})/, (power, base, bare, braced) =>
        draft.alphabet.includes(base) ? base.repeat(Number(bare || braced)) : power,
      ),
};

export const longSymbols: Habit = {
  name: 'long symbols and names',
  example: ['S -> "ab" restOfIt\nrestOfIt -> b', 'S -> abT\nT -> b'],
  note: () => 'The text was split into symbols by the alphabet, and each left side was read as one name.',
  isTranslation: true,
  rewrite(draft) {
    let isSplit = true;
    const text = respelt(draft, (tokens) => {
      if (tokens.some(({ type, text }) => type === 'stray' || (type === 'sign' && !'|∅'.includes(text))))
        isSplit = false;
      return tokens.map(spelt).join(' ');
    });
    return text !== undefined && isSplit ? draft.with(text, 'symbols') : draft;
  },
};

export const GRAMMAR_DOUBTS: readonly Doubt[] = [
  rangeDoubt,
  { condition: '∅ meant the empty word', rewrite: (draft) => draft.replaceSigns('∅Ø', /[∅Ø]/, 'ε') },
  {
    condition: 'a bar with nothing beside it did not stand for ε',
    rewrite: (draft) =>
      draft.replace(pattern`(?<=${GRAMMAR_ARROW}\s*)\||\|(?=\s*(?:\||(?![^])|\n[^\n]*${GRAMMAR_ARROW}))`, ''),
  },
  {
    condition: 'the mark at the end of each rule were punctuation, and no symbol',
    rewrite: (draft) => draft.replace(/[;,.](?= ?$)/, ''),
  },
  {
    condition: 'a word such as "empty" meant ε',
    rewrite: (draft) =>
      eachBody(draft, (body) => body.replace(pattern`(?<=^|\| ?)${EPSILON_WORDS}(?= ?(?:$|\|))`, 'ε')),
  },
  {
    condition: 'each left side were one name',
    rewrite: (draft) => draft.with(respelt(draft, (tokens) => tokens.map(spelt).join(' ')) ?? draft.text),
  },
];
