/** The lines round a grammar's rules that list its other parts. Only the start symbol matters, and it is kept. */
import { ARROWHEAD, GRAMMAR_ARROW, pattern } from '@stateproof/kernel/internal';
import type { Draft } from './draft.js';
import type { Habit } from './habit.js';
import { NAME } from './rules.js';
import { HEADERS } from './shared.js';

export const START = /(?:the )?(?:start|starting|initial|axiom)(?:[ _-](?:symbol|variable|non-?terminal|state))?/;
const PARTS = /(?:non-?)?terminals?(?: symbols)?|variables?|alphabet|sigma|tokens|symbols/;
const RULES = /(?:production )?rules|productions?|grammar|answer|solution/;
const SET = /\{.{0,1000}\}/;

const ignoringCase = ({ source }: RegExp): RegExp => new RegExp(source, 'iu');

const NAMES_START = [
  pattern`^ ?(?:%|with |and |where )?${START}(?: is| ?[:=]| ?${GRAMMAR_ARROW})?\s+(${NAME})[ .,;]*$`,
  pattern`^ ?(?:%|with |and |where )?${START} ?[:=](${NAME})[ .,;]*$`,
  pattern`^ ?\(?(?:with |and |where )?(${NAME}) (?:is|as) ${START}[ .,;)]*$`,
].map(ignoringCase);

export const headers: Habit = {
  ...HEADERS,
  example: ['V = {T, S}\nStart: S\nT -> b\nS -> aT', 'S -> aT\nT -> b'],
  rewrite(given) {
    const hasArrows = GRAMMAR_ARROW.test(given.bare);
    const defines = (name: string): boolean => firstRuleFor(given, name, hasArrows) >= 0;
    const starts = new Set<string>();
    const asStart = (line: string, name: string): string => {
      if (!defines(name) || GRAMMAR_ARROW.test(line)) return line;
      starts.add(name);
      return '';
    };

    // G = (V, Σ, R, S) where R = { … } is two headers.
    const apart = given.replace(/(?<=[)>⟩]),? (?:where|with) (?=[PR] ?= ?\{)/, '\n');
    let draft = NAMES_START.reduce((before, form) => before.replaceEverywhere(form, asStart), apart)
      // G = (V, Σ, P, S)
      .replaceEverywhere(
        pattern`^[^>→\n]{0,200}?= ?[(<⟨]((?:[^,>→\n]*,){3}[^>→\n]*)[)>⟩][\p{L} ,:.]*$`,
        (line, tuple) => {
          const names = tuple
            .replace(/\{[^{}]*\}/g, '')
            .split(',')
            .map((part) => part.trim());
          return asStart(line, names.findLast(defines) ?? '');
        },
      )
      .replaceEverywhere(ignoringCase(pattern`^ ?${PARTS}(?: ?\(?\p{L}\)?)? ?[:=]\s{0,9}[^>→|\n]*$`), (lines) =>
        /:\s+\S+ ?[:=]/.test(lines) ? lines.replace(/.*/, '') : lines.replace(/.+/g, ''),
      )
      .replaceEverywhere(pattern`^ ?(?:where )?([VNTΣΓ]|V_?[NT]) ?= ?(${SET})[ .,;]*$`, (line, name) =>
        hasArrows || given.text.split(name).length === 2 ? '' : line,
      )
      .replaceEverywhere(pattern`^ ?S ?= ?(${NAME})[ .,;]*$`, (line, name) =>
        hasArrows && (name === 'S' || !defines('S')) ? asStart(line, name) : line,
      )
      // P = { …rules… }
      .replaceEverywhere(ignoringCase(pattern`^ ?(?:[PR]|${RULES}) ?[:=] ?\{([^]*)\}[ .]*$`), (whole, rules) =>
        GRAMMAR_ARROW.test(rules) ? rules : whole,
      )
      .replaceEverywhere(ignoringCase(pattern`^ ?(?:[PR]|${RULES}) ?[:=] ?$`), (line) =>
        hasArrows || line.length > 5 ? '' : line,
      );
    draft = withoutBareLists(draft, defines, starts);
    return starts.size > 1 ? given : starts.size === 1 ? startingWith(draft, [...starts][0], hasArrows) : draft;
  },
};

