/**
 * A grammar for a PDA's language: the grammar of its runs, with no useless symbols, and tidied for a person to read.
 */
import { cfg, type Cfg } from '@stateproof/grammar';
import { distinctNames, type Limits, type Word } from '@stateproof/kernel';
import { valid, type Pda } from '../pda.js';
import { runGrammarOf } from '../run-grammar.js';

const made = new WeakMap<Pda, Cfg>();

export function toGrammar(given: Pda, limits?: Limits): Cfg {
  const m = valid(given);
  const g = made.get(m) ?? inlined(merged(inlined(merged(inlined(runGrammarOf(m, limits).grammar)))));
  made.set(m, g);
  return g;
}

/** Of the nonterminals that have the same right sides, keeps the first. */
function merged(g: Cfg): Cfg {
  const shapes = new Map(g.nonterminals.map((name): [string, string[]] => [name, []]));
  for (const [left, body] of g.rules)
    shapes.get(left)?.push(JSON.stringify(body.map((symbol) => (symbol === left ? 0 : symbol))));
  const firstWith = new Map(g.nonterminals.toReversed().map((name) => [shapes.get(name)?.sort().join(), name]));
  const kept = (symbol: string): string => firstWith.get(shapes.get(symbol)?.join()) ?? symbol;
  const rules = g.rules.map(([left, body]) => [kept(left), body.map(kept)] as const);
  return cfg({ ...g, nonterminals: g.nonterminals.filter((name) => kept(name) === name), start: kept(g.start), rules });
}

/** Replaces a nonterminal by its right sides wherever that does not make the grammar larger, and renames the rest. */
function inlined(g: Cfg): Cfg {
  const bodies = new Map(g.nonterminals.map((name): [string, Word[]] => [name, []]));
  const users = new Map(g.nonterminals.map((name) => [name, new Set<string>()]));
  const note = (left: string, body: Word): void => body.forEach((symbol) => users.get(symbol)?.add(left));
  for (const [left, body] of g.rules) {
    if (body.length !== 1 || body[0] !== left) bodies.get(left)?.push(body);
    note(left, body);
  }

  const pending = new Set(g.nonterminals);
  for (const name of pending) {
    pending.delete(name);
    const own = bodies.get(name);
    if (!own || name === g.start || own.some((body) => body.includes(name))) continue;
    const callers = [...(users.get(name) ?? [])].filter((user) => bodies.has(user));
    const uses = callers.flatMap((user) => bodies.get(user)?.filter((body) => body.includes(name)) ?? []);
    const count = uses.flat().filter((symbol) => symbol === name).length;
    const pays = own.length === 1 ? own[0].length <= 1 || count === 1 : count === 1 && uses[0].length === 1;
    if (!pays) continue;
    for (const user of callers) {
      const replaced = (bodies.get(user) ?? []).flatMap((body) =>
        body.includes(name) ? own.map((part) => body.flatMap((symbol) => (symbol === name ? part : [symbol]))) : [body],
      );
      bodies.set(
        user,
        replaced.filter((body) => body.length !== 1 || body[0] !== user),
      );
      for (const part of own) note(user, part);
      pending.add(user);
    }
    bodies.delete(name);
  }

  // If S → A is all that S does, A can be the start.
  const [only, ...others] = bodies.get(g.start) ?? [];
  const start =
    only?.length === 1 && others.length === 0 && bodies.has(only[0]) && !users.get(g.start)?.size ? only[0] : g.start;
  if (start !== g.start) bodies.delete(g.start);
  const kept = [...new Set([start, ...bodies.keys()])];
  const names = distinctNames(
    kept.map((_, i) => (i === 0 ? 'S' : kept.length <= 18 ? String.fromCharCode(64 + i) : `A${i}`)),
    g.alphabet,
  );
  const renaming = new Map(kept.map((name, i) => [name, names[i]]));
  const rules = kept.flatMap((name, i) =>
    (bodies.get(name) ?? []).map((body) => [names[i], body.map((symbol) => renaming.get(symbol) ?? symbol)] as const),
  );
  return cfg({ nonterminals: names, alphabet: g.alphabet, start: names[0], rules });
}
