import type { AnyTransformer } from './plugin.js';

export interface Route {
  readonly edges: readonly AnyTransformer[];
  readonly cost: number;
}

/** The graph whose nodes are kinds, and whose edges are the transformers that keep the language. */
export class Conversions {
  private readonly edges: readonly AnyTransformer[];
  private readonly routes = new Map<string, Map<string, Route>>();

  /** Of two equally short routes, the one through the earlier of `transformers` is taken. */
  constructor(transformers: readonly AnyTransformer[]) {
    this.edges = transformers.filter((t) => t.keepsLanguage && t.from.length === 1 && !t.parameters);
  }

  /** The shortest route to each kind that `source` can become, nearest first (Dijkstra). */
  from(source: string): ReadonlyMap<string, Route> {
    let settled = this.routes.get(source);
    if (settled) return settled;
    settled = new Map<string, Route>();
    this.routes.set(source, settled);
    const frontier: [string, Route][] = [[source, { edges: [], cost: 0 }]];
    while (frontier.length > 0) {
      const [[kind, route]] = frontier.sort((a, b) => a[1].cost - b[1].cost).splice(0, 1);
      if (settled.has(kind)) continue;
      settled.set(kind, route);
      for (const edge of this.edges.filter(({ from }) => from.flat().includes(kind))) {
        frontier.push([edge.to, { edges: [...route.edges, edge], cost: route.cost + (edge.cost ?? 1) }]);
      }
    }
    return settled;
  }

  /** The route from `source` to the nearest of `targets`. */
  route(source: string, targets: string | readonly string[]): Route | undefined {
    for (const [kind, route] of this.from(source)) if ([targets].flat().includes(kind)) return route;
    return undefined;
  }
}
