/** The HTML that every page of ours has round its own content. A page is one file, and asks for nothing else. */
import { escapeHtml } from './escape-html.js';
import { THEME } from './theme.js';

export interface PageParts {
  readonly title: string;
  /** Its Content-Security-Policy. */
  readonly policy: string;
  /** CSS, which follows the theme. */
  readonly style: string;
  /** HTML, in which users' text is already escaped. */
  readonly body?: string;
  /** Each becomes JSON in an element with that id, for the script to read. */
  readonly data?: Readonly<Record<string, unknown>>;
  readonly script?: string;
  /** The licences of what the script bundles, as HTML. */
  readonly notices?: string;
}

/** Without a "<", no text in the data can end its element. */
const embedded = (id: string, value: unknown): string =>
  `<script type="application/json" id="${id}">${JSON.stringify(value).replaceAll('<', '\\u003c')}</script>`;

/** The grader knows its own reports by all that stands before the title, so anything new goes after it. */
export function htmlPage({ title, policy, style, body, data = {}, script, notices }: PageParts): string {
  const hasScript = script !== undefined;
  const lines = [
    '<!doctype html>',
    '<html lang="en">',
    '<meta charset="utf-8">',
    '<meta name="viewport" content="width=device-width, initial-scale=1">',
    `<meta http-equiv="Content-Security-Policy" content="${policy}">`,
    `<title>${escapeHtml(title)}</title>`,
    // A browser that is given no icon asks the server for one.
    policy.includes('img-src data:') && '<link rel="icon" href="data:,">',
    `<style>${THEME}${style}</style>`,
    '<body>',
    hasScript && '<noscript>This page needs JavaScript.</noscript>',
    body,
    ...Object.entries(data).map(([id, value]) => embedded(id, value)),
    hasScript && `<script>${script}</script>`,
    notices,
    '</body>',
    '</html>',
  ];
  return `${lines.filter(Boolean).join('\n')}\n`;
}
