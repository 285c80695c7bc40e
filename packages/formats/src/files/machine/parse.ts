/** Reads a `.machine` file strictly, and reports all its faults at once, each by line and column. */
import {
  aboutKind,
  DefinitionError,
  limitOf,
  LimitError,
  quote,
  type Core,
  type Fault,
  type Value,
  type Word,
} from '@stateproof/kernel';
import { faultOn, printPlace, warningOn } from '@stateproof/kernel/internal';
import type { FileOptions } from '../format.js';
import { Alphabets } from './alphabets.js';
import { statesIn, symbolsIn, valueIn } from './fields.js';
import { LabelReader, labelTokens } from './label.js';
import { linesOf, withSetsApart, type Edge, type Lines } from './lines.js';
import { misspeltStates } from './misspelt.js';
import { Slip, type Place, type Token } from './tokens.js';

export interface ParsedMachine {
  readonly value: Value;
  /** The fields that the file gives. */
  readonly listed: ReadonlySet<string>;
  readonly notes: readonly string[];
  readonly warnings: readonly string[];
  readonly placed: readonly Fault[];
  /** Whether a note is about more than a sign. */
  readonly isGuess: boolean;
}

export interface Setting extends FileOptions {
  /** A symbol that is not in `alphabet` is no fault. */
  readonly keepsStrays?: boolean;
  /** Where a place in the text lies in what was typed, if that has been tidied. */
  readonly asTyped?: (place: Place) => Place;
}

export function parseMachine(registry: Core, text: string, setting: Setting): ParsedMachine {
  return new Parser(registry, setting).parse(text);
}

/** Past this many, the rest of the file is not read. */
const MOST_FAULTS = 500;

class Parser {
  private readonly slips = new Map<string, Slip>();
  private readonly notes = new Set<string>();
  private readonly warnings = new Set<string>();
  private readonly placed: Fault[] = [];
  private isGuess = false;
  private readonly data: Record<string, unknown> = {};
  /** Where each state is first named. */
  private readonly states = new Map<string, Place>();
  private rules: { rule: unknown; at: Token; label: readonly Token[] }[] = [];

  constructor(
    private readonly registry: Core,
    private readonly setting: Setting,
  ) {}

  parse(text: string): ParsedMachine {
    const lines = this.attempt(() => linesOf(this.registry, text, (slip) => this.report(slip)));
    if (!lines) throw this.error('machine');
    const listed = new Set(lines.fields.keys());
    const edges = lines.kind === 'dfa' || listed.has('states') ? lines.edges : withSetsApart(lines.edges);
    this.readStates({ ...lines, edges });
    this.readSymbols({ ...lines, edges });
    const note = (guess: string): void => void this.notes.add(guess);
    const data = { acceptBy: this.setting.acceptBy, ...this.data };
    if (!('acceptBy' in lines.forms)) delete data.acceptBy;
    const value = this.construct(lines, lines.syntax.complete?.(data, { listed, note }) ?? data);
    if (!value || this.slips.size > 0) throw this.error(aboutKind(this.registry, lines.kind).title ?? lines.kind);
    if (!listed.has('states')) this.warnOfSpelling(value, edges);
    return {
      value,
      listed,
      notes: [...this.notes],
      warnings: [...this.warnings],
      placed: this.placed,
      isGuess: this.isGuess,
    };
  }

  private readStates({ forms, fields, edges }: Lines): void {
    const ends = edges.flatMap(({ from, to }) => [from, to]);
    const ofEdges = new Set(ends.map(({ text }) => text));
    const lists = new Map<string, Token[]>();
    for (const [field, rests] of fields) {
      if (forms[field] === 'states')
        lists.set(
          field,
          rests.flatMap((rest) => this.attempt(() => statesIn(rest, ofEdges)) ?? []),
        );
    }
    const starts = lists.get('start') ?? [];
    if (starts.length > 1) this.report(new Slip(starts[1], 'a machine has one start state.', 'invalid'));
    for (const token of [...starts, ...ends, ...[...lists.values()].flat()])
      if (!this.states.has(token.text)) this.states.set(token.text, token);
    this.data.states = [...this.states.keys()];
    for (const [field, tokens] of lists) this.data[field] = tokens.map(({ text }) => text);
    this.data.start = starts[0]?.text;
  }

