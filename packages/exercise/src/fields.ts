/** Rules for the fields of a problem. */
import { didYouMean, isValue, quote } from '@stateproof/kernel';

/** What a field should hold, in words and as a test. */
export type FieldRule = readonly [expected: string, isValid: (given: unknown) => boolean];

export const isText = (x: unknown): boolean => typeof x === 'string' && x !== '';
export const isFunction = (x: unknown): boolean => typeof x === 'function';
export const isOperation = (x: unknown): boolean => {
  const { run, from } = { ...(x as { run?: unknown; from?: unknown }) };
  return isFunction(run) && Array.isArray(from);
};

export const listOf = (what: string, isItem: FieldRule[1]): FieldRule => [
  `a list of ${what}`,
  (x) => Array.isArray(x) && x.every(isItem),
];
export const oneOf = (...choices: unknown[]): FieldRule => [
  choices.map(quote).join(' or '),
  (x) => choices.includes(x),
];

export function recordOf(required: Record<string, FieldRule>, optional: Record<string, FieldRule> = {}): FieldRule {
  const rules = { ...required, ...optional };
  const fields = Object.entries(rules).map(
    ([name, [expected]]) => `${name}${name in optional ? '?' : ''}: ${expected}`,
  );
  const isValid = (x: unknown): boolean => {
    const given = { ...(x as Record<string, unknown>) };
    const fits = (name: string): boolean =>
      given[name] === undefined ? name in optional : Object.hasOwn(rules, name) && rules[name][1](given[name]);
    return Object.keys({ ...required, ...given }).every(fits);
  };
  return [`{ ${fields.join(', ')} }`, isValid];
}

export const FLAG = oneOf(true, false);
export const COUNT: FieldRule = ['a whole number', (x) => Number.isSafeInteger(x) && (x as number) >= 0];
export const WORD: FieldRule = ['a word', (x) => typeof x === 'string' || (Array.isArray(x) && x.every(isText))];
export const CONVENTIONS = oneOf('sipser', 'hopcroft', 'lewis');
export const WORDS = listOf('words', WORD[1]);
export const VALUE: FieldRule = ['a value or a path', (x) => isValue(x) || isText(x)];
export const LANGUAGE: FieldRule = ['a value, a predicate or a path', (x) => isValue(x) || isFunction(x) || isText(x)];
export const CREDIT: FieldRule = [
  'true, false, or a share from 0 up to but not including 1',
  (x) => typeof x === 'boolean' || (typeof x === 'number' && x >= 0 && x < 1),
];

/** A sentence for each of the `names` that is not `known`. */
export const unknownAmong = (names: readonly string[], known: readonly string[], noun: string): string[] =>
  names.flatMap((name) =>
    known.includes(name) ? [] : `there is no ${noun} ${quote(name)}.${didYouMean(name, known)}`,
  );
