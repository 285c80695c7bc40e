/** Data files, read and written with the standard registry unless another is given. */
import * as formats from '@stateproof/formats';
import type { Core, Kind, Value, ValueOf } from '@stateproof/kernel';
import { standard } from './standard.js';

export interface ParseOptions extends formats.FileOptions {
  /** Default: the standard one. */
  readonly registry?: Core;
}

/** The value in a data file, and how it was read. The format is taken from the name, or else from the content. */
export function openFile(
  name: string,
  content: string | Uint8Array,
  options: ParseOptions = {},
): formats.Reading<ValueOf<Kind>> {
  return formats.openFile(options.registry ?? standard, name, content, options) as formats.Reading<ValueOf<Kind>>;
}

/** The value alone. `warn` is told how it was read. */
export function parseFile(name: string, content: string | Uint8Array, options: ParseOptions = {}): ValueOf<Kind> {
  const { value, notes } = openFile(name, content, options);
  for (const note of notes) options.warn?.(note);
  return value;
}

/** The text of a file called `name` that holds `x`, converted if the format holds only other kinds. */
export function printFile(name: string, x: Value, options: ParseOptions = {}): string {
  return formats.printFile(options.registry ?? standard, name, x, options);
}
