/** Reads a row of known symbols as people write it: run together or apart, in quotes, with powers and with subscripts. */
import { EPSILON_SIGNS, quote, StateproofError, UndecidedError, type Word } from '@stateproof/kernel';
import { EPSILON_LETTERS, EPSILON_MARKS, EPSILON_WORDS, pattern } from '@stateproof/kernel/internal';
import { splittings } from './splitting.js';

const LONGEST = 20_000;
const SUBSCRIPTS = '₀₁₂₃₄₅₆₇₈₉';
const SUPERSCRIPTS = '⁰¹²³⁴⁵⁶⁷⁸⁹';
const POWER = / ?\^ ?(?:[{(] ?(\d+) ?[})]|(\d+)(?=(\^)?))/;
const QUOTED = /["“”]([^"“”]*)["“”]|(?<![\p{L}\p{N}'’>])['‘’`]([^'‘’`]*)['’`]/gu;
/** These say that there is no such word, and not that it is the empty one. */
const NO_WORD = /^(?:none|nothing)$/i;
const STAND_IN = new RegExp(pattern`^(?:${EPSILON_WORDS}|${EPSILON_LETTERS}|${EPSILON_MARKS})$`, 'iu');

/** The other ways to write a name: q0 is also q_0, q_{0} and q₀, qaccept is also q_{accept}, and expr is also <expr>. */
function variantsOf(name: string): string[] {
  const [, stem, index] = /^(\p{L}+)(?:_\{?|(?=\d))(\w+)\}?$/u.exec(name) ?? /^(q)(\p{L}+)$/u.exec(name) ?? [];
  const bare = name.replace(/^<(.+)>$/, '$1');
  const written = [bare, `<${bare}>`, `⟨${bare}⟩`, name.replaceAll("'", '′'), name.replaceAll("'", '’')];
  if (stem === undefined) return written;
  const indices = [index, `_${index}`, `_{${index}}`, index.replace(/\d/g, (digit) => SUBSCRIPTS[Number(digit)])];
  return [...written, ...indices.flatMap((each) => [stem + each, stem.toUpperCase() + each])];
}

/** @internal */
export class Spelling {
  /** What each piece of text stands for: one symbol, or none. */
  private readonly pieces: Map<string, Word>;

  constructor(
    private readonly symbols: Word,
    aliases: Iterable<readonly [string, string]>,
    gaps: string,
    /** All the names that the answer may mention, and where a doubtful reading is noted. */
    private readonly sheet: { readonly names: Word; note(note: string): void },
  ) {
    this.pieces = new Map(symbols.map((symbol) => [symbol, [symbol]]));
    const variants = symbols.flatMap((symbol) => variantsOf(symbol).map((text) => [text, symbol] as const));
    const others = [...variants, ...aliases].filter(([text]) => splittings(text, symbols).length === 0);
    for (const [text, symbol] of others) if (!this.pieces.has(text)) this.pieces.set(text, [symbol]);
    const nothings = [...(EPSILON_SIGNS as Set<string>), ' ', '·', ...gaps];
    for (const text of nothings) if (!this.pieces.has(text)) this.pieces.set(text, []);
  }

  /** The word, or else an error that says why there is none. */
  read(typed: string): Word | StateproofError {
    const text = typed.trim();
    const word = this.split(this.withoutPowers(this.withoutQuotes(text)));
    const bare = text.replace(/^["'“‘]|["'”’]$/g, '');
    if (
      !(word instanceof StateproofError) ||
      !STAND_IN.test(bare) ||
      NO_WORD.test(bare) ||
      this.sheet.names.includes(bare)
    )
      return word;
    this.sheet.note(`${quote(text)} was read as ε.`);
    return [];
  }

  /** The word, if there is one. */
  tryToRead(text: string): Word | undefined {
    const word = this.read(text);
    return word instanceof StateproofError ? undefined : word;
  }

  /** Only pairs are quotes. A mark straight after a letter is a prime. */
  private withoutQuotes(text: string): string {
    return text
      .replace(QUOTED, (whole, ...inner: (string | undefined)[]) =>
        this.pieces.has(whole[0]) || this.pieces.has(whole) ? whole : ` ${inner[0] ?? inner[1]} `,
      )
      .replace(/ (?=[\^⁰¹²³⁴-⁹])/g, '');
  }

  private split(text: string): Word | StateproofError {
    const hasSpaces = this.symbols.some((symbol) => symbol.includes(' '));
    const word: string[] = [];
    for (const run of hasSpaces ? [text] : text.split(' ')) {
      const ways = this.pieces.has(run) ? [[run]] : splittings(run, this.pieces.keys());
      const [first, second = first] = ways.map((way) => way.flatMap((piece) => this.pieces.get(piece) as Word));
      if (!first) return new StateproofError(`${quote(this.strayIn(run))} is not among ${this.listed()}.`);
      if (JSON.stringify(first) !== JSON.stringify(second)) {
        const both = [first, second].map((way) => quote(way.join(' '))).join(' or as ');
        return new StateproofError(`${quote(run)} can be read as ${both}. Put spaces between its parts.`);
      }
      for (const symbol of first) word.push(symbol);
    }
    return word;
  }

  /** What is left of `run` when the known pieces are taken off both its ends. */
  private strayIn(run: string): string {
    const longestFirst = [...this.pieces.keys()].sort((a, b) => b.length - a.length);
    let rest = run;
    const firstPiece = (): string | undefined => longestFirst.find((each) => rest.startsWith(each));
    for (let piece = firstPiece(); piece; piece = firstPiece()) rest = rest.slice(piece.length);
    return /^\p{L}\d+/u.exec(rest)?.[0] ?? [...rest][0] ?? run;
  }

  private listed(): string {
    return `{${[...this.symbols.slice(0, 20), ...(this.symbols.length > 20 ? ['…'] : [])].join(', ')}}`;
  }

  /** Writes each power out, from left to right, so that those inside a group come before the group's own. */
  private withoutPowers(given: string): string {
    if (this.symbols.some((symbol) => /[\^⁰¹²³⁴-⁹]/.test(symbol))) return given;
    let text = given.replace(
      /[⁰¹²³⁴-⁹]+/g,
      (digits) => `^{${[...digits].map((d) => SUPERSCRIPTS.indexOf(d)).join('')}}`,
    );
    for (let power = POWER.exec(text); power; power = POWER.exec(text)) {
      const exponent = power[1] ?? this.exponentIn(power[2], power[3] !== undefined);
      const before = text.slice(0, power.index);
      const base = this.baseAtEndOf(before);
      if (!base) return text;
      if (text.length + (base.inner.length + 1) * Number(exponent) > 4 * LONGEST)
        throw new UndecidedError(`${quote(given)} is too long to check.`);
      const rest = (power[2]?.slice(exponent.length) ?? '') + text.slice(power.index + power[0].length);
      text = `${before.slice(0, -base.length)} ${`${base.inner} `.repeat(Number(exponent))}${rest}`;
    }
    return text;
  }

  /** In 0^21^2, the 1 is the base of the next power. In 0^21, it may be a symbol or a digit. */
  private exponentIn(digits: string, isBeforePower: boolean): string {
    const exponent = isBeforePower && digits.length > 1 ? digits.slice(0, -1) : digits;
    if (exponent.length > 1 && this.pieces.has(exponent.slice(-1)))
      this.sheet.note(`${exponent} was read as one exponent. To end an exponent sooner, put a space after it.`);
    return exponent;
  }

  private baseAtEndOf(text: string): { inner: string; length: number } | undefined {
    const group = this.pieces.has(')') ? null : /\(([^()]*)\)$/.exec(text);
    if (group) return { inner: group[1], length: group[0].length };
    const [piece] = [...this.pieces.keys()].filter((each) => text.endsWith(each)).sort((a, b) => b.length - a.length);
    return piece === undefined ? undefined : { inner: piece, length: piece.length };
  }
}
