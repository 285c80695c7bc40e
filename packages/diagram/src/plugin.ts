import { definePlugin, type Core, type Value } from '@stateproof/kernel';
import { diagramOf, type Drawable } from './diagram-of.js';
import type { DiagramOptions } from './diagram.js';
import { dotOf } from './dot.js';
import { pageOf, type PageOptions } from './page.js';
import { svgOf } from './svg.js';
import { tikzOf } from './tikz/tikz.js';

const plugin = definePlugin({
  name: 'diagram',
  tools: {
    toDot:
      (registry: Core) =>
      (x: Drawable, options: DiagramOptions = {}): string =>
        dotOf(diagramOf(registry, x, options, false)),
    toTikz:
      (registry: Core) =>
      (x: Drawable, options: DiagramOptions = {}): string =>
        tikzOf(diagramOf(registry, x, options, true)),
    toSvg:
      (registry: Core) =>
      async (x: Drawable, options: DiagramOptions = {}): Promise<string> =>
        svgOf(diagramOf(registry, x, options, true)),
    toHtml:
      (registry: Core) =>
      (x: Value | readonly Value[], options: PageOptions = {}): Promise<string> =>
        pageOf(registry, x, options),
  },
});

type Contributions = typeof plugin;
export interface DiagramPlugin extends Contributions {}
export const diagramPlugin: DiagramPlugin = plugin;
