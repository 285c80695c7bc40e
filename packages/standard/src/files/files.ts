/** The one way in and out for data files. Reading only parses: it never runs what a file holds. */
import {
  DefinitionError,
  LimitError,
  StateproofError,
  type Core,
  type Kind,
  type Value,
  type ValueOf,
} from '@stateproof/kernel';
import { decodeText } from '@stateproof/jflap';
import { standard } from '../standard.js';
import { plainSpaces, type FileOptions, type Format } from './format.js';
import { grammarFormat } from './grammar.js';
import { jffFormat } from './jff.js';
import { jsonFormat } from './json.js';
import { regexFormat } from './regex.js';

export interface ParseOptions extends FileOptions {
  /** Default: the standard one. */
  readonly registry?: Core;
}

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

/** The value in a data file. The format is taken from the name, or else from the content. */
export function parseFile(name: string, content: string | Uint8Array, options: ParseOptions = {}): ValueOf<Kind> {
  try {
    const text = decodeText(content, options.warn);
    if (text.trim() === '') throw new StateproofError('The file is empty.');
    const plain = plainSpaces(text);
    const recognized = FORMATS.find(({ recognizes }) => recognizes(plain));
    // No other format's text looks like JSON or XML, so those are believed whatever the name says.
    const format = recognized && !recognized.kinds ? recognized : (formatOf(name) ?? recognized);
    if (!format) throw new StateproofError(`Its format is not clear. Give it one of the extensions ${EXTENSIONS}.`);
    return format.read(options.registry ?? standard, text, options) as ValueOf<Kind>;
  } catch (error) {
    throw inFile(name, error);
  }
}

/** The text of a file called `name` that holds `x`, converted if the format holds only other kinds. */
export function printFile(name: string, x: Value, options: ParseOptions = {}): string {
  const { registry = standard } = options;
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
