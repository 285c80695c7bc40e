/** The one way in and out for data files. Reading only parses: it never runs what a file holds. */
import { decodeText } from '@stateproof/jflap';
import { DefinitionError, LimitError, StateproofError, type Core, type Kind, type Value } from '@stateproof/kernel';
import { plainSpaces, type FileOptions, type Format, type Reading } from './format.js';
import { grammarFormat } from './grammar.js';
import { jffFormat } from './jff.js';
import { jsonFormat } from './json.js';
import { regexFormat } from './regex.js';
import { listed } from './typed/habit.js';

/** Those that are easiest to recognize come first. */
const FORMATS: readonly Format[] = [jsonFormat, jffFormat, grammarFormat, regexFormat];

const EXTENSIONS = FORMATS.map(({ extensions }) => extensions[0]).join(', ');

/** The format that a name asks for. Notepad's habit of adding `.txt` does not hide it. */
const formatOf = (name: string): Format | undefined =>
  FORMATS.find(({ extensions }) =>
    extensions.some((extension) =>
      name
        .toLowerCase()
        .replace(/\.(txt|xml)$/, '')
        .endsWith(extension),
    ),
  );

/** The value in a data file, and how it was read. The format is taken from the name, or else from the content. */
export function openFile(registry: Core, name: string, content: string | Uint8Array, given: FileOptions = {}): Reading {
  const warnings: string[] = [];
  const warn = (message: string): void => {
    warnings.push(message);
    given.warn?.(message);
  };
  const options = { ...given, warn, expects: given.expects?.length === 0 ? undefined : given.expects };
  try {
    const text = decodeText(content, warn);
    if (text.trim() === '') throw new StateproofError('The file is empty.');
    const read = formatFor(registry, name, text, options).read(registry, text, options);
    for (const warning of read.warnings ?? []) warn(warning);
    const strays =
      read.text === undefined ? [] : read.value.alphabet.filter((a) => options.expects?.includes(a) === false);
    const notes = [...(read.notes ?? [])];
    if (strays.length > 0) notes.push(`Not in the problem's alphabet, but read as symbols: ${listed(strays)}.`);
    const isGuess = read.isGuess === true || warnings.length > 0 || strays.length > 0;
    return { rivals: () => [], ...read, notes, warnings, isGuess };
  } catch (error) {
    throw inFile(name, error);
  }
}

function formatFor(registry: Core, name: string, text: string, options: FileOptions): Format {
  const plain = plainSpaces(text);
  const recognized = FORMATS.find(({ recognizes }) => recognizes(plain));
  // No other format's text looks like JSON or XML, so those are believed whatever the name says.
  const named = recognized && !recognized.kinds ? recognized : formatOf(name);
  const format = formatOf(options.format ?? '') ?? named ?? formatThatFits(registry, text, options) ?? recognized;
  if (!format) throw new StateproofError(`Its format is not clear. Give it one of the extensions ${EXTENSIONS}.`);
  return format;
}

/** Knowing the alphabet, typed text can be told by whether it reads as words over that. */
function formatThatFits(registry: Core, text: string, options: FileOptions): Format | undefined {
  const alphabet = options.alphabet ?? options.expects;
  return FORMATS.find((format) => {
    try {
      return alphabet && format.kinds && format.read(registry, text, { ...options, alphabet, warn: undefined });
    } catch (error) {
      if (error instanceof StateproofError) return false;
      throw error;
    }
  });
}

/** The text of a file called `name` that holds `x`, converted if the format holds only other kinds. */
export function printFile(registry: Core, name: string, x: Value, options: FileOptions = {}): string {
  const format = formatOf(name);
  if (!format) throw new StateproofError(`The name ${name} says no format. End it in one of ${EXTENSIONS}.`);
  const { kinds = [x.kind] } = format;
  const text = format.write(registry, kinds.includes(x.kind) ? x : nearest(registry, x, kinds, options), options);
  if (format.kinds && plainSpaces(decodeText(text)) !== text) {
    throw new StateproofError(`A symbol has characters that would not read back from ${name}. Save it as .json.`);
  }
  return text;
}

function nearest(registry: Core, x: Value, kinds: readonly string[], { maxStates, maxSize }: FileOptions): Value {
  try {
    return registry.convert(x, kinds[0] as Kind, { maxStates, maxSize });
  } catch (error) {
    if (error instanceof LimitError || kinds.length === 1) throw error;
    return nearest(registry, x, kinds.slice(1), { maxStates, maxSize });
  }
}

/** The same error, naming the file. */
function inFile(name: string, error: unknown): unknown {
  if (error instanceof DefinitionError) return new DefinitionError(error.what, error.faults, name);
  if (error instanceof StateproofError) error.message = `${name}: ${error.message}`;
  return error;
}
