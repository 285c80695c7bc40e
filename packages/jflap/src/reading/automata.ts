/** Finite automata, PDAs, and Mealy and Moore machines. A label of several symbols becomes a chain of states. */
import { EPSILON, quote, type Value, type Word } from '@stateproof/kernel';
import type { PdaRule } from '@stateproof/pushdown';
import { errorAt, textOf, type Element } from '../xml.js';
import type { Drawing, DrawnTransition } from './drawing.js';
import type { Reader } from './reader.js';

type Step = [from: string, symbol: string, to: string];

const labelOf = (element: Element): string => textOf(element, 'read') || textOf(element, 'input');

/** Labels that leave one state share the states of their common prefix, so `ab` beside `ac` stays deterministic. */
class Chains {
  /** The rules that read all but the last symbol of a label. */
  readonly rules: Step[] = [];
  private readonly next = new Map<string, string>();

  constructor(
    private readonly reader: Reader,
    private readonly drawing: Drawing,
  ) {}

  /** The state from which the last symbol of `word` is read, and that symbol. */
  lastStep({ from }: DrawnTransition, word: Word): [string, string] {
    this.reader.charge(word.length + 1);
    const state = word.slice(0, -1).reduce((at, symbol) => {
      const key = JSON.stringify([at, symbol]);
      if (!this.next.has(key)) {
        const added = this.drawing.addState(at === from.name ? `${at}·${symbol}` : at + symbol);
        this.next.set(key, added);
        this.rules.push([at, symbol, added]);
      }
      return this.next.get(key) as string;
    }, from.name);
    return [state, word.at(-1) ?? EPSILON];
  }

  /** The fields that every automaton has. */
  fields(rules: readonly (readonly unknown[])[]): {
    states: string[];
    alphabet: string[];
    start: string;
    rules: typeof rules;
  } {
    const alphabet = this.reader.alphabet(rules.map((rule) => rule[1] as string));
    return { states: [...this.drawing.names], alphabet, start: this.drawing.start.name, rules };
  }
}

const between = (first: string, last: string): string[] =>
  Array.from({ length: Math.max(0, last.charCodeAt(0) - first.charCodeAt(0) + 1) }, (_, i) =>
    String.fromCharCode(first.charCodeAt(0) + i),
  );

/** The words that a finite automaton's label stands for. In JFLAP, any `[` makes it a range of the 1st to the 3rd character after that. */
function wordsOf(reader: Reader, element: Element): Word[] {
  const label = labelOf(element);
  const bracket = label.indexOf('[');
  const inside = /^\[((?:[^-^]-[^-]|[^-^])+)\]$/s.exec(label)?.[1] ?? /^(\w-\w)$/.exec(label)?.[1];
  const range =
    bracket >= 0 && bracket + 3 < label.length ? between(label[bracket + 1], label[bracket + 3]) : undefined;
  const meant = inside
    ?.split(/(.-.|[^,])/s)
    .flatMap((part) => (part.length === 3 ? between(part[0], part[2]) : /^[, ]*$/.test(part) ? [] : part));
  if (meant && meant.join() !== range?.join()) {
    const reading = range
      ? `the range from ${quote(label[bracket + 1])} to ${quote(label[bracket + 3])} alone`
      : `${label.length} symbols in a row`;
    if (reader.intends(element, `the label ${quote(label)} as ${reading}`, `any one of ${quote(meant.join(''))}`))
      return meant.map((symbol) => [symbol]);
  }
  if (range) return range.map((symbol) => [symbol]);
  if (bracket >= 0)
    reader.warn(
      element,
      `JFLAP fails on the label ${quote(label)}, because "[" starts a range. It is read as plain symbols.`,
    );
  return reader.choices(element, label);
}

export function readFinite(reader: Reader, drawing: Drawing): Value {
  const chains = new Chains(reader, drawing);
  const last = drawing.transitions.flatMap((arrow) =>
    wordsOf(reader, arrow.element).map((word) => [...chains.lastStep(arrow, word), arrow.to.name]),
  );
  const rules = [...chains.rules, ...last];
  const targets = new Map(rules.map(([from, symbol, to]) => [JSON.stringify([from, symbol]), to]));
  const isDfa = rules.every(
    ([from, symbol, to]) => symbol !== EPSILON && targets.get(JSON.stringify([from, symbol])) === to,
  );
  return reader.build({ kind: isDfa ? 'dfa' : 'nfa', ...chains.fields(rules), finals: drawing.finals }, drawing);
}

