/** JSON is a value's own fields, with its kind and the version of the format. */
import { notAValue, notKnown } from '../toolkit/misuse.js';
import type { Dispatcher } from './dispatch.js';
import { DefinitionError, fault, quote, StateproofError } from '../toolkit/errors.js';
import { isValue, type Json, type Value } from './value.js';

const FORMAT = 1;

export function toJSON(x: Value): Json {
  if (!isValue(x)) throw notAValue('toJSON', x);
  const { kind, ...fields } = x;
  return { format: FORMAT, kind, ...fields };
}

export function fromJSON(dispatcher: Dispatcher, input: unknown): Value {
  const data = typeof input === 'string' ? parse(input) : input;
  if (!isValue(data)) {
    const message = `expected an object whose "kind" is one of ${[...dispatcher.constructors.keys()].join(', ')}.`;
    throw new DefinitionError('definition', [fault('kind', 'unknown-name', message)]);
  }
  const { format = FORMAT, ...fields } = data as Value & { format?: unknown };
  if (format !== FORMAT) {
    const hint = typeof format === 'number' && format > FORMAT ? ' Update Stateproof to open it.' : '';
    throw new StateproofError(`"format" is ${quote(format)}, but this release reads format ${FORMAT}.${hint}`);
  }
  const construct = dispatcher.constructors.get(data.kind);
  if (!construct) throw notKnown(dispatcher, 'kind', data.kind);
  // The format marks this as JSON for a `Definition`, but is no field of the value.
  return construct(Object.defineProperty(fields, 'format', { value: format }) as never);
}

function parse(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch (cause) {
    throw new StateproofError(`This is not JSON: ${(cause as Error).message}`, { cause });
  }
}
