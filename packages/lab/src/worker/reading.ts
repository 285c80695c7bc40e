/** Reads what is in an editor, and finds the places to underline. */
import { LIMITS } from '@stateproof/exercise';
import { ModuleError, type Library } from '@stateproof/exercise/internal';
import { openFile, type FileOptions } from '@stateproof/formats';
import { contractsOf, isValue, type Core, type Fault, type Value } from '@stateproof/kernel';
import { readProof } from '@stateproof/notation';
import { messageOf, placedFaultsOf } from '@stateproof/kernel/internal';
import type { Compiled } from '../compiler/packed.js';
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

/** Without the excerpt that a message may show below its first line. */
const underlineOf = ({ line = 1, column, message }: Fault): Underline => ({
  line,
  column,
  message: message.split('\n')[0],
});

/** A fault in text that a module holds, such as an expression's, is not at that place in the module. */
export function contentOfFailure(error: unknown): Content {
  const message = messageOf(error);
  if (!(error instanceof ModuleError)) return { error: message, notes: [], underlines: [] };
  const { line, column, reason } = error;
  return { error: message, notes: [], underlines: line === undefined ? [] : [{ line, column, message: reason }] };
}

/** For any text but a module's. */
export function contentOfData(registry: Core, name: string, { text, extension }: Typed, options: FileOptions): Content {
  try {
    if (extension === '.proof') return contentOf(registry, readProof(text));
    const { value, notes, warnings, placed = [] } = openFile(registry, name, text, { ...LIMITS, ...options });
    const underlines = placed.map((warning) => ({ ...underlineOf(warning), isWarning: true }));
    return { ...contentOf(registry, value, [...notes, ...warnings]), underlines };
  } catch (error) {
    return { error: messageOf(error), notes: [], underlines: placedFaultsOf(error).map(underlineOf) };
  }
}

export async function contentOfModule(
  registry: Core,
  name: string,
  compiled: Compiled,
  library?: Library,
): Promise<Content> {
  try {
    return contentOf(registry, await runAnswer(compiled, name, library));
  } catch (error) {
    return contentOfFailure(error);
  }
}

function contentOf(registry: Core, found: unknown, notes: readonly string[] = []): Content {
  if (!isValue(found)) return { found, notes, underlines: [] };
  const value = Object.isFrozen(found) ? found : registry.fromJSON(found);
  const lab = contractsOf(registry);
  const warnings = lab.has('warnings', value) ? lab.warnings(value) : [];
  return { found, value, notes: [...notes, ...warnings], underlines: [] };
}
