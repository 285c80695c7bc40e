/** The first left side is the start symbol. But people add S0 at the end, and some say so only in a comment. */
import { DefinitionError, type Core, type Grammar, type Value, type Word } from '@stateproof/kernel';
import { GRAMMAR_ARROW, pattern } from '@stateproof/kernel/internal';
import type { Reading, Rival } from './format.js';
import { plainName } from '../habits/defined-names.js';
import { START } from '../habits/headers.js';
import { NAME } from '../habits/rules.js';

type AnyGrammar = Grammar<readonly [string | Word, Word]>;

const MOST_RIVALS = 4;
const LONGEST_LINE = 1000;

const isNamedLikeStart = (name: string): boolean => /^(?:S[0']?|start)$/i.test(plainName(name));

/** The symbols that can come up in a derivation from `name`. */
function reachedFrom({ rules }: AnyGrammar, name: string): Set<string> {
  const next = new Map<string, Word[]>();
  for (const [left, right] of rules) {
    for (const symbol of [left].flat()) {
      if (!next.has(symbol)) next.set(symbol, []);
      next.get(symbol)?.push(right);
    }
  }
  const reached = new Set([name]);
  for (const symbol of reached) for (const other of next.get(symbol)?.flat() ?? []) reached.add(other);
  return reached;
}

interface Candidate {
  readonly name: string;
  /** The first left side comes up in its derivations, and it comes up in none of that one's. */
  readonly isRoot: boolean;
  /** By its name and its place in the grammar, it is as likely a start as the first left side. */
  readonly isLikely: boolean;
}

/** The other nonterminals that may have been meant as the start. */
function candidatesIn(g: AnyGrammar): Candidate[] {
  const used = reachedFrom(g, g.start);
  const ruled = new Set(g.rules.flatMap(([left]) => left));
  const others = g.nonterminals.filter((name) => name !== g.start && ruled.has(name));
  const hasUsualStart = isNamedLikeStart(g.start);
  const names = new Set([
    ...others.filter(isNamedLikeStart),
    ...others.filter((name) => !used.has(name)).reverse(),
    ...(hasUsualStart ? [] : others),
  ]);
  return [...names].slice(0, MOST_RIVALS).flatMap((name) => {
    const isAbove = reachedFrom(g, name).has(g.start);
    const isRoot = isAbove && !used.has(name);
    if (!isNamedLikeStart(name)) return isAbove ? { name, isRoot, isLikely: isRoot && !hasUsualStart } : [];
    return { name, isRoot, isLikely: !used.has(name) || (isAbove && !hasUsualStart) };
  });
}

/** A regular grammar may derive ε only from its start, so the narrowest kind depends on the start. */
function withStart(registry: Core, g: AnyGrammar, start: string): Value {
  if (g.kind === 'csg') return registry.fromJSON({ ...g, start });
  try {
    return registry.fromJSON({ ...g, start, kind: 'rg' });
  } catch (error) {
    if (!(error instanceof DefinitionError)) throw error;
    return registry.fromJSON({ ...g, start, kind: 'cfg' });
  }
}

const startingAt = (registry: Core, g: Value, start: string): Rival => ({
  value: withStart(registry, g as AnyGrammar, start),
  condition: `${start} were the start symbol, and not ${(g as AnyGrammar).start}`,
});

/** Nothing, if `x` is no grammar. A root is a likely start if the text speaks of starting in words that we cannot read. */
export function otherStarts(registry: Core, x: Value, text = ''): Rival[] {
  if (!('nonterminals' in x)) return [];
  const speaksOfStart = /start|begin|initial|axiom/i.test(text);
  return candidatesIn(x as AnyGrammar).map(({ name, isRoot, isLikely }) => ({
    ...startingAt(registry, x, name),
    isLikely: isLikely || (isRoot && speaksOfStart),
  }));
}

const ignoringCase = ({ source }: RegExp): RegExp => new RegExp(source, 'iu');

const ASIDE = /\/\/|\/\*|\*\/|[#%()[\]—←]|--(?!>)|<-/;
const FILLER = /(?:(?:the|my|our|a|new|with|where|note:?|this is) ){0,4}/;
/** After the whole phrase "start symbol", more may follow. */
const CLOSE = /(?:\.?$|(?<=symbol|variable|terminal)[,;.] )/;
const NAMES_IT = [
  pattern`^${FILLER}${START}(?: is |:? | ?[:=] ?| ?${GRAMMAR_ARROW} ?)(${NAME})\.?$`,
  pattern`^${FILLER}(${NAME})(?: is | as | ?[:=] ?)${FILLER}${START}${CLOSE}`,
].map(ignoringCase);
const POINTS_AT_IT = ignoringCase(pattern`^${FILLER}${START}(?: here| rule)?[.:]?$`);

/** The names that comments and remarks give as the start. One that only says "start" points at its line's rule, or the next. */
function startsNamedIn(text: string, g: AnyGrammar): Set<string> {
  const named = new Set<string>();
  if (!/start|initial|axiom/i.test(text)) return named;
  const byPlainName = new Map(g.nonterminals.map((name) => [plainName(name), name]));
  // "The start" may also be the part of a word that a nonterminal derives.
  const plausible = [
    g.start,
    ...candidatesIn(g).flatMap(({ name, isRoot, isLikely }) => (isRoot || isLikely ? name : [])),
  ];
  let isPointing = false;
  for (const line of text.split('\n').filter(({ length }) => length <= LONGEST_LINE)) {
    const [rule, ...asides] = line.split(ASIDE).map((part) => part.replace(/\s+/g, ' ').trim());
    for (const aside of asides) {
      isPointing ||= POINTS_AT_IT.test(aside);
      const name = NAMES_IT.map((form) => byPlainName.get(plainName(form.exec(aside)?.[1] ?? ''))).find(Boolean);
      if (name) named.add(name);
    }
    if (rule === '') continue;
    const left = byPlainName.get(plainName(rule.split(GRAMMAR_ARROW)[0].trim()));
    if (isPointing && left && plausible.includes(left)) named.add(left);
    isPointing = false;
  }
  return named;
}

/** For a grammar with no header that names its start. */
export function withStartSettled(registry: Core, reading: Reading, text: string): Reading {
  const g = reading.value as AnyGrammar;
  const [start, other] = startsNamedIn(text, g);
  if (start === undefined || other !== undefined)
    return { ...reading, rivals: () => [...otherStarts(registry, g, text), ...reading.rivals()] };
  if (start === g.start) return reading;
  const { value } = startingAt(registry, g, start);
  const alike = (rival: Rival): Rival[] =>
    (rival.value as AnyGrammar).nonterminals.includes(start)
      ? [{ ...rival, value: startingAt(registry, rival.value, start).value }]
      : [];
  return {
    ...reading,
    value,
    notes: [...reading.notes, `${start} was taken to be the start symbol, as a comment says.`],
    isGuess: true,
    rivals: () => [startingAt(registry, value, g.start), ...reading.rivals().flatMap(alike)],
  };
}
