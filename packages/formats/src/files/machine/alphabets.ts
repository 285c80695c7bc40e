/** Turns tokens into symbols, and gathers the alphabets that the file does not list. */
import { BLANK, EPSILON, EPSILON_SIGNS, quote, type Word } from '@stateproof/kernel';
import { EPSILON_LETTERS, EPSILON_MARKS, EPSILON_WORDS, pattern } from '@stateproof/kernel/internal';
import { BOTTOM } from '../conventions.js';
import { splittings } from '../../habits/splitting.js';
import { Slip, type Token } from './tokens.js';

/** Such as Z0 or bottom, and unlike AA or aSb. */
const NAME = /^(?:\p{L}+_?\p{N}+|\p{L}+_\{\p{N}+\}|\p{L}'+|(?!(.)\1*$)\p{L}\p{Ll}+)$/u;
/** What is likelier to be a comment, markup or punctuation than symbols. After a row's first piece, the text begins with a space. */
const ASIDE = /^ (?:[#%]+|--+|—) ?\p{L}{2}|^ [([]\p{L}|^\S*?\S\.(?: |$)|\\|<\w+>/u;
const LONGEST_RUN = 1000;

export interface Remarks {
  /** A sign was translated. */
  readonly note: (sign: string) => void;
  readonly guess: (guess: string) => void;
  readonly warn: (doubt: string) => void;
}

export class Alphabets {
  private readonly gathered = new Map<string, Set<string>>();
  /** For a field that is not listed: its rows as they were typed, and then the symbols that they were found to have. */
  private readonly rows = new Map<string, (readonly Token[])[]>();
  private readonly learnt = new Map<string, Word>();
  private readonly known = new Map<string, ReadonlySet<string>>();

  /** `given` has the alphabets that the file lists, and the problem's. With `keepsStrays`, input symbols outside it are no fault. */
  constructor(
    given: ReadonlyMap<string, Word>,
    private readonly keepsStrays: boolean,
    private readonly remarks: Remarks,
  ) {
    for (const [field, symbols] of given) this.known.set(field, new Set(symbols));
  }

  /** The given symbols of a field, and then the others that were met. */
  of(field: string): Word {
    return [...new Set([...(this.known.get(field) ?? []), ...(this.gathered.get(field) ?? [])])];
  }

  has(symbol: string): boolean {
    return [...this.known.values()].some((symbols) => symbols.has(symbol));
  }

  symbol(token: Token, field: string): string {
    const { text, type } = token;
    const known = this.known.get(field);
    if (type === 'quoted') return this.met(text, token, field);
    if (EPSILON_SIGNS.has(text) && field === 'tapeAlphabet')
      throw new Slip(token, 'a tape has no ε. The blank is _.', 'invalid');
    if (EPSILON_SIGNS.has(text)) return EPSILON;
    if (text === '⊔' && !this.has(text)) return this.met(BLANK, token, field);
    if (known?.has(text)) return text;
    if (field === 'alphabet' && this.standsForEpsilon(token, field)) return EPSILON;
    const isLong = [...text].length > 1;
    if (isLong && known && splittings(text.slice(0, LONGEST_RUN), known).length > 0)
      throw new Slip(
        token,
        `${quote(text)} is several symbols, but one is read at a time. Put commas between choices.`,
        'invalid',
      );
    if (isLong && !known && !this.has(text) && !/^[\p{L}\p{N}_'^]+$/u.test(text))
      throw new Slip(token, `${quote(text)} is not clear. If it is one symbol, put it in quotes.`);
    return this.met(text, token, field);
  }

  row(tokens: readonly Token[], field: string): Word {
    const known = this.known.get(field) ?? this.learnt.get(field);
    const pieces = tokens.filter((token) => token.type === 'quoted' || !this.standsForEpsilon(token, field));
    if (!known) {
      const bare = pieces.filter(({ type }) => type === 'bare');
      const aside = bare.find((token, i) =>
        ASIDE.test(i > 0 ? ` ${token.text} ${bare[i + 1]?.text ?? ''}` : token.text),
      );
      if (aside) throw new Slip(aside, `${quote(aside.text)} is not clear. Put a comment after //, or list ${field}.`);
      if (this.rows.get(field)?.push(pieces) === undefined) this.rows.set(field, [pieces]);
      return [];
    }
    return pieces.flatMap((token) => {
      const text = token.type === 'quoted' || this.has('⊔') ? token.text : token.text.replaceAll('⊔', BLANK);
      const isWhole = token.type === 'quoted' || text.length > LONGEST_RUN || (known instanceof Set && known.has(text));
      const [symbols = [text], other] = isWhole ? [] : splittings(text, known);
      if (other && symbols.length > 1)
        throw new Slip(
          token,
          `${quote(text)} can be cut into symbols in two ways. Put spaces between them.`,
          'ambiguous',
        );
      return symbols.map((symbol) => this.met(symbol, token, field));
    });
  }

  /**
   * Settles the symbols of the rows that have been seen, after which they can be read. They are single characters, but for
   * what is quoted, and what looks like a name and is not made of symbols that also stand alone. False if there were no such rows.
   */
  learn(): boolean {
    for (const [field, rows] of this.rows) {
      const tokens = rows.flat();
      const symbols = new Set(
        tokens.flatMap(({ type, text }) => (type === 'quoted' || [...text].length === 1 ? text : [])),
      );
      const alone = new Set(symbols);
      const spaced = new Set(rows.flatMap((row) => (row.length > 1 ? row.map(({ text }) => text) : [])));
      const runs = [...new Set(tokens.map(({ text }) => text))].sort((a, b) => a.length - b.length);
      for (const run of runs.filter((text) => !symbols.has(text) && text.length <= LONGEST_RUN)) {
        if (!spaced.has(run) && splittings(run, symbols).length > 0) continue;
        const isStrange = (c: string): boolean => !alone.has(c) && !this.has(c);
        const letters = [...run].filter((c) => /\p{L}/u.test(c));
        const isName =
          NAME.test(run) &&
          (/\P{L}/u.test(run)
            ? [...run].some(isStrange)
            : letters.some(isStrange) && !letters.some((c) => alone.has(c)));
        const isLong = isName || (spaced.has(run) && splittings(run, alone).length === 0);
        if (isLong && !spaced.has(run)) {
          const tell = BOTTOM.test(run) ? this.remarks.note : this.remarks.guess;
          tell(`${quote(run)} was read as one symbol. List ${field} to be sure.`);
        }
        const long = [...symbols].filter((symbol) => symbol.length > 1);
        for (const symbol of isLong ? [run] : long.reduce((rest, name) => rest.replaceAll(name, ''), run))
          symbols.add(symbol);
      }
      this.learnt.set(
        field,
        [...symbols].map((symbol) => (symbol === '⊔' ? BLANK : symbol)),
      );
    }
    return this.rows.size > 0;
  }

  private met(symbol: string, token: Token, field: string): string {
    const known = this.known.get(field);
    if (symbol === EPSILON || known?.has(symbol)) return symbol;
    if (known && field === 'alphabet' && !this.keepsStrays)
      throw new Slip(
        token,
        `${quote(symbol)} is not in the alphabet {${[...known].slice(0, 30).join(', ')}}.`,
        'not-in-alphabet',
      );
    this.gathered.set(field, (this.gathered.get(field) ?? new Set<string>()).add(symbol));
    return symbol;
  }

  /** A letter or a mark can be told from a symbol only by the alphabet. On a stack, a mark is far likelier to be a symbol. */
  private standsForEpsilon(token: Token, field: string): boolean {
    const { text } = token;
    if (EPSILON_SIGNS.has(text)) return true;
    if (this.known.get(field)?.has(text)) return false;
    const isWord = text.length > 1 && pattern`^\\?${EPSILON_WORDS}$`.test(text.toLowerCase());
    const isSign = this.known.has(field)
      ? pattern`^(?:${EPSILON_LETTERS}|${EPSILON_MARKS})$`.test(text) && (field === 'alphabet' || !/[$#]/.test(text))
      : /^(\\?e|[&~€∈])$/.test(text);
    const isSure = isWord || (isSign && (this.known.has(field) || (this.known.has('alphabet') && !this.has(text))));
    if (isSure) this.remarks.note(`${quote(text)} was read as ε, the empty word.`);
    else if (isSign && !this.has(text))
      this.remarks.warn(`${quote(text)} is read as a symbol. If it means the empty word, write ε or eps.`);
    return isSure;
  }
}
