/** An assignment, as every command loads it. */
import { dirname } from 'node:path';
import type { Assignment, GradeOptions } from '@stateproof/grading';
import { importModule } from './modules.js';
import type { Workbench } from './workbench.js';

export interface LoadedAssignment {
  readonly assignment: Assignment;
  /** The files that it imported, itself included. */
  readonly files: readonly string[];
  readonly settings: GradeOptions;
}

/** `--conventions` holds where the assignment has none of its own. */
export async function loadAssignment(bench: Workbench, file: string): Promise<LoadedAssignment> {
  const { value, files } = await importModule(file);
  const given = value as Assignment;
  const { conventions } = bench.options;
  return {
    assignment: conventions ? { ...given, conventions: given.conventions ?? conventions } : given,
    files,
    settings: { registry: bench.registry, base: dirname(file), warn: (warning) => bench.warnings.push(warning) },
  };
}
