/** The one way in and out for data files. Reading only parses: it never runs what a file holds. */
import { decodeText } from '@stateproof/jflap';
import { isValue, StateproofError, type Core, type Fault, type Phrase, type Value } from '@stateproof/kernel';
import { extensionsOf, formatFor, formatOf, whatIsRead } from './choose-format.js';
import { withTextbook } from './conventions.js';
import { nearest, plainSpaces, type FileOptions, type Reading } from './format.js';
import { jsonFormat } from './json.js';
import { formatsOf } from '../plugin.js';
import { listed } from '../habits/habit.js';

/** @internal The extension of the format in which `x` is best shown to a person. */
export function extensionFor(registry: Core, x: Value): string {
  const writable = formatsOf(registry).filter(({ write }) => write);
  const format = writable.find(({ isTyped, kinds }) => isTyped && kinds?.includes(x.kind)) ?? jsonFormat;
  return format.extensions[0];
}

/** The value in a data file, and how it was read. The format is taken from the name, or else from the content. */
export function openFile(registry: Core, name: string, content: string | Uint8Array, given: FileOptions = {}): Reading {
  const warnings: string[] = [];
  const placed: Fault[] = [];
  const warn = (message: string, phrase?: Phrase, fault?: Fault): void => {
    warnings.push(message);
    if (fault) placed.push(fault);
    given.warn?.(message, ...(phrase ? [phrase] : []));
  };
  const options = withTextbook({ ...given, warn, expects: given.expects?.length === 0 ? undefined : given.expects });
  let advice = '';
  try {
    const text = decodeText(content, warn);
    if (text.trim() === '') throw new StateproofError('The file is empty.');
    const { format, isLoose } = formatFor(registry, name, text, options);
    if (isLoose) advice = `\nIt may be in another format. ${whatIsRead(registry)}`;
    const found = format.read(registry, text, options);
    const read = isValue(found) ? { value: found } : found;
    if (found instanceof Promise) found.catch(() => undefined);
    if (!isValue(read?.value) || !Object.isFrozen(read.value))
      throw new Error(`The reader of ${name} must return a value from a constructor, and cannot be asynchronous.`);
    for (const warning of read.warnings ?? []) warn(warning);
    placed.push(...(read.placed ?? []));
    const strays =
      read.text === undefined ? [] : read.value.alphabet.filter((a) => options.expects?.includes(a) === false);
    const notes = [...(read.notes ?? [])];
    if (strays.length > 0) notes.push(`Not in the problem's alphabet, but read as symbols: ${listed(strays)}.`);
    const isOdd = warnings.length > 0 || strays.length > 0;
    const isGuess = read.isGuess === true || isOdd;
    const isTranslation = read.isTranslation === true && !isOdd;
    return { rivals: () => [], ...read, notes, warnings, placed, isGuess, isTranslation };
  } catch (error) {
    if (!(error instanceof StateproofError)) throw error;
    const named = error.within(name);
    throw Object.assign(named, { message: named.message + advice, phrase: [...named.phrase, advice] });
  }
}

/** @internal In bytes. */
export const LARGEST_FILE = 256 * 2 ** 20;

const charactersIn = (x: unknown): number =>
  Array.isArray(x)
    ? x.reduce((sum: number, part) => sum + charactersIn(part), 0)
    : typeof x === 'string'
      ? x.length
      : 0;

/** The text of a file called `name` that holds `x`, converted if the format holds only other kinds. */
export function printFile(registry: Core, name: string, x: Value, options: FileOptions = {}): string {
  const format = formatOf(registry, name);
  if (!format)
    throw new StateproofError(
      `The name ${name} says no format. End it in one of ${extensionsOf(formatsOf(registry).filter(({ write }) => write))}.`,
    );
  if (!format.write) throw new StateproofError(`Files such as ${name} can be read, but not written.`);
  const { kinds = [x.kind] } = format;
  const saved = kinds.includes(x.kind) ? x : nearest(registry, x, kinds, options);
  const tooLarge = (): Error =>
    new StateproofError(`${name} would be larger than ${LARGEST_FILE / 2 ** 20} MB, which is more than can be read.`);
  // A rule's names may be long and shared, so that the text would not even fit in memory.
  if (charactersIn((saved as { rules?: unknown }).rules) > LARGEST_FILE) throw tooLarge();
  const text = format.write(registry, saved, options);
  if (3 * text.length > LARGEST_FILE && new TextEncoder().encode(text).length > LARGEST_FILE) throw tooLarge();
  if (format.isTyped && plainSpaces(decodeText(text)) !== text) {
    throw new StateproofError(`A symbol has characters that would not read back from ${name}. Save it as .json.`);
  }
  return text;
}