  private readSymbols(lines: Lines): void {
    const { forms, fields } = lines;
    const { alphabet, keepsStrays = false } = this.setting;
    const given = new Map<string, Word>(alphabet ? [['alphabet', alphabet]] : []);
    const ofSymbols = Object.keys(forms).filter((field) => forms[field] === 'symbols');
    for (const field of ofSymbols.filter((name) => fields.has(name)))
      given.set(
        field,
        (fields.get(field) ?? []).flatMap((rest) => this.attempt(() => symbolsIn(rest)) ?? []),
      );
    const alphabets = new Alphabets(given, keepsStrays && !fields.has('alphabet'), {
      note: (sign) => this.notes.add(sign),
      guess: (guess) => {
        this.notes.add(guess);
        this.isGuess = true;
      },
      warn: (doubt) => this.warnings.add(doubt),
    });
    const labels = lines.edges.map(({ label }) => labelTokens(label, given.get('alphabet')));
    this.readRows(lines, labels, alphabets);
    // How a row is cut into symbols can depend on all the other rows.
    if (alphabets.learn()) this.readRows(lines, labels, alphabets);
    for (const field of ofSymbols) this.data[field] = fields.has(field) ? given.get(field) : alphabets.of(field);
    this.data.rules = this.rules.map(({ rule }) => rule);
  }

  private readRows({ forms, fields, edges, syntax }: Lines, labels: readonly Token[][], alphabets: Alphabets): void {
    for (const [field, rests] of fields) {
      if (forms[field] !== 'states' && forms[field] !== 'symbols')
        this.data[field] = this.attempt(() => valueIn(forms[field], rests, alphabets));
    }
    const maxSize = limitOf('maxSize', this.setting);
    const typed = labels.reduce((sum, { length }) => sum + length, 0);
    this.rules = [];
    for (const [i, { from, to }] of edges.entries()) {
      const label = new LabelReader(labels[i], alphabets);
      const read = (): void => {
        const at = label.token;
        for (const rule of syntax.rules(from.text, to.text, label))
          this.rules.push({ rule, at, label: [from, to, ...labels[i].slice(0, 50)] });
        if (label.token === at) throw new Error('A family must take something from the label that it reads.');
        if (this.rules.length > typed + maxSize)
          throw new LimitError('The file, with its lists written out,', 'maxSize', maxSize);
      };
      this.attempt(() => label.each(read));
    }
  }

  /** The constructor's faults are about fields and rules, and are put back on their lines. */
  private construct({ kind, fields }: Lines, data: object): Value | undefined {
    try {
      return this.registry.fromJSON({ ...data, kind });
    } catch (error) {
      if (!(error instanceof DefinitionError)) throw error;
      const faulty = new Set(Array.from(this.slips.values(), ({ place }) => place.line));
      for (const { field: path, message: whole, code } of error.faults.slice(0, 1000)) {
        const [, field, index] = /^(\w*)(?:\[(\d+)\])?/.exec(path) as string[];
        const rule = field === 'rules' ? this.rules.at(Number(index)) : undefined;
        const message = (rule ? whole.replace(/^\(.*?\): /, '') : whole).replace(
          /rules\[(\d+)\]/g,
          (_, i) => `line ${this.rules[Number(i)].at.line}`,
        );
        const named = rule?.label.find(
          ({ text }) => code === 'unknown-name' && message.split('. ')[0].includes(quote(text)),
        );
        const place = named ?? rule?.at ?? fields.get(field)?.[0][1];
        if (place && faulty.has(place.line)) continue;
        const lacking = `the file needs a line that begins "${field}:".`;
        this.report(
          new Slip(
            place ?? { line: 1, column: 1 },
            rule ? message : place ? `${path}: ${message}` : code === 'missing' ? lacking : `${path}: ${message}`,
            code,
          ),
        );
      }
      return undefined;
    }
  }

  private warnOfSpelling(value: Value, edges: readonly Edge[]): void {
    const graph = {
      ...(value as Value & { states: Word }),
      edges: edges.map(({ from, to }) => [from.text, to.text] as const),
    };
    for (const { state, doubt } of misspeltStates(graph)) this.warnAt(this.states.get(state) as Place, doubt);
  }

  private attempt<T>(read: () => T): T | undefined {
    try {
      return read();
    } catch (error) {
      if (!(error instanceof Slip)) throw error;
      this.report(error);
      return undefined;
    }
  }

  private report(slip: Slip): void {
    this.slips.set(`${printPlace(slip.place)} ${slip.message}`, slip);
    if (this.slips.size === MOST_FAULTS) throw this.error('machine');
  }

  private warnAt(place: Place, doubt: string): void {
    const [message, , fault] = warningOn(this.asTyped(place), doubt);
    this.warnings.add(message);
    this.placed.push(fault);
  }

  private asTyped(place: Place): Place {
    return this.setting.asTyped?.(place) ?? place;
  }

  private error(what: string): DefinitionError {
    const faults = [...this.slips.values()]
      .sort(({ place: a }, { place: b }) => a.line - b.line || a.column - b.column)
      .map(({ place, code, message }): Fault => faultOn(this.asTyped(place), code, message));
    return new DefinitionError(
      what.replace(/^(Pushdown|Multitape)/, (word) => word.toLowerCase()),
      faults,
    );
  }
}
