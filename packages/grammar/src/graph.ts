/** Directed graphs, given by the successors of each node. */

export function reachedFrom<T>(sources: Iterable<T>, successors: (node: T) => Iterable<T>): Set<T> {
  const reached = new Set(sources);
  for (const node of reached) for (const next of successors(node)) reached.add(next);
  return reached;
}

/** A number for each node, equal for those that reach each other. The path-based algorithm, without recursion. */
export function components<T>(nodes: Iterable<T>, successors: (node: T) => Iterable<T>): Map<T, number> {
  const component = new Map<T, number>();
  const order = new Map<T, number>();
  const open: T[] = [];
  const roots: number[] = [];
  const path: [T | undefined, Iterator<T>][] = [[undefined, nodes[Symbol.iterator]()]];
  while (path.length > 0) {
    const [node, rest] = path[path.length - 1];
    const next = rest.next();
    if (next.done) {
      path.pop();
      if (node === undefined || roots.at(-1) !== order.get(node)) continue;
      const root = roots.pop() as number;
      while (!component.has(node)) component.set(open.pop() as T, root);
    } else if (!order.has(next.value)) {
      roots.push(order.size);
      order.set(next.value, order.size);
      open.push(next.value);
      path.push([next.value, successors(next.value)[Symbol.iterator]()]);
    } else if (!component.has(next.value)) {
      while (roots[roots.length - 1] > (order.get(next.value) as number)) roots.pop();
    }
  }
  return component;
}

/** The items under each key. */
export function grouped<K, T>(entries: Iterable<readonly [K, T]>): Map<K, T[]> {
  const groups = new Map<K, T[]>();
  for (const [key, item] of entries) addTo(groups, key, item);
  return groups;
}

export function addTo<K, T>(groups: Map<K, T[]>, key: K, item: T): void {
  if (groups.get(key)?.push(item) === undefined) groups.set(key, [item]);
}