export function readPda(reader: Reader, drawing: Drawing, bottom = 'Z'): Value {
  const chains = new Chains(reader, drawing);
  const stackAlphabet = new Set([bottom]);
  const last = drawing.transitions.flatMap((arrow) => {
    const [pop, push] = ['pop', 'push'].map((name) => reader.symbols(arrow.element, textOf(arrow.element, name)));
    for (const symbol of [...pop, ...push]) stackAlphabet.add(symbol);
    return reader
      .choices(arrow.element, labelOf(arrow.element))
      .map((word): PdaRule => [...chains.lastStep(arrow, word), pop, arrow.to.name, push]);
  });
  const { finals } = drawing;
  const acceptBy = reader.options.acceptBy ?? (finals.length > 0 ? 'final' : 'empty');
  // JFLAP has no such mode. Its own bottom symbol must not keep a machine that never uses it from emptying the stack.
  const usesBottom = last.some(([, , pop, , push]) => pop.includes(bottom) || push.includes(bottom));
  const initialStack = acceptBy === 'final-and-empty' && !usesBottom ? [] : [bottom];
  const fields = { stackAlphabet: [...stackAlphabet], initialStack, finals, acceptBy };
  const rules = [...chains.rules.flatMap((step) => guarded(step, chains, last)), ...last];
  if (acceptBy !== 'empty' || chains.rules.length === 0)
    return reader.build({ kind: 'pda', ...chains.fields(rules), ...fields }, drawing);
  // An empty stack must not accept in the middle of a label.
  const drawn = drawing.states.map(({ name }) => name);
  return reader.build(
    { kind: 'pda', ...chains.fields(rules), ...fields, finals: drawn, acceptBy: 'final-and-empty' },
    drawing,
  );
}

/**
 * A step inside a label leaves the stack alone. But if a transition that ends here could take the same symbol, only the
 * stack tells them apart. The step then looks at the stack, for what the transitions that it leads to will pop.
 */
function guarded([from, symbol, to]: Step, chains: Chains, last: readonly PdaRule[]): PdaRule[] {
  const hasRival = last.some(([state, read]) => state === from && (read === symbol || read === EPSILON));
  if (!hasRival) return [[from, symbol, [], to, []]];
  const ahead = new Set([to]);
  for (const [state, , next] of chains.rules) if (ahead.has(state)) ahead.add(next);
  const pops = last.filter(([state]) => ahead.has(state)).map(([, , pop]) => pop);
  const begins = (prefix: Word, pop: Word): boolean =>
    prefix.length < pop.length && prefix.every((x, i) => x === pop[i]);
  return pops.filter((pop) => !pops.some((other) => begins(other, pop))).map((top) => [from, symbol, top, to, top]);
}

export function readTransducer(reader: Reader, drawing: Drawing, kind: 'mealy' | 'moore'): Value {
  const chains = new Chains(reader, drawing);
  const outputs = new Map(drawing.states.map(({ name, element }) => [name, textOf(element, 'output')]));
  const seen = new Map<string, string>();
  const last = drawing.transitions.flatMap((arrow) => {
    const { element, from, to } = arrow;
    const written = textOf(element, 'transout');
    const own = textOf(to.element, 'output');
    const reading = `the output of ${to.name} from the transitions into it, as ${quote(written)}`;
    if (kind === 'moore' && (written === own || !reader.intends(element, reading, quote(own))))
      outputs.set(to.name, written);
    return reader.choices(element, labelOf(element)).map((word) => {
      const step = chains.lastStep(arrow, word);
      const key = JSON.stringify(step);
      const effect = JSON.stringify([to.name, kind === 'mealy' && written]);
      if (word.length === 0)
        throw errorAt(element, `a transition from ${from.name} reads nothing, which a ${kind} machine cannot do.`);
      if ((seen.get(key) ?? effect) !== effect)
        throw errorAt(
          element,
          `${from.name} has two transitions on ${quote(word.join(''))}, but a ${kind} machine must be deterministic.`,
        );
      seen.set(key, effect);
      return { element, rule: [...step, to.name], output: kind === 'mealy' ? reader.symbols(element, written) : [] };
    });
  });
  const inner = new Set(chains.rules.map(([from, symbol]) => JSON.stringify([from, symbol])));
  const prefix = last.find(({ rule }) => inner.has(JSON.stringify(rule.slice(0, 2))));
  if (prefix)
    throw errorAt(
      prefix.element,
      `this label begins another from the same state, but a ${kind} machine must be deterministic.`,
    );

  const rules = [...chains.rules.map((rule) => ({ rule, output: [] as string[] })), ...last].map(({ rule, output }) =>
    kind === 'mealy' ? [...rule, output] : rule,
  );
  const byState = [...drawing.names].map((name) => [name, Array.from(outputs.get(name) ?? '')] as const);
  const used = kind === 'mealy' ? last.flatMap(({ output }) => output) : byState.flatMap(([, output]) => output);
  const fields = {
    outputAlphabet: [...new Set(used)].sort(),
    ...(kind === 'moore' && { outputs: Object.fromEntries(byState) }),
  };
  return reader.build({ kind, ...chains.fields(rules), ...fields }, drawing);
}
