import type { Picture } from '../page-data.js';
import { h } from './dom.js';

/** With no label, it stands for all the rules between its states. */
export interface Move {
  readonly from: string;
  readonly to: string;
  readonly label?: string;
}

const plain = (text: string | null): string => (text ?? '').replace(/\s+/g, ' ').trim();

/** Whether `text`, which may be a range such as a–z, shows this label. */
const shows = (text: string, label: string): boolean =>
  text === plain(label) || (/^.–.$/.test(text) && label.length === 1 && text[0] <= label && label <= text[2]);

/** A diagram whose states and edges can be lit, with its table; or a list of rules. */
export class PictureView {
  readonly element: HTMLElement;

  constructor(
    private readonly picture: Picture,
    name: string,
    labels: ReadonlySet<string> = new Set(),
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
    // Symbols share a line, and each gets a span so that it can be lit alone.
    for (const line of stage.querySelectorAll('.edge text')) {
      const text = plain(line.textContent);
      const pieces = labels.has(text) ? [text] : text.split(/(?<=.), /);
      const spans = pieces.map((piece) =>
        Object.assign(document.createElementNS(line.namespaceURI, 'tspan'), { textContent: piece }),
      );
      line.replaceChildren(' ', ...spans.flatMap((span, i) => (i > 0 ? [', ', span] : [span])), ' ');
    }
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

  light(states: readonly string[], moves: readonly Move[]): void {
    const nodes = new Set(states.map((state) => this.nodeFor(state)));
    this.picture.nodes.forEach((id, i) =>
      this.element.querySelector(`.n${i}`)?.classList.toggle('active', nodes.has(id)),
    );
    const drawn = moves.map(({ from, to, label }) => ({ from: this.nodeFor(from), to: this.nodeFor(to), label }));
    this.picture.edges.forEach(([from, to], i) => {
      const edge = this.element.querySelector(`.e${i}`);
      const along = drawn.filter((move) => move.from === from && move.to === to);
      edge?.classList.toggle('active', along.length > 0);
      for (const span of edge?.querySelectorAll('tspan') ?? [])
        span.classList.toggle(
          'fired',
          along.some(({ label }) => label === undefined || shows(span.textContent ?? '', label)),
        );
    });
  }
}
