/** A problem's statement, from simple Markdown: paragraphs, lists, code, bold and italics. All else stays text. */
import type { MarkedToken, Token } from 'marked';
import { markup, type Markup } from './html.js';

export async function statementMarkup(statement: string): Promise<Markup> {
  const { Marked } = await import('marked');
  const reader = new Marked({
    gfm: false,
    breaks: true,
    tokenizer: {
      // In a*b* and (a|b)*a(a|b)*, the stars are Kleene's. Emphasis opens only at the start of a word, and is one.
      emStrong: (text, _, before) =>
        /^[\s"“]?$/.test(before ?? '') && /^(\*\*[^*]+\*\*|\*[^*]+\*|_[^_]+_)(?![\w(*])/.test(text) ? false : undefined,
    },
  });
  return markup`<div class="statement">${render(reader.lexer(statement))}</div>\n`;
}

/** @internal */
export const statementHtml = async (statement: string): Promise<string> => (await statementMarkup(statement)).text;

const render = (tokens: readonly Token[]): Markup => markup`${(tokens as MarkedToken[]).map(renderOne)}`;

function renderOne(token: MarkedToken): Markup | string {
  switch (token.type) {
    case 'paragraph':
      return markup`<p>${render(token.tokens)}</p>`;
    case 'heading':
      return markup`<p><strong>${render(token.tokens)}</strong></p>`;
    case 'strong':
      return markup`<strong>${render(token.tokens)}</strong>`;
    case 'em':
      return markup`<em>${render(token.tokens)}</em>`;
    case 'codespan':
      return markup`<code>${token.text}</code>`;
    case 'code':
      return markup`<pre>${token.text}</pre>`;
    case 'br':
      return markup`<br>`;
    case 'escape':
      return token.text;
    case 'text':
      return token.tokens ? render(token.tokens) : token.raw;
    case 'list': {
      const items = token.items.map(({ tokens }) => markup`<li>${render(tokens)}</li>`);
      return token.ordered ? markup`<ol start="${token.start}">${items}</ol>` : markup`<ul>${items}</ul>`;
    }
    default:
      return token.raw;
  }
}
