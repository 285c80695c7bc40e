import type { Picture } from '../src/page-data.js';
import { h } from './dom.js';

/** A diagram whose states and edges can be lit, with its table; or a list of rules. */
export class PictureView {
  readonly element: HTMLElement;

  constructor(
    private readonly picture: Picture,
    name: string,
  ) {
    const { svg, rules, note, table } = picture;
    const stage = h('div', {
      class: 'stage',
      ...(svg && { role: 'img', 'aria-label': `Diagram of ${name}. Its transitions are in the table below.` }),
    });
    // This is Graphviz's own output, in which names are escaped.
    if (svg) stage.innerHTML = svg;
    if (rules) stage.append(h('ul', { class: 'rules' }, ...rules.map((line) => h('li', {}, line))));
    if (note) stage.append(h('p', {}, note));
    const drawing = stage.querySelector('svg');
    const width = parseFloat(drawing?.getAttribute('width') ?? '0');
    // Large enough for the back of a room, and never so small that it cannot be read.
    drawing?.setAttribute(
      'style',
      `max-width: ${2.1 * width}px; min-width: ${0.55 * width}px; min-height: ${0.55 * parseFloat(drawing.getAttribute('height') ?? '0')}px`,
    );

    const [headings = [], ...rows] = table;
    const grid = h(
      'table',
      {},
      h('tr', {}, ...headings.map((text) => h('th', { scope: 'col' }, text))),
      ...rows.map((row) => h('tr', {}, ...row.map((text) => h('td', {}, text)))),
    );
    this.element = h(
      'div',
      { class: rules ? 'picture text' : 'picture' },
      stage,
      table.length > 0 && h('details', {}, h('summary', {}, 'Transition table'), grid),
    );
  }

  /** The node for a state: its own or, in a block diagram, that of the step whose name it begins with. */
  nodeFor(state: string): string | undefined {
    const { nodes } = this.picture;
    if (nodes.includes(state)) return state;
    return (
      nodes.filter((id) => id.startsWith('[') && state.startsWith(id)).sort((a, b) => b.length - a.length)[0] ??
      (nodes.some((id) => id.startsWith('[')) ? 'end' : undefined)
    );
  }

  light(states: readonly string[], edges: readonly (readonly [string, string])[]): void {
    const nodes = new Set(states.map((state) => this.nodeFor(state)));
    const arrows = new Set(edges.map((ends) => JSON.stringify(ends.map((state) => this.nodeFor(state)))));
    this.picture.nodes.forEach((id, i) =>
      this.element.querySelector(`.n${i}`)?.classList.toggle('active', nodes.has(id)),
    );
    this.picture.edges.forEach((ends, i) =>
      this.element.querySelector(`.e${i}`)?.classList.toggle('active', arrows.has(JSON.stringify(ends))),
    );
  }
}
