import { createRegistry, type Plugin } from '@stateproof/kernel';
import { standard } from '@stateproof/standard';
import { LIBRARY, type Library } from '../library.js';

/** The library with the `forbidden` operations replaced: as functions, in the registry, and inside the plugins. */
export function libraryWithout(forbidden: readonly string[], onUse: (name: string) => never): Library {
  if (forbidden.length === 0) return LIBRARY;
  const guarded = <T extends { name: string }>(parts: readonly T[] = []): T[] =>
    parts.map((part) => (forbidden.includes(part.name) ? { ...part, run: () => onUse(part.name) } : part));
  const plugins = standard.plugins.map((plugin): Plugin => ({
    ...plugin,
    transformers: guarded(plugin.transformers),
    observers: guarded(plugin.observers),
    tools: Object.fromEntries(
      Object.entries(plugin.tools ?? {}).map(([name, tool]) => [
        name,
        forbidden.includes(name) ? () => () => onUse(name) : tool,
      ]),
    ),
  }));
  const registry: Record<string, unknown> = { ...createRegistry(plugins) };
  for (const name of forbidden) registry[name] = () => onUse(name);

  const replacements = new Map<unknown, unknown>([
    [standard, Object.freeze(registry)],
    ...standard.plugins.map((plugin, i) => [plugin, plugins[i]] as const),
    ...Object.entries(standard).map(([name, method]) => [method, registry[name]] as const),
  ]);
  const replaced = ([name, value]: [string, unknown]): [string, unknown] => [
    name,
    forbidden.includes(name) ? registry[name] : (replacements.get(value) ?? value),
  ];
  return Object.fromEntries(
    Object.entries(LIBRARY).map(([name, exports]) => [name, Object.fromEntries(Object.entries(exports).map(replaced))]),
  );
}
