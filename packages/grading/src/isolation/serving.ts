/** What a student's module offers to whoever marks it. The grader's sandbox and the lab's worker both go by this. */
import { serveObject } from '@stateproof/exercise';
import {
  isValue,
  quote,
  StateproofError,
  symbolicOf,
  type AnyObserver,
  type Plugin,
  type Value,
} from '@stateproof/kernel';
import type { Exports } from '../library.js';
import type { Expected } from './messages.js';

export function defaultExportOf(exported: Exports, name: string): unknown {
  if (exported.default !== undefined) return exported.default;
  if (['kind', 'name', 'problems'].some((field) => field in exported)) return exported; // module.exports = …
  throw new StateproofError(
    `${name} has no default export. End it with: export default ${Object.keys(exported)[0] ?? '…'};`,
  );
}

/** The export may be the operation itself, or a plugin that has only it, or has it by the expected name. */
function operationIn(exported: unknown, name: string): AnyObserver['run'] {
  const { transformers = [], observers = [] } = exported as Plugin;
  const all = [exported as AnyObserver, ...transformers, ...observers].filter(({ run }) => typeof run === 'function');
  const found = all.length === 1 ? all[0] : all.find((operation) => operation.name === name);
  if (found) return found.run;
  throw new Error(
    `The default export should be a construction, a transformer or an observer, or a plugin with an operation called ${quote(name)}.`,
  );
}

/** A value to be marked, or a function to be asked. */
export function servedBy(
  exported: unknown,
  name: string,
  { takes, operation, alphabet }: Expected,
): Value | AnyObserver['run'] {
  if (operation !== undefined) {
    const run = operationIn(exported, operation);
    return (alphabet && symbolicOf(run)?.over(alphabet)) ?? run;
  }
  if (takes === 'text') return serveObject(exported);
  if (isValue(exported)) return exported;
  throw new Error(`${name} should export a machine, a grammar or an expression, but exports ${quote(exported)}.`);
}
