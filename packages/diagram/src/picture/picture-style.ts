/** The style sheet of a page that shows a `PictureView`. Its colours are the theme's. */
export const PICTURE_STYLE = `
.picture { flex: 1; min-height: 9rem; display: flex; flex-direction: column; }
.picture.text { flex-direction: row; gap: 1rem; }
.stage { flex: 1; min-height: 0; min-width: 0; display: flex; overflow: auto; }
.stage:empty { display: none; }
.stage > * { margin: auto; }
.stage svg { width: 100%; height: 100%; flex: none; }
.rules { padding: 0; list-style: none; font-size: 1.3rem; white-space: pre-wrap; }

.graph > polygon { fill: none; }
.graph text, .tree text { fill: var(--ink); }
.node ellipse, .node path, .edge path, .edge polygon, .tree line { stroke: var(--ink); }
.edge polygon { fill: var(--ink); }
.node.active ellipse, .node.active path { stroke: var(--active); stroke-width: 2.5; }
.node.active :is(ellipse, path):first-child { fill: var(--wash); }
.edge.active path, .edge.active polygon, .tree line.active { stroke: var(--active); stroke-width: 2.8; }
.edge.active polygon, .edge .fired, .tree text.active { fill: var(--active); font-weight: bold; }
.tree text { text-anchor: middle; font-size: 19px; }
.tree .inner { font-style: italic; }

.picture details { max-height: 50%; overflow: auto; font-size: 0.85rem; }
.picture summary { color: var(--quiet); cursor: pointer; }
.picture table { border-collapse: collapse; }
.picture th, .picture td { padding: 0.1rem 1.4rem 0.1rem 0; border-bottom: 1px solid var(--line); text-align: left; }
`;
