export type { Diagram, DiagramEdge, DiagramNode, DiagramOptions } from './diagram.js';
export type { Drawable, Tree } from './diagram-of.js';
export { pictureOf, type PageOptions } from './page.js';
export { diagramPlugin, type DiagramPlugin } from './plugin.js';
export { escapeHtml } from './shell/escape-html.js';
