/** The library as a student's module gets it, less the operations that the problem does not let it use. */
import { createRegistry, type Plugin } from '@stateproof/kernel';
import { standard } from '@stateproof/standard';
import { operationsOf } from '../exercise.js';
import type { Restrictions } from './conversation.js';
import { LIBRARY, type Library } from './library.js';

type Callable = (...args: never) => unknown;

/** Operations are replaced wherever they can be found: as functions, in the registry, and inside the plugins. */
export function restrictedLibrary({ forbid = [], allow }: Restrictions, onUse: (name: string) => never): Library {
  if (forbid.length === 0 && !allow) return LIBRARY;
  const restricted = new Set([...forbid, ...(allow ? operationsOf(standard) : [])]);
  // What an allowed operation does in its turn, such as converting an operand, is not the student's doing.
  let depth = 0;
  const guarded = <F>(name: string, run: F): F => {
    if (!restricted.has(name) || typeof run !== 'function') return run;
    return ((...args: never) => {
      if (forbid.includes(name) || (depth === 0 && !allow?.includes(name))) onUse(name);
      depth++;
      try {
        return (run as Callable)(...args);
      } finally {
        depth--;
      }
    }) as F;
  };
  const guardedParts = <T extends { name: string; run: unknown }>(parts: readonly T[] = []): T[] =>
    parts.map((part) => ({ ...part, run: guarded(part.name, part.run) }));
  const each = <T>(record: Readonly<Record<string, T>>, change: (name: string, value: T) => T): Record<string, T> =>
    Object.fromEntries(Object.entries(record).map(([name, value]) => [name, change(name, value)]));

  const plugins = standard.plugins.map((plugin): Plugin => ({
    ...plugin,
    transformers: guardedParts(plugin.transformers),
    observers: guardedParts(plugin.observers),
    tools: each(plugin.tools ?? {}, (name, tool) => (registry) => guarded(name, tool(registry))),
  }));
  const registry = each<unknown>({ ...createRegistry(plugins) }, guarded);
  const replacements = new Map<unknown, unknown>([
    [standard, Object.freeze(registry)],
    ...standard.plugins.map((plugin, i) => [plugin, plugins[i]] as const),
    ...Object.entries(standard).map(([name, method]) => [method, registry[name]] as const),
  ]);
  return each(LIBRARY, (_, exports) => each(exports, (name, value) => replacements.get(value) ?? guarded(name, value)));
}
