/** For writing constructors and constructions. */
import type { Value } from '../registry/value.js';

/** Freezes `data` and all that it holds. */
export function freeze<T>(data: T): T {
  if (typeof data !== 'object' || data === null || Object.isFrozen(data)) return data;
  for (const part of Array.isArray(data) ? data : Object.values(data)) freeze(part);
  return Object.freeze(data);
}

/** The union of the values' alphabets, in order of first appearance. */
export function alphabetOf(...values: readonly Value[]): string[] {
  return [...new Set(values.flatMap((x) => x.alphabet))];
}

/** `base` if it is free, and otherwise the first of `base1`, `base2`, … that is. */
export function freshName(base: string, taken: Iterable<string>): string {
  const used: ReadonlySet<unknown> = taken instanceof Set ? taken : new Set(taken);
  let name = base;
  for (let n = 1; name === '' || used.has(name); n++) name = `${base}${n}`;
  return name;
}

/** @internal Makes the `wanted` names distinct and free of `avoid`. Only those that clash change: `q` becomes `q_2`. */
export function distinctNames(wanted: readonly string[], avoid: Iterable<string> = []): string[] {
  const given = new Set(typeof avoid === 'string' ? [avoid] : avoid);
  const reserved = new Set(wanted);
  const copies = new Map<string, number>();
  return wanted.map((base) => {
    let name = base;
    while (given.has(name) || (name !== base && reserved.has(name))) {
      const copy = (copies.get(base) ?? 1) + 1;
      copies.set(base, copy);
      name = `${base}_${copy}`;
    }
    given.add(name);
    return name;
  });
}
