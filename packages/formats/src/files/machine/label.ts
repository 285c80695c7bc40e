/** Hands a label to its family, one piece at a time. */
import { quote, type Label, type Word } from '@stateproof/kernel';
import type { Alphabets } from './alphabets.js';
import type { Rest } from './lines.js';
import { expected, isName, isSign, tokensOf, unwrapped, type Token } from './tokens.js';

const BETWEEN_LABELS = [',', ';', '|', 'or'];

export class LabelReader implements Label {
  private next = 0;

  constructor(
    readonly tokens: readonly Token[],
    private readonly alphabets: Alphabets,
  ) {}

  get token(): Token {
    return this.tokens[this.next];
  }

  /** Calls `read` for each label on the line. */
  each(read: () => void): void {
    do {
      read();
      if (this.token.type !== 'end') this.sign(...BETWEEN_LABELS);
    } while (this.token.type !== 'end');
  }

  peek(ahead = 0): string {
    const token = this.tokens.at(this.next + ahead);
    return token?.type === 'quoted' ? token.typed : (token?.text ?? '');
  }

  sign(...signs: string[]): void {
    if (!signs.includes(this.peek())) throw expected(quote(signs[0].replace('→', '->')), this.token);
    this.next++;
  }

  symbol(field: string): string {
    const isSymbol = isName(this.token) || (this.token.type === 'sign' && this.alphabets.has(this.token.text));
    if (!isSymbol)
      throw expected(this.token.type === 'end' ? 'a symbol or ε' : 'a symbol (a sign needs quotes)', this.token);
    return this.alphabets.symbol(this.tokens[this.next++], field);
  }

  row(field: string): Word {
    const start = this.next;
    while (isName(this.token)) this.next++;
    if (this.next === start) throw expected('symbols or ε', this.token);
    return this.alphabets.row(this.tokens.slice(start, this.next), field);
  }

  choice(what: string, choices: Readonly<Record<string, string>>): string {
    const found = Object.entries(choices).find(([spelling]) => spelling.toLowerCase() === this.peek().toLowerCase());
    if (!found) throw expected(what, this.token);
    this.next++;
    return found[1];
  }
}

/** The tokens of a label. A plain list of symbols may be in braces, and may have ranges or Σ, as a diagram's does. */
export function labelTokens(label: Rest, alphabet: Word | undefined): Token[] {
  const hasBrackets = alphabet?.some((symbol) => /[{}[\]]/.test(symbol));
  const tokens = tokensOf(...(hasBrackets ? label : unwrapped(...label)), 'symbols');
  if (!tokens.every((token) => token.type !== 'sign' || isSign(token, ','))) return tokens;
  return tokens.flatMap((token) => {
    const symbols = token.type === 'bare' && !alphabet?.includes(token.text) ? spanOf(token.text, alphabet) : undefined;
    const listed = symbols?.flatMap((text): Token[] => [
      { ...token, type: 'sign', text: ',' },
      { ...token, type: 'quoted', text },
    ]);
    return listed?.slice(1) ?? token;
  });
}

/** The symbols of a range such as 0-9, or all of them for Σ. */
export function spanOf(text: string, alphabet?: Word): Word | undefined {
  if (text === 'Σ') return alphabet;
  const range = text.replace(/\.{2,3}|[–…]/, '-');
  if (!/^(\d-\d|[a-z]-[a-z]|[A-Z]-[A-Z])$/.test(range) || range[0] >= range[2]) return undefined;
  const first = text.charCodeAt(0);
  return Array.from({ length: range.charCodeAt(2) - first + 1 }, (_, i) => String.fromCharCode(first + i));
}
