/** Runs any observer, and prints its answer for a person. */
import {
  alphabetOf,
  didYouMean,
  isValue,
  observerViews,
  plural,
  quote,
  StateproofError,
  type Block,
  type Entry,
  type Value,
  type Word,
} from '@stateproof/kernel';
import { EXIT, textOf, type Report } from '../report.js';
import { columns } from '../terminal.js';
import type { Workbench } from '../workbench.js';

export interface ObserveOptions {
  readonly word?: string;
  readonly count?: number;
  readonly seed?: number;
}

const USUAL_COUNT = 20;

export async function observe(
  bench: Workbench,
  name: string,
  args: readonly string[],
  options: ObserveOptions,
): Promise<Report> {
  const { registry } = bench;
  const { count = USUAL_COUNT, seed } = options;
  const arity = signatureOf(bench, name).from.length;
  if (args.length < arity) throw new StateproofError(`${name} takes ${plural(arity, 'file')}, but got ${args.length}.`);
  const operands: Value[] = [];
  for (const file of args.slice(0, arity)) operands.push(await bench.value(file));

  const view = observerViews.in(registry).find(({ observer }) => observer === name);
  const typed = [...args.slice(arity), ...(options.word === undefined ? [] : [options.word])];
  if (view && typed.length !== (view.takes ? 1 : 0)) {
    const more = view.takes ? ` and then a ${view.takes}` : ' and nothing more';
    throw new StateproofError(
      `${name} takes ${plural(arity, 'file')}${more}, as in: stateproof observe ${name}${' FILE'.repeat(arity)}${view.takes ? ` ${view.takes.toUpperCase()}` : ''}`,
    );
  }
  const word: Word =
    view?.takes === 'word' ? bench.word(typed[0], { ...operands[0], alphabet: alphabetOf(...operands) }) : [];
  const rest = view?.takes === 'word' ? [word] : typed.map((text) => (/^\d+$/.test(text) ? Number(text) : text));
  if (registry.supports(name, ...operands) === 'by conversion')
    bench.notes.push(`${name} does not take this kind, so it was given a conversion with the same language.`);
  const found = registry.call(name, ...operands, ...rest, {
    ...bench.limits,
    maxSteps: bench.options.maxSteps,
    count: options.count,
    seed,
  });

  const { answer, isCut } = isLazy(found) ? firstOf(found, count) : { answer: found, isCut: false };
  const blocks = view?.show?.(answer as never, { operands, word }) ?? plainly(bench, answer);
  const lines = blocks.flatMap((block) => (typeof block === 'string' ? block : columns(block)));
  if (lines.length === 0) lines.push('none');
  if (isCut) lines.push(`… and more. These are the first ${count}; --count shows others.`);
  return {
    exit: answer === 'unknown' ? EXIT.undecided : EXIT.done,
    data: bench.options.json ? { answer: asData(answer, count), ...(isCut && { isCut }) } : {},
    lines,
  };
}

function signatureOf({ registry }: Workbench, name: string): Entry {
  const entries = registry.list();
  const observers = entries.filter(({ role }) => role === 'observer' || role === 'simulator');
  const found = observers.findLast((entry) => entry.name === name);
  if (found) return found;
  if (entries.some((entry) => entry.name === name && entry.role === 'transformer'))
    throw new StateproofError(`${name} is a transformer. Try: stateproof transform ${name}`);
  throw new StateproofError(
    `There is no observer ${quote(name)}.${didYouMean(
      name,
      observers.map((entry) => entry.name),
    )} See: stateproof list`,
  );
}

/** Such as the words of a language, of which there may be no last. */
const isLazy = (x: unknown): x is Iterable<unknown> =>
  typeof x === 'object' &&
  x !== null &&
  Symbol.iterator in x &&
  !Array.isArray(x) &&
  !(x instanceof Set || x instanceof Map);

function firstOf(items: Iterable<unknown>, count: number): { answer: unknown[]; isCut: boolean } {
  const answer: unknown[] = [];
  for (const item of items) {
    if (answer.length === count) return { answer, isCut: true };
    answer.push(item);
  }
  return { answer, isCut: false };
}

/** What JSON can hold. */
function asData(answer: unknown, count: number): unknown {
  const plain = (_: string, x: unknown): unknown => {
    if (typeof x === 'bigint') return String(x);
    if (x instanceof Set || x instanceof Map) return [...x];
    return isLazy(x) ? firstOf(x, count).answer : x;
  };
  try {
    return JSON.parse(JSON.stringify(answer ?? null, plain));
  } catch (error) {
    throw error instanceof RangeError
      ? new StateproofError('The answer is nested too deeply to print as data.')
      : error;
  }
}

/** A line for each item of a list or field of an object. A list of objects is a table. */
function plainly(bench: Workbench, answer: unknown): Block[] {
  if (isValue(answer)) return [textOf(bench, answer)];
  const data = asData(answer, USUAL_COUNT);
  if (!Array.isArray(data) && !isRecord(data)) return [inline(data)];
  if (Array.isArray(data)) return data.length > 0 && data.every(isRecord) ? [tableOf(data)] : data.map(inline);
  return Object.entries(data).flatMap(([field, part]) =>
    Array.isArray(part) && part.length > 0 && part.every(isRecord)
      ? [`${field}:`, tableOf(part)]
      : [`${field}: ${inline(part)}`],
  );
}

const isRecord = (x: unknown): x is Record<string, unknown> => typeof x === 'object' && x !== null && !Array.isArray(x);

function tableOf(records: readonly Record<string, unknown>[]): Block {
  const fields = [...new Set(records.flatMap((record) => Object.keys(record)))];
  return [fields, ...records.map((record) => fields.map((field) => (field in record ? inline(record[field]) : '')))];
}

function inline(data: unknown): string {
  if (data === null) return 'none';
  if (isRecord(data)) return `(${Object.values(data).map(inline).join(', ')})`;
  if (Array.isArray(data))
    return data.every(isRecord) && data.length > 0 ? data.map(inline).join(' ') : `[${data.map(inline).join(', ')}]`;
  return typeof data === 'string' ? data || 'ε' : JSON.stringify(data);
}