/** Whether a piece that `headers` or `tuples` has changed says which symbol is the start. */
export const namesStart = (piece: string): boolean =>
  NAMES_START.some((form) => form.test(piece)) ||
  /^S ?=|^[^(<⟨]*[(<⟨][^,]*,/.test(piece) ||
  pattern`^${NAME}$`.test(piece);

/** What opens a tuple, at the start of a line. */
const TUPLE = new RegExp(pattern`^ ?(?:[Ll]et )?(?:${NAME} ?:?= ?)?[(<⟨](?=\s?\s?[{\p{L}])`, 'mu');

/** The whole grammar as its tuple, with the rules in it. Books differ on the order of the last two parts. */
export const tuples: Habit = {
  name: 'the whole tuple',
  example: ['G = ({T, S}, {a, b}, {T -> b, S -> aT}, S)', 'S -> aT\nT -> b'],
  note: () => 'The text was read as the tuple of a grammar.',
  isTranslation: true,
  isUnmistakable: true,
  rewrite(given) {
    const text = given.text.trimEnd().replace(/ ?\.$/, '');
    const opening = TUPLE.exec(text);
    if (!opening || !/[)>⟩]$/.test(text)) return given;
    const before = text.slice(0, opening.index);
    const inside = text.slice(opening.index + opening[0].length, -1);
    const parts = partsOf(given.with(inside));
    const [rules, ...more] = parts.filter((part) => GRAMMAR_ARROW.test(part));
    if (parts.length !== 4 || more.length > 0 || !rules?.startsWith('{') || !rules.endsWith('}')) return given;
    const draft = given.with(before + rules.slice(1, -1).trim(), `(${inside})`);
    const start = parts.findLast((part) => part !== rules && firstRuleFor(draft, part, true) >= 0);
    return start === undefined ? given : startingWith(draft, start);
  },
};

/** The text, cut at each comma that stands outside all braces. */
function partsOf({ text, bare }: Draft): string[] {
  const parts = [''];
  let depth = 0;
  for (let i = 0; i < text.length; i++) {
    if (bare[i] === '{') depth++;
    if (bare[i] === '}') depth--;
    if (bare[i] === ',' && depth === 0) parts.push('');
    else parts[parts.length - 1] += text[i];
  }
  return parts.map((part) => part.trim());
}

/** The index of the first line that is a rule for `name`. */
function firstRuleFor({ text }: Draft, name: string, hasArrows: boolean): number {
  const arrow = hasArrows ? pattern`^ ?${GRAMMAR_ARROW}` : /^ ?[:=]/;
  const opens = (rule: string): boolean => name !== '' && rule.startsWith(name) && arrow.test(rule.slice(name.length));
  return text
    .split('\n')
    .findIndex((line) => line.split(/[;,{]|: |\. /).some((rule) => opens(rule.trim())) || opens(line.trim()));
}

/** Before the first rule: a line of terminals, a line of nonterminals, and the start symbol alone. */
function withoutBareLists(draft: Draft, defines: (name: string) => boolean, starts: Set<string>): Draft {
  const lines = draft.text.split('\n');
  const first = lines.findIndex((line) => pattern`\S ?(?:[:=]|${ARROWHEAD})`.test(line));
  const lists = lines.slice(0, Math.max(0, first)).map((line) => line.split(/[ ,{}]+/).filter((item) => item !== ''));
  const isKnown = (item: string): boolean => defines(item) || draft.alphabet.includes(item);
  if (lists.flat().length === 0 || !lists.flat().every(isKnown)) return draft;
  const start = lists.findLast((items) => items.length === 1 && defines(items[0]));
  if (start) starts.add(start[0]);
  return draft.with([...lists.map(() => ''), ...lines.slice(first)].join('\n'), ...lines.slice(0, first));
}

/** The first left side is the start symbol. So a rule that adds nothing goes first, on the header's empty line. */
function startingWith(draft: Draft, name: string, hasArrows = true): Draft {
  const first = draft.text.split('\n').findIndex((line) => line.trim() !== '');
  const isFirst = firstRuleFor(draft, name, hasArrows) === first && draft.text.trimStart().startsWith(name);
  return isFirst ? draft : draft.with(`${name} -> ∅\n${draft.text.replace(/^\n/, '')}`);
}
