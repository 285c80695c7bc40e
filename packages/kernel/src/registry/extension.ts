/**
 * The one way to let plugins provide something that the kernel has never heard of. A package declares an extension
 * point with the type of what it wants, plugins list their contributions under `provides`, and the package collects them.
 */
import { checked } from '../toolkit/define.js';
import type { Contribution, Plugin } from './plugin.js';

export interface Extension<T> {
  readonly name: string;
  /** An entry for a plugin's `provides`. */
  readonly of: (value: T) => Contribution;
  /** All that the plugins of a registry provide. A later plugin's come first, and so win. */
  readonly in: (registry: { readonly plugins: readonly Plugin[] }) => readonly T[];
}

/** The fields that a contribution may have, each with its `typeof`, or `list`. A misspelt one must not go unnoticed. */
interface Shape {
  readonly noun: string;
  readonly required: Readonly<Record<string, string>>;
  readonly optional: Readonly<Record<string, string>>;
}

export function defineExtension<T>(name: string, shape?: Shape): Extension<T> {
  const collected = new WeakMap<readonly Plugin[], readonly T[]>();
  return Object.freeze<Extension<T>>({
    name,
    of: (value) =>
      Object.freeze({
        extension: name,
        value: shape ? checked(shape.noun, value, shape.required, shape.optional) : value,
      }),
    in({ plugins }) {
      let values = collected.get(plugins);
      if (!values) {
        const all = plugins.toReversed().flatMap((plugin) => plugin.provides ?? []);
        values = Object.freeze(all.filter(({ extension }) => extension === name).map(({ value }) => value as T));
        collected.set(plugins, values);
      }
      return values;
    },
  });
}
