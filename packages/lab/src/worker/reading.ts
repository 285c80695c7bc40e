/** Reads what is in an editor, and finds the places to underline. */
import { LIMITS } from '@stateproof/exercise';
import { openFile, type FileOptions } from '@stateproof/formats';
import { contractsOf, isValue, type Core, type Value } from '@stateproof/kernel';
import { readProof } from '@stateproof/notation';
import type { Library } from '../../../grading/src/library.js';
import type { Typed, Underline } from '../workspace/messages.js';
import { runAnswer } from './modules.js';

export interface Content {
  /** A value, a proof, or whatever a module exports. */
  readonly found?: unknown;
  readonly value?: Value;
  readonly error?: string;
  readonly notes: readonly string[];
  readonly underlines: readonly Underline[];
}

export const messageOf = (error: unknown): string => (error instanceof Error ? error.message : String(error));

/** Every reader begins a fault with its line, its column, or both. */
function underlinesIn(message: string, isWarning = false): Underline[] {
  return Array.from(
    message.matchAll(/(?:^ *|: )(?:line (\d+)(?:, column (\d+))?|column (\d+))[:\s]+(.*)/gm),
    ([, line = '1', column, alone, text]) => ({
      line: Number(line),
      column: (column ?? alone) === undefined ? undefined : Number(column ?? alone),
      message: text,
      isWarning,
    }),
  );
}

export async function contentOf(
  registry: Core,
  name: string,
  { text, extension }: Typed,
  options: FileOptions = {},
  library?: Library,
): Promise<Content> {
  const notes: string[] = [];
  try {
    let found: unknown;
    if (extension === '.ts') found = await runAnswer(text, name + extension, library);
    else if (extension === '.proof') found = readProof(text);
    else {
      const reading = openFile(registry, name + extension, text, { ...LIMITS, ...options });
      found = reading.value;
      notes.push(...reading.notes, ...reading.warnings);
    }
    const value = isValue(found) ? (Object.isFrozen(found) ? found : registry.fromJSON(found)) : undefined;
    const underlines = notes.flatMap((note) => underlinesIn(note, true));
    if (value && contractsOf(registry).has('warnings', value)) notes.push(...contractsOf(registry).warnings(value));
    return { found, value, notes, underlines };
  } catch (error) {
    return { error: messageOf(error), notes, underlines: underlinesIn(messageOf(error)) };
  }
}
