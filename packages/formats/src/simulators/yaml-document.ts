/**
 * YAML as turingmachine.io reads it. The site has js-yaml 3, which allows more than the standard does, and so does js-yaml 4,
 * but not 5. Its objects put numbers before other keys and shorten a key that is a long list, so we take each mapping from the
 * parser's events instead: as a `Map`, in the order in which it was written. Every scalar is text.
 */
import { quote } from '@stateproof/kernel';
import { Budget } from '@stateproof/kernel/internal';
import { yaml } from '../libraries.cjs';

export type Mapping = ReadonlyMap<unknown, unknown>;

export const isMapping = (x: unknown): x is Mapping => x instanceof Map;

const MERGE = '<<';

/** Throws the library's `YAMLException`. */
export function readYaml(text: string, maxSize: number): unknown {
  const { load, FAILSAFE_SCHEMA, Type } = yaml();
  const merge = new Type('tag:yaml.org,2002:merge', { kind: 'scalar', resolve: (data) => data === MERGE });
  const mappings = new Map<unknown, Mapping>();
  const valueOf = (node: unknown): unknown => mappings.get(node) ?? node;

  const size = Budget.of('The table', 'maxSize', maxSize);
  /** The site joins a list with commas. With aliases, a short file can have very many long lists. */
  const keyOf = (node: unknown): unknown => {
    if (!Array.isArray(node)) return node;
    const items = node.map((item: unknown) => (typeof item === 'string' ? item : quote(item)));
    for (const item of items) size.spend(Math.max(1, item.length));
    return items.join();
  };

  const mappingOf = (pairs: readonly [unknown, unknown][]): Mapping => {
    const mapping = new Map<unknown, unknown>();
    for (const [key, value] of pairs) {
      if (key !== MERGE) {
        mapping.set(keyOf(key), valueOf(value));
        continue;
      }
      for (const source of [value].flat())
        for (const [name, given] of mappings.get(source) ?? []) if (!mapping.has(name)) mapping.set(name, given);
    }
    return mapping;
  };

  // For each node that is open, the nodes that were found in it so far.
  const open: unknown[][] = [[]];
  const options = {
    schema: FAILSAFE_SCHEMA.extend({ implicit: [merge] }),
    maxTotalMergeKeys: maxSize,
    listener(event: string, { kind, result }: { kind: string; result: unknown }): void {
      if (event === 'open') {
        open.push([]);
        return;
      }
      const nodes = open.pop() ?? [];
      if (kind === 'mapping' && !mappings.has(result))
        mappings.set(result, mappingOf(pairsOf(nodes, result as Record<string, unknown>)));
      open[open.length - 1].push(result);
    },
  };
  return valueOf(load(text, options));
}

/** Keys and values take turns, but a key may have no node for its value, like R in `{R, write: x}`. */
function pairsOf(nodes: readonly unknown[], object: Readonly<Record<string, unknown>>): [unknown, unknown][] {
  const pairs: [unknown, unknown][] = [];
  let i = 0;
  while (i < nodes.length) {
    const key = nodes[i];
    const next = nodes[i + 1] ?? null;
    const isAlone = typeof key === 'string' && object[key] === null && next !== null;
    // The parser ends some mappings by looking for one more key, and finding nothing.
    if (key !== null || next !== null) pairs.push([key, isAlone ? null : next]);
    i += isAlone ? 1 : 2;
  }
  return pairs;
}
