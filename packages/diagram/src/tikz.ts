/** TikZ, with the `automata` library, for pdfLaTeX. */
import { Bends } from './bends.js';
import type { Diagram, DiagramNode } from './diagram.js';
import { placeStates, placeTree, type Position } from './placement.js';

const GREEK =
  'alpha beta gamma delta varepsilon zeta eta theta iota kappa lambda mu nu xi - pi rho varsigma sigma tau upsilon varphi chi psi omega'.split(
    ' ',
  );
const MATH: Readonly<Record<string, string>> = {
  '→': 'rightarrow',
  '←': 'leftarrow',
  '⇒': 'Rightarrow',
  '∅': 'emptyset',
  '⊢': 'vdash',
  '⊣': 'dashv',
  '⊥': 'bot',
  '·': 'cdot',
  '␣': 'sqcup',
  '□': 'sqcup',
  '⊔': 'sqcup',
  '…': 'ldots',
  '∪': 'cup',
  '|': 'mid',
  Σ: 'Sigma',
  Γ: 'Gamma',
  Δ: 'Delta',
  '\\': 'backslash',
  '~': 'sim',
  '<': 'langle',
  '>': 'rangle',
};

/** Text that LaTeX prints as it is. What its default fonts lack is shown by its code. */
function tex(text: string): string {
  const indexed = /^([A-Za-z])(\d+)$/.exec(text);
  if (indexed) return `$${indexed[1]}_{${indexed[2]}}$`;
  return Array.from(text, (c) => {
    const greek = GREEK[c.charCodeAt(0) - 0x3b1]?.replace('-', '');
    if ('<>'.includes(c)) return `$${c}$`;
    if (Object.hasOwn(MATH, c) || greek) return `$\\${greek || MATH[c]}$`;
    if ('#$%&_{}'.includes(c)) return `\\${c}`;
    if ('^"`'.includes(c)) return `\\texttt{\\char${c.charCodeAt(0)}}`;
    // Braces keep a "[" or "*" from being an argument of the line break before it, and prevent ligatures.
    if ('[]*-'.includes(c)) return `{${c}}`;
    return c === '–'
      ? '--'
      : /[ -~À-ÏÑ-ÖØ-Ýß-ïñ-öø-ý]/.test(c)
        ? c
        : `{\\tiny U+${(c.codePointAt(0) as number).toString(16).toUpperCase()}}`;
  }).join('');
}

const texLines = (lines: readonly string[]): string => lines.map(tex).join('\\\\ ');

function styleOf({ shape, label, isStart, isFinal, isMarked }: DiagramNode, isTree?: boolean): string {
  const base =
    shape === 'state'
      ? 'state'
      : shape === 'box'
        ? `draw, rounded corners, align=left${isTree ? ', anchor=north' : ''}`
        : 'inner sep=2pt';
  return [
    base,
    label.length > 12 && shape === 'state' && 'font=\\scriptsize',
    isStart && 'initial',
    isFinal && 'accepting',
    isMarked && 'very thick, blue',
  ]
    .filter(Boolean)
    .join(', ');
}

export function tikzOf(diagram: Diagram): string {
  const { nodes, edges, isTree } = diagram;
  const positions = isTree ? placeTree(diagram) : placeStates(diagram);
  const names = new Map(nodes.map(({ id }, i) => [id, `n${i}`]));
  const bends = new Bends(diagram, positions);
  const lines = [
    ...nodes.map((node) => {
      const at = (positions.get(node.id) as Position).map((n) => Number(n.toFixed(2))).join(', ');
      return `\\node[${styleOf(node, isTree)}] (${names.get(node.id)}) at (${at}) {${texLines(node.label.split('\n'))}};`;
    }),
    ...edges.map((edge) => {
      const style = [isTree ? '' : bends.styleOf(edge), edge.isMarked ? 'very thick, blue' : '']
        .filter(Boolean)
        .join(', ');
      const label = edge.labels.length > 0 ? ` node[align=center] {${texLines(edge.labels)}}` : '';
      return `\\path (${names.get(edge.from)}) edge${style && `[${style}]`}${label} (${names.get(edge.to)});`;
    }),
  ];
  const options = isTree ? '' : '[->, >=stealth, shorten >=1pt, auto, semithick, initial text=]';
  return `% Needs \\usepackage{tikz} and \\usetikzlibrary{automata}.\n\\begin{tikzpicture}${options}\n${lines.map((line) => `  ${line}\n`).join('')}\\end{tikzpicture}\n`;
}
