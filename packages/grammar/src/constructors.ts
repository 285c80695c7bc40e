import { Definition, freeze, isEpsilon, isValue, quote, wrongKind, type Names } from '@stateproof/kernel';
import type { AnyGrammar, Cfg, ContextFree, Csg, CsgRule, GrammarDescription, Rg, Rows } from './kinds.js';
import { readText, type TextOptions } from './text/read.js';

/** A regular grammar. Its rules have the forms A → aB, A → a, and S → ε for the start symbol. */
export function rg<N extends string, A extends string, S extends string, const R extends Rows>(
  description: string | GrammarDescription<N, A, S, R, 'one'>,
  options?: TextOptions,
): Rg {
  return construct('rg', description, options) as Rg;
}

/** A context-free grammar. */
export function cfg<N extends string, A extends string, S extends string, const R extends Rows>(
  description: string | GrammarDescription<N, A, S, R, 'one'>,
  options?: TextOptions,
): Cfg {
  return construct('cfg', description, options) as Cfg;
}

/** A grammar whose left sides are any strings with a nonterminal in them. */
export function csg<N extends string, A extends string, S extends string, const R extends Rows>(
  description: string | GrammarDescription<N, A, S, R, 'many'>,
  options?: TextOptions,
): Csg {
  return construct('csg', description, options) as Csg;
}

/** The grammar in `text`, as the narrowest kind that fits. */
export function readGrammar(text: string, options?: TextOptions): AnyGrammar {
  return narrowest(csg(readText(text, 'any', options)));
}

/** A csg as the narrowest kind that its rules fit. Other kinds stay as they are. */
export function narrowest(g: AnyGrammar): AnyGrammar {
  if (g.kind !== 'csg' || g.rules.some(([left]) => left.length > 1)) return g;
  const nonterminals = new Set(g.nonterminals);
  const regular = g.rules.every((rule) => isRegular(rule, g.start, (symbol) => nonterminals.has(symbol)));
  return (regular ? rg : cfg)({ ...g, rules: g.rules.map(([[left], right]) => [left, right]) });
}

const WHAT = { rg: 'regular grammar', cfg: 'context-free grammar', csg: 'context-sensitive grammar' };

const made = new WeakSet<object>();

function construct(kind: AnyGrammar['kind'], given: unknown, options?: TextOptions): AnyGrammar {
  const description = typeof given === 'string' ? readText(given, kind, options) : given;
  const definition = new Definition(WHAT[kind], description, ['nonterminals', 'alphabet', 'start', 'rules']);
  const nonterminals = definition.names('nonterminals', 'nonterminal', true);
  const alphabet = definition.names('alphabet', 'symbol');
  const isNonterminal = (symbol: string): boolean => nonterminals.index?.has(symbol) === true;
  for (const both of alphabet.list.filter(isNonterminal)) {
    definition.fault('nonterminals', `${quote(both)} is in the alphabet too. A symbol is one or the other.`);
  }
  const start = nonterminals.list[definition.member('start', nonterminals, definition.get('start'))];
  const list = [...nonterminals.list, ...alphabet.list];
  const symbols: Names = {
    noun: 'symbol',
    list,
    index: nonterminals.index && alphabet.index && new Map(list.map((s, i) => [s, i])),
  };

  const side = (given: unknown): number[] | undefined => {
    const parts = isEpsilon(given, symbols) ? [] : definition.list('rules', 'symbols', given);
    const numbers: number[] = [];
    for (const part of parts ?? [])
      if (!isEpsilon(part, symbols)) numbers.push(definition.member('rules', symbols, part));
    return parts && !numbers.includes(-1) ? numbers : undefined;
  };
  const rules = new Map<string, CsgRule>();
  definition.rules(kind === 'csg' ? '[symbols[], symbols[]]' : '[nonterminal, symbols[]]', [2], ([first, second]) => {
    const left = side(Array.isArray(first) ? first : [first]);
    const right = side(second);
    if (!left || !right) return;
    const rule = [left.map((i) => list[i]), right.map((i) => list[i])] as const;
    if (!rule[0].some(isNonterminal)) definition.fault('rules', 'the left side needs a nonterminal.');
    else if (kind !== 'csg' && left.length > 1)
      definition.fault('rules', 'the left side must be one nonterminal. For more, use csg.');
    else if (kind === 'rg' && !isRegular(rule, start ?? rule[0][0], isNonterminal)) {
      definition.fault(
        'rules',
        'a regular rule is A → aB, A → a, or S → ε for the start symbol. For other forms, use cfg.',
      );
    }
    rules.set(`${left.join()}>${right.join()}`, rule);
  });
  definition.finish();

  const g = freeze({
    kind,
    nonterminals: nonterminals.list,
    alphabet: alphabet.list,
    start,
    rules: [...rules.values()].map(([left, right]) => [kind === 'csg' ? left : left[0], right] as const),
  });
  made.add(g);
  return g as AnyGrammar;
}

function isRegular([[left], right]: CsgRule, start: string, isNonterminal: (symbol: string) => boolean): boolean {
  if (right.length === 0) return left === start;
  return !isNonterminal(right[0]) && (right.length === 1 || (right.length === 2 && isNonterminal(right[1])));
}

/** `g` itself if a constructor made it. Plain data, such as `{ ...g, start }`, is validated first. */
export function valid<G extends AnyGrammar>(g: G, kinds: readonly string[] = ['rg', 'cfg', 'csg']): G {
  const given: unknown = g;
  if (isValue(given) && kinds.includes(given.kind)) return made.has(g) ? g : (construct(g.kind, g) as G);
  throw wrongKind(kinds.join(' or '), given);
}

export const contextFree = (g: ContextFree): ContextFree => valid(g, ['rg', 'cfg']);

/** Remembers what `compute` made of each grammar. */
export function oncePerGrammar<G extends AnyGrammar, T>(compute: (g: G) => T): (g: G) => T {
  const known = new WeakMap<G, T>();
  return (g) => {
    if (!known.has(g)) known.set(g, compute(g));
    return known.get(g) as T;
  };
}
