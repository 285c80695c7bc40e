/** What the habits of grammars know of a rule's shape. */
import { anyOf, EPSILON_SIGNS, GRAMMAR_ARROW, matchesIn, pattern } from '@stateproof/kernel/internal';
import { inQuotes, type Draft } from './draft.js';
import { Pieces, splittings } from './splitting.js';

export const NAME = /<[^<>\n]+>|[\p{L}_][\p{L}\p{N}_]*(?:-\p{L}+)*(?:\{\w+\})?['’′]*/u;
/** A quote straight after a name is a prime, unless it is round a sign, as in E'+'T. */
export const QUOTES =
  /'[^\p{L}\p{N}\s'|\\]{1,3}'|(?<![\p{L}\p{N}'’′>}])['‘](?:\\.|[^'‘’\\\n]){1,1000}['’]|(?<!\\)["“](?:\\.|[^"“”\\\n]){1,1000}["”]/gu;

const RULE = pattern`^ ?([^\n]*?) ?(${GRAMMAR_ARROW})([^\n]*)`;

export const rulesOf = ({ text }: Draft): { left: string; body: string }[] =>
  matchesIn(text, RULE, 'gmu').map(([, left, , body]) => ({ left, body: body.trim() }));

/** The left sides that are one name each. */
export const namesIn = (draft: Draft): string[] =>
  [...new Set(rulesOf(draft).map(({ left }) => left))].filter((left) => pattern`^${NAME}$`.test(left));

/** Rewrites the right side of each rule, as a draft of its own. */
export function eachBody(draft: Draft, rewrite: (body: Draft) => Draft): Draft {
  const found: string[] = [];
  const text = draft.text.replace(new RegExp(RULE, 'gmu'), (rule, left: string, arrow: string, body: string) => {
    const after = rewrite(draft.settled.with(body.trim()));
    found.push(...after.found);
    return after.text === body.trim() ? rule : `${left} ${arrow} ${after.text}`;
  });
  return draft.with(text, ...new Set(found));
}

export interface Token {
  /** A sign is punctuation that is no symbol. A stray is anything else that is not known. */
  readonly type: 'name' | 'symbol' | 'sign' | 'stray';
  readonly text: string;
  /** Whether it follows the token before it with no space. */
  readonly isAttached: boolean;
  readonly isQuoted?: boolean;
}

const EPSILON = pattern`^(?:[${[...EPSILON_SIGNS].join('')}]|eps|epsilon|lambda)$`;

/** Splits right sides into tokens, knowing the alphabet and the names that have rules. */
export class Scanner {
  /** By each way of writing it. */
  private readonly names = new Map<string, string>();
  private readonly chunks: RegExp;
  private readonly pieces: Pieces;
  private readonly withEpsilon: Pieces;
  private readonly hasWords: boolean;

  constructor(private readonly draft: Draft) {
    const lefts = namesIn(draft);
    for (const name of lefts) {
      const bare = name.replace(/^<(.*)>$/, '$1');
      if (!draft.alphabet.includes(bare)) this.names.set(bare, bare);
      for (const form of [name, `<${bare}>`]) this.names.set(form, bare);
    }
    const symbols = draft.alphabet.filter((symbol) => /[\p{L}\p{N}]/u.test(symbol) || !draft.isNotation(symbol));
    const pieces = [...this.names.keys(), ...symbols];
    this.pieces = new Pieces(pieces);
    this.withEpsilon = new Pieces([...pieces, ...'ελϵ']);
    this.hasWords = pieces.some((piece) => /\p{L}{2}/u.test(piece));
    const odd = anyOf(pieces.filter((piece) => /[^\p{L}\p{N}_]/u.test(piece) && draft.text.includes(piece)));
    const unknownName = draft.isNotation('<') ? /<\p{L}[^<>|]*>/u : /(?!)/;
    this.chunks = pattern`( *)(?:(${QUOTES}|''|"")|((?:${odd}|[\p{L}\p{N}_])+)|(${unknownName})|\S)`;
  }

  tokensOf(body: string): Token[] {
    return matchesIn(body, this.chunks, 'gu').flatMap(([whole, gap, quoted, run, unknownName]) => {
      const text = whole.slice(gap.length);
      const tokens = quoted
        ? this.unquoted(quoted)
        : run
          ? this.split(run)
          : [{ type: unknownName ? 'name' : 'sign', text: unknownName?.slice(1, -1) ?? text } as const];
      return tokens.map((token, i) => ({ ...token, isAttached: i > 0 || gap === '', isQuoted: quoted !== undefined }));
    });
  }

  private unquoted(quoted: string): Omit<Token, 'isAttached'>[] {
    const text = quoted
      .slice(1, -1)
      .replace(
        /\\u\{([\da-f]{1,5})\}|\\(.)/g,
        (_, code: string, c: string) => c ?? String.fromCodePoint(parseInt(code, 16)),
      );
    const { alphabet } = this.draft;
    const [symbols] = alphabet.includes(text) ? [[text]] : splittings(text.replaceAll(' ', ''), alphabet);
    if (!symbols) return EPSILON.test(text) ? [] : [{ type: 'stray', text }];
    return symbols.map((symbol) => ({ type: 'symbol', text: symbol }));
  }

  private split(run: string): Omit<Token, 'isAttached'>[] {
    const [row] = this.withEpsilon.splittings(run);
    const otherCase = this.draft.alphabet.filter((a) => a.length > 1 && a.toLowerCase() === run.toLowerCase());
    if (!row && EPSILON.test(run)) return [];
    const pieces = row ?? (otherCase.length === 1 ? otherCase : this.aroundStrays(run));
    return pieces.flatMap((piece) => {
      if (this.names.has(piece)) return { type: 'name', text: this.names.get(piece) as string };
      if (this.draft.alphabet.includes(piece)) return { type: 'symbol', text: piece };
      return EPSILON.test(piece) ? [] : { type: 'stray', text: piece };
    });
  }

  /** A word such as `num` stays whole. In `aSc`, what is known is split off. */
  private aroundStrays(run: string): string[] {
    const isWord = /^(\p{Lu}?\p{Ll}{3,}|\p{Lu}{2,})$/u.test(run) && this.hasWords;
    return isWord ? [run] : this.pieces.around(run);
  }
}

/** A token as the strict parser reads it, whatever its text. */
export function spelt({ type, text }: Pick<Token, 'type' | 'text'>): string {
  if (type === 'name') return `<${text.replace(/[^\p{L}\p{N}_ ]/gu, (c) => `\\u{${c.codePointAt(0)?.toString(16)}}`)}>`;
  return type === 'sign' && /[|∅]/.test(text) ? text : inQuotes(text);
}

/** The grammar with every name in angle brackets, and the right sides that `rewrite` makes of their tokens. */
export function respelt(draft: Draft, rewrite: (tokens: Token[], left: string) => string): string | undefined {
  const names = new Set(namesIn(draft));
  const scanner = new Scanner(draft);
  const lines = draft.text.split('\n').map((line) => {
    const [, left, , body] = RULE.exec(line) ?? [];
    if (!names.has(left)) return line.trim() === '' ? '' : undefined;
    const name = left.replace(/^<(.*)>$/, '$1');
    return `${spelt({ type: 'name', text: name })} -> ${rewrite(scanner.tokensOf(body), name)}`;
  });
  return lines.includes(undefined) ? undefined : lines.join('\n');
}
