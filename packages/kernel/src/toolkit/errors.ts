import { say, worded, type Phrase } from './wording.js';

/** Every error that we raise on purpose is a `StateproofError`, with a message written for a student. */
export class StateproofError extends Error {
  override name = 'StateproofError';
  /** The message, with the options that it mentions apart. */
  declare readonly phrase: Phrase;

  constructor(message: string | Phrase = '', options?: ErrorOptions) {
    super(worded(message), options);
    Object.defineProperty(this, 'phrase', { value: typeof message === 'string' ? [message] : message, writable: true });
  }

  /** @internal Says where it happened, such as in which file. */
  within(place: string): StateproofError {
    const phrase = say`${place}: ${this.phrase}`;
    return Object.assign(this, { phrase, message: worded(phrase) });
  }
}

export type FaultCode =
  | 'missing'
  | 'wrong-type'
  | 'unknown-field'
  | 'unknown-name'
  | 'repeated'
  | 'syntax'
  | 'ambiguous'
  | 'needs-alphabet'
  | 'not-in-alphabet'
  | 'invalid';

export interface Fault {
  readonly field: string;
  readonly message: string;
  /** What sort of fault it is. Every fault that we report has one. */
  readonly code?: FaultCode;
  /** The message, with the options that it mentions apart. */
  readonly phrase?: Phrase;
  /** For a fault in text: the bare reason, with no advice and no excerpt. */
  readonly reason?: string;
  /** For a fault in text: where it is, counting from 1. The column counts characters, and is not always known. */
  readonly line?: number;
  readonly column?: number;
}

/** @internal A fault equals `{ field, message }`, as programs that compare faults expect, so the rest is not enumerable. */
export function fault(field: string, code: FaultCode, message: string | Phrase, reason?: string): Fault {
  const phrase = typeof message === 'string' ? [message] : message;
  return Object.defineProperties(
    { field, message: worded(message) },
    { code: { value: code }, phrase: { value: phrase }, reason: { value: reason } },
  );
}

export const FAULTS_SHOWN = 100;

/** A definition is invalid. `faults` lists all that is wrong with it. */
export class DefinitionError extends StateproofError {
  override name = 'DefinitionError';
  constructor(
    readonly what: string,
    readonly faults: readonly Fault[],
    subject = 'This',
  ) {
    const shown = faults.slice(0, FAULTS_SHOWN);
    const width = Math.max(...shown.map(({ field }) => field.length));
    const indent = `\n${' '.repeat(width + 4)}`;
    const indented = (phrase: Phrase): Phrase =>
      phrase.map((part) => (typeof part === 'string' ? part.replaceAll('\n', indent) : part));
    const lines = shown.flatMap(
      ({ field, message, phrase = [message] }) => say`\n  ${field.padEnd(width)}  ${indented(phrase)}`,
    );
    const more = faults.length > shown.length ? `\n  … and ${faults.length - shown.length} more.` : '';
    super(say`${subject} is not a valid ${what} (${plural(faults.length, 'problem')}):${lines}${more}`);
  }

  override within(place: string): DefinitionError {
    return new DefinitionError(this.what, this.faults, place);
  }
}

/** A construction outgrew the limit that the option named `option` sets. */
export class LimitError extends StateproofError {
  override name = 'LimitError';
  constructor(
    task: string,
    readonly option: string,
    readonly limit: number,
  ) {
    const name = [{ option }];
    super(say`${task} outgrew its limit (${name} = ${grouped(limit)}). Simplify the input, or raise ${name}.`);
  }
}

/** The registry has no such operation for these kinds. */
export class UnsupportedError extends StateproofError {
  override name = 'UnsupportedError';
}

/** A yes or a no was asked for, and the budget ran out first. */
export class UndecidedError extends StateproofError {
  override name = 'UndecidedError';
}

const grouped = (n: number): string => String(n).replace(/\B(?=(\d{3}){1,7}$)/g, ',');

/** @internal */
export const plural = (n: number, noun: string): string => `${grouped(n)} ${noun}${n === 1 ? '' : 's'}`;

/** @internal Anything that a user gave us, short enough for a message. */
export function quote(x: unknown): string {
  if (typeof x === 'string') return JSON.stringify(x.length > 80 ? `${x.slice(0, 80)}…` : x);
  if (typeof x === 'function') return 'a function';
  if (typeof x !== 'object' || x === null) return String(x);
  return Array.isArray(x) ? `a list of ${x.length}` : 'an object';
}

/** @internal The candidate that `name` is most likely a misspelling of. */
export function closest(name: string, candidates: Iterable<string>): string | undefined {
  let best: string | undefined;
  let least = name.length === 1 ? 1 : Math.max(2, Math.ceil(name.length / 2.5));
  for (const candidate of candidates) {
    if (name.length > 80 || Math.abs(candidate.length - name.length) > least) continue;
    const distance = editDistance(name.toLowerCase(), candidate.toLowerCase());
    const ties = distance === least && best !== undefined && name.startsWith(candidate);
    if (distance < least || ties) {
      best = candidate;
      least = distance;
    }
  }
  return best;
}

/** @internal */
export function didYouMean(name: string, candidates: Iterable<string>): string {
  const guess = closest(name, candidates);
  return guess === undefined ? '' : ` Did you mean ${quote(guess)}?`;
}

/** Insertions, deletions, replacements and swaps of neighbours. */
function editDistance(a: string, b: string): number {
  const d = Array.from({ length: a.length + 1 }, (_, i) => Array.from({ length: b.length + 1 }, (_, j) => i + j));
  for (let i = 1; i <= a.length; i++) {
    for (let j = 1; j <= b.length; j++) {
      d[i][j] = Math.min(d[i - 1][j] + 1, d[i][j - 1] + 1, d[i - 1][j - 1] + Number(a[i - 1] !== b[j - 1]));
      if (i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1])
        d[i][j] = Math.min(d[i][j], d[i - 2][j - 2] + 1);
    }
  }
  return d[a.length][b.length];
}
