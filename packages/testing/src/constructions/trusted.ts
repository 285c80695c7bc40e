import {
  createRegistry,
  kindDescriptions,
  type Core,
  type KindDescription,
  type Plugin,
  type Signature,
} from '@stateproof/kernel';

const made = new WeakMap<Core, Core>();

/**
 * The registry without its overrides. A plugin keeps only what involves a kind that it introduced, so a student's
 * `determinize` takes no part in its own check, while a student's new kind can still be run.
 */
export function trusted(registry: Core): Core {
  if (made.has(registry)) return made.get(registry) as Core;
  const known = new Set<string>();
  const plugins = registry.plugins.map((plugin): Plugin => {
    const introduced = [
      ...Object.keys(plugin.constructors ?? {}),
      ...(plugin.simulators ?? []).map(({ kind }) => kind),
    ];
    const own = new Set(introduced.filter((kind) => !known.has(kind)));
    for (const kind of own) known.add(kind);
    const isOwn = ({ from, to = '' }: Signature & { to?: string }): boolean =>
      [...from.flat(), to].some((kind) => own.has(kind));
    return {
      ...plugin,
      constructors: Object.fromEntries(Object.entries(plugin.constructors ?? {}).filter(([kind]) => own.has(kind))),
      simulators: plugin.simulators?.filter(({ kind }) => own.has(kind)),
      transformers: plugin.transformers?.filter(isOwn),
      observers: plugin.observers?.filter(isOwn),
      refusals: plugin.refusals?.filter(isOwn),
      provides: plugin.provides?.filter(
        ({ extension, value }) => extension !== kindDescriptions.name || own.has((value as KindDescription).kind),
      ),
      tools: {},
    };
  });
  const result = createRegistry(plugins);
  made.set(registry, result).set(result, result);
  return result;
}
