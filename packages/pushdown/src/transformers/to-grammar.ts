/**
 * A grammar for a PDA's language: the grammar of its runs, with no useless symbols, and tidied for a person to read.
 */
import { cfg, type Cfg } from '@stateproof/grammar';
import { distinctNames, type Limits, type Word } from '@stateproof/kernel';
import { valid, type Pda } from '../pda.js';
import { runGrammarOf } from '../run-grammar.js';

/** A grammar while it is tidied: the right sides of each nonterminal. */
interface Equations {
  readonly start: string;
  readonly bodies: ReadonlyMap<string, readonly Word[]>;
}

const made = new WeakMap<Pda, Cfg>();

export function toGrammar(given: Pda, limits?: Limits): Cfg {
  const m = valid(given);
  const g = made.get(m) ?? tidied(runGrammarOf(m, limits).grammar);
  made.set(m, g);
  return g;
}

function tidied(g: Cfg): Cfg {
  const given = new Map(g.nonterminals.map((name): [string, Word[]] => [name, []]));
  for (const [left, body] of g.rules) given.get(left)?.push(body);
  const { start, bodies } = inlined(merged(inlined(merged(inlined({ start: g.start, bodies: given })))));

  const kept = [...bodies.keys()];
  const names = distinctNames(
    kept.map((_, i) => (i === 0 ? 'S' : kept.length <= 18 ? String.fromCharCode(64 + i) : `A${i}`)),
    g.alphabet,
  );
  const renaming = new Map(kept.map((name, i) => [name, names[i]]));
  const rules = kept.flatMap((name, i) =>
    (bodies.get(name) ?? []).map((body) => [names[i], body.map((symbol) => renaming.get(symbol) ?? symbol)] as const),
  );
  return cfg({ nonterminals: names, alphabet: g.alphabet, start: renaming.get(start) as string, rules });
}

/** Of the nonterminals that have the same right sides, keeps the first. Right sides that become equal are kept once. */
function merged({ start, bodies }: Equations): Equations {
  const firstWith = new Map<string, string>();
  const standIns = new Map<string, string>();
  for (const [name, own] of bodies) {
    const shapes = new Set(own.map((body) => JSON.stringify(body.map((symbol) => (symbol === name ? 0 : symbol)))));
    const shape = [...shapes].sort().join();
    if (!firstWith.has(shape)) firstWith.set(shape, name);
    standIns.set(name, firstWith.get(shape) as string);
  }
  const kept = (symbol: string): string => standIns.get(symbol) ?? symbol;
  const result = new Map<string, Word[]>();
  for (const name of firstWith.values()) {
    const own = (bodies.get(name) ?? []).map((body) => body.map(kept));
    result.set(name, [...new Map(own.map((body) => [JSON.stringify(body), body])).values()]);
  }
  return { start: kept(start), bodies: result };
}

/** Replaces a nonterminal by its right sides wherever that does not make the grammar larger. The start comes first. */
function inlined(g: Equations): Equations {
  const bodies = new Map<string, Word[]>();
  const users = new Map([...g.bodies.keys()].map((name) => [name, new Set<string>()]));
  const note = (left: string, body: Word): void => body.forEach((symbol) => users.get(symbol)?.add(left));
  const define = (left: string, own: readonly Word[]): unknown =>
    bodies.set(
      left,
      own.filter((body) => body.length !== 1 || body[0] !== left),
    );
  for (const [left, own] of g.bodies) {
    define(left, own);
    for (const body of own) note(left, body);
  }

  const pending = new Set(bodies.keys());
  for (const name of pending) {
    pending.delete(name);
    const own = bodies.get(name);
    if (!own || name === g.start || own.some((body) => body.includes(name))) continue;
    const callers = [...(users.get(name) ?? [])].filter((user) => bodies.has(user));
    // The length of the right side at each place where it is used.
    const uses: number[] = [];
    for (const user of callers)
      for (const body of bodies.get(user) ?? []) for (const symbol of body) if (symbol === name) uses.push(body.length);
    const pays = own.length === 1 ? own[0].length <= 1 || uses.length === 1 : uses.length === 1 && uses[0] === 1;
    if (!pays) continue;
    for (const user of callers) {
      const replaced: Word[] = [];
      for (const body of bodies.get(user) ?? [])
        if (body.includes(name)) for (const part of own) replaced.push(substituted(body, name, part));
        else replaced.push(body);
      define(user, replaced);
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
  return { start, bodies: new Map([[start, []], ...bodies]) };
}

function substituted(body: Word, name: string, part: Word): Word {
  const result: string[] = [];
  for (const symbol of body) for (const piece of symbol === name ? part : [symbol]) result.push(piece);
  return result;
}
