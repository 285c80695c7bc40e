/** Cuts a line of a `.machine` file into names and signs, each with its place. */
import { quote, type FaultCode } from '@stateproof/kernel';
import { EDGE_ARROW } from '@stateproof/kernel/internal';

export interface Place {
  readonly line: number;
  readonly column: number;
}

export interface Token extends Place {
  readonly type: 'bare' | 'quoted' | 'sign' | 'end';
  /** Without its quotes. Every arrow is →. */
  readonly text: string;
  readonly typed: string;
}

/** A fault in one line. The other lines are still read. */
export class Slip extends Error {
  constructor(
    readonly place: Place,
    message: string,
    readonly code: FaultCode = 'syntax',
  ) {
    super(message);
  }
}

export const expected = (what: string, found: Token): Slip =>
  new Slip(found, `expected ${what}, but ${found.type === 'end' ? 'the line ends' : `found ${quote(found.typed)}`}.`);

export const QUOTES =
  /(?<!\\)"[^"\\\n]*(?:\\.[^"\\\n]*)*"|(?<![\p{L}\p{N}'])(?:'(?: |[^'\s]{1,80})'|‘[^’\n]{1,80}’)|“[^”\n]{1,80}”/gu;
const ARROW = EDGE_ARROW.source;

/** Such as {q0, q1} or (p, {q, r}). Commas and spaces inside belong to the name. */
const bracketed = (depth: number): string =>
  `[{([](?:[^{}()[\\]:]${depth > 1 ? `|${bracketed(depth - 1)}` : ''}){0,1000}[})\\]]`;

const tokenizer = (part: string): RegExp =>
  new RegExp(`(//.*)|(${QUOTES.source})|(${ARROW})|((?:(?!${ARROW})(?:${part})){1,1000})|\\S`, 'gu');

const TOKENS = {
  states: tokenizer(`${bracketed(3)}|${/\.(?=[\p{L}\p{N}])|[^\s,.:;|/="“”`*$#%<>\\{}()[\]]/u.source}`),
  symbols: tokenizer(/[^\s,;|/"“”`]/.source),
};

/** The tokens of `text`, which begins at `place`, until there are `enough`, and then one for the end. */
export function tokensOf(
  text: string,
  place: Place,
  of: keyof typeof TOKENS,
  enough?: (tokens: readonly Token[]) => boolean,
): Token[] {
  const tokens: Token[] = [];
  const search = TOKENS[of];
  let end = 0;
  search.lastIndex = 0;
  while (!enough?.(tokens)) {
    const match = search.exec(text);
    if (!match) break;
    const [typed, comment, quoted, arrow, bare] = match;
    if (comment) break;
    end = search.lastIndex;
    const type = quoted ? 'quoted' : bare ? 'bare' : 'sign';
    const meant = quoted
      ? unquoted(quoted)
      : arrow
        ? '→'
        : typed.replace(/\s+/g, ' ').replace(/(?<![\p{L}\p{N}]) | (?![\p{L}\p{N}])/gu, '');
    tokens.push({ line: place.line, column: place.column + match.index, type, text: meant, typed });
  }
  return [...tokens, { line: place.line, column: place.column + end, type: 'end', text: '', typed: '' }];
}

function unquoted(typed: string): string {
  try {
    return JSON.parse(typed) as string;
  } catch {
    return typed.slice(1, -1);
  }
}

export const isName = ({ type }: Token): boolean => type === 'bare' || type === 'quoted';
export const isSign = ({ type, text }: Token, ...signs: string[]): boolean => type === 'sign' && signs.includes(text);

/** What is inside the braces or square brackets round a list, if there are any. */
export function unwrapped(text: string, place: Place): [string, Place] {
  const [, before, inside] = /^(\s*[{[])(?!\s*,)([^]*)[}\]]\s*(?:\/\/.*)?$/.exec(text) ?? ['', '', text];
  return [inside, { line: place.line, column: place.column + before.length }];
}
