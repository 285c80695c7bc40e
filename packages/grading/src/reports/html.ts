/** Static pages. They hold no script, and every piece of text goes through `markup`, which escapes it. */
import { escapeHtml } from '@stateproof/diagram';
import type { MarkStatus } from '@stateproof/exercise';

export class Markup {
  constructor(readonly text: string) {}
}

type Piece = Markup | string | number | false | undefined | readonly Piece[];

const render = (piece: Piece): string =>
  piece instanceof Markup
    ? piece.text
    : typeof piece === 'object'
      ? piece.map(render).join('')
      : piece === false || piece === undefined
        ? ''
        : escapeHtml(String(piece));

export const markup = (strings: TemplateStringsArray, ...pieces: Piece[]): Markup =>
  new Markup(strings.map((text, i) => text + render(pieces[i])).join(''));

export const STATUS_NAMES: Readonly<Record<MarkStatus, string>> = {
  proved: '✓ Proved',
  passed: '✓ Passed',
  refuted: '✗ Wrong',
  invalid: '✗ Invalid',
  missing: '– Missing',
  undecided: '? To be marked by a person',
};

const STYLE = `
:root { color-scheme: light dark; font: 17px/1.45 system-ui, Helvetica, Arial, sans-serif; }
body { max-width: 52rem; margin: 1.5rem auto; padding: 0 1rem; overflow-wrap: anywhere; }
section { margin: 1rem 0; padding: 0.1rem 1rem; border-left: 0.35rem solid #888; background: #8881; }
.proved, .passed { border-color: #0072b2; }
.refuted, .invalid { border-color: #d55e00; }
h2 { display: flex; flex-wrap: wrap; justify-content: space-between; gap: 0 1rem; font-size: 1.1rem; }
h3 { margin-bottom: 0; font-size: 1rem; }
pre { overflow-x: auto; }
.message { white-space: pre-wrap; }
.statement { margin-bottom: 1rem; border-bottom: 1px solid #8886; }
code { white-space: pre-wrap; }
figure { display: inline-block; max-width: 100%; margin: 0.5rem 1.5rem 1rem 0; vertical-align: top; }
figcaption { font-weight: bold; }
svg { max-width: 100%; height: auto; }
th, td { padding: 0.2rem 1rem 0.2rem 0; text-align: left; }`;

/** Reports of earlier runs are recognised by this. */
export const PAGE_START = `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<title>`;

export const page = (title: string, body: Markup): string =>
  markup`${new Markup(PAGE_START)}${title}</title>
<style>${new Markup(STYLE)}</style>
<h1>${title}</h1>
${body}
</html>
`.text;
