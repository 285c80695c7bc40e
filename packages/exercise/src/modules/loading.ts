/** What is the same whichever compiler runs a module: what counts as its export, and how its fault is told. */
import { StateproofError } from '@stateproof/kernel';
import type { Exports } from './library.js';

/** In the text that was typed. Both count from 1. */
export interface SourcePosition {
  readonly line?: number;
  readonly column?: number;
}

/** A module cannot be compiled, or throws as it loads. */
export class ModuleError extends StateproofError {
  readonly line?: number;
  readonly column?: number;

  constructor(
    file: string,
    readonly reason: string,
    { line, column }: SourcePosition,
    options?: ErrorOptions,
  ) {
    const place = [file];
    if (line !== undefined) place.push(`line ${line}`);
    if (column !== undefined) place.push(`column ${column}`);
    super(`${place.join(', ')}: ${reason}`, options);
    this.line = line;
    this.column = column;
  }
}

/** The line and column at which a stack trace first names the file. An engine gives them in no other form. */
export function positionInStack(error: unknown, file: string): Required<SourcePosition> | undefined {
  const { stack } = (error ?? {}) as Partial<Error>;
  const afterName = String(stack).split(`${file}:`).at(1) ?? '';
  // A compiler that does not know the line calls it 0.
  const found = /^([1-9]\d*)(?::(\d+))?/.exec(afterName);
  return found ? { line: Number(found[1]), column: Number(found[2] ?? 1) } : undefined;
}

export function defaultExportOf(exported: Exports, name: string): unknown {
  if (exported.default !== undefined) return exported.default;
  if (['kind', 'name', 'problems'].some((field) => field in exported)) return exported; // module.exports = …
  throw new StateproofError(
    `${name} has no default export. End it with: export default ${Object.keys(exported)[0] ?? '…'};`,
  );
}
