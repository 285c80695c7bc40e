/** `.json` files. Comments, trailing commas and curly quotes are accepted, and a rule is written to a line. */
import { aboutKind, isValue, quote, StateproofError, type Core, type Limits } from '@stateproof/kernel';
import type { ParseError } from 'jsonc-parser';
import { errorOf, faultOn } from '@stateproof/kernel/internal';
import { completed } from './conventions.js';
import { plainSpaces, type FileFormat } from './format.js';
import * as libraries from '../libraries.cjs';

const DEEPEST = 500;

export const jsonFormat: FileFormat = {
  extensions: ['.json'],
  isUnmistakable: true,
  recognizes: (text) => /^\s*\{\s*["“]/.test(text.replace(/\/\/.*/g, '')),
  read(registry, given, options) {
    const data = parseJson(plainSpaces(given));
    const value = registry.fromJSON(typeof data === 'string' ? undefined : withinLimits(registry, data, options));
    return completed(registry, value, { said: new Set(Object.keys(data as object)) }, options);
  },
  write: (registry, x) => `${protect(layOut(registry.toJSON(x), ''))}\n`,
};

/** @internal Data from a stranger must not raise its own limit. */
export const withinLimits = (registry: Core, data: unknown, { maxSize }: Limits): unknown =>
  isValue(data) && aboutKind(registry, data.kind).takesMaxSize ? { ...data, maxSize } : data;

function parseJson(text: string): unknown {
  const { parse, printParseErrorCode } = libraries.json();
  let first: ParseError | undefined;
  for (const attempt of new Set([text, text.replace(/[“”„]/g, '"')])) {
    checkStructure(attempt);
    const errors: ParseError[] = [];
    const data: unknown = parse(attempt, errors, { allowTrailingComma: true });
    if (errors.length === 0) return data;
    first = errors[0];
  }
  const { error, offset } = first as ParseError;
  const lines = text.slice(0, offset).split('\n');
  const cause = printParseErrorCode(error)
    .replace(/\B[A-Z]/g, ' $&')
    .toLowerCase();
  const found =
    text.slice(offset).trim() === ''
      ? 'the file ends too soon'
      : `at ${quote(text.slice(offset, offset + 20).split('\n')[0])}`;
  const place = { line: lines.length, column: lines[lines.length - 1].length + 1 };
  const only = faultOn(place, 'syntax', `${cause}, ${found}.`);
  throw errorOf(only, `This is not valid JSON (${only.field}): ${only.message}`);
}

/** Refuses what parsing would hide or not survive: a field given twice, and deep nesting. */
function checkStructure(text: string): void {
  const open: (Set<string> | undefined)[] = [];
  const enter = (fields?: Set<string>): void => {
    if (open.push(fields) > DEEPEST) throw new StateproofError(`This JSON is nested more than ${DEEPEST} deep.`);
  };
  libraries.json().visit(text, {
    onObjectBegin: () => enter(new Set()),
    onArrayBegin: () => enter(),
    onObjectEnd: () => void open.pop(),
    onArrayEnd: () => void open.pop(),
    onObjectProperty(field, _offset, _length, line) {
      if (open.at(-1)?.has(field))
        throw new StateproofError(`The field ${quote(field)} is given twice (line ${line + 1}).`);
      open.at(-1)?.add(field);
    },
  });
}

/** Objects take a line for each field, and a field's list of lists a line for each. */
function layOut(data: unknown, indent: string): string {
  if (typeof data !== 'object' || data === null || (Array.isArray(data) && data.every((x) => typeof x !== 'object')))
    return inline(data);
  const deeper = `${indent}  `;
  const lines = Array.isArray(data)
    ? data.map((item) => (Array.isArray(item) ? inline(item) : layOut(item, deeper)))
    : Object.entries(data).flatMap(([field, x]) =>
        x === undefined ? [] : `${JSON.stringify(field)}: ${layOut(x, deeper)}`,
      );
  const [open, close] = Array.isArray(data) ? '[]' : '{}';
  return `${open}\n${deeper}${lines.join(`,\n${deeper}`)}\n${indent}${close}`;
}

const inline = (data: unknown): string =>
  Array.isArray(data) ? `[${data.map(inline).join(', ')}]` : JSON.stringify(data);

/** Escapes what reading would tidy away, or a terminal would act on. */
export function protect(json: string): string {
  const escape = (run: string): string =>
    run.replace(/[^]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`);
  return json.replace(/[^\n -~]+/g, (run) =>
    /[\p{M}\p{C}\p{Z}]/u.test(run) || run.normalize('NFC') !== run ? escape(run) : run,
  );
}
