/**
 * Finds the comments in a grammar's text. `#` is a popular symbol too, and so is `/` now and then, so neither starts a
 * comment where what follows it could be symbols.
 */
import { GRAMMAR_ARROW } from '@stateproof/kernel/internal';
import { masked } from './notation.js';

/** What would be symbols in most grammars. */
const USUAL_SYMBOLS = /^(.|<.*>|[a-d\d\p{Lu}'′"|#ελ;\p{Cc}]{1,6})$/u;
const CONDITION = /(^|\s)[i-n]\s*([=≠≥≤]|[<>]=?)\s*(\d|[i-n]\b)/;
const ENDS_OPEN = new RegExp(`([|∣]|${GRAMMAR_ARROW.source})$`);
const ALTERNATIVE_END = new RegExp(`[|∣]|${GRAMMAR_ARROW.source}`);
const MOST_MARKS = 20;

export class Comments {
  private readonly leftSides: ReadonlySet<string>;
  /** The rules, as far as they come before anything that may be a comment. */
  private readonly certain: string;
  private spelling?: RegExp;

  constructor(
    private readonly lines: readonly string[],
    private readonly alphabet?: ReadonlySet<string>,
  ) {
    const certain = lines.map((line) => masked(line).split(/(?:^|\s)#|\/\//, 1)[0]);
    this.leftSides = new Set(certain.map((line) => line.split(GRAMMAR_ARROW, 1)[0].trim()));
    this.certain = certain.join('\n');
  }

  /** Where the comment in a line starts, or the line's length if it has none. */
  startIn(index: number): number {
    const text = masked(this.lines[index]);
    if (/^\s*\/\//.test(text) || (/^\s*#/.test(text) && !this.opensWithSymbol(index))) return 0;
    const slashes = [...text.matchAll(/(?<=\s)\/\/|\/\/(?=\s*\p{Ll}{3})/gu)]
      .slice(0, MOST_MARKS)
      .find((mark) => !this.alphabet?.has('/') || this.isProse(text.slice(mark.index + 2)));
    const code = text.slice(0, slashes?.index);
    const hash = [...code.matchAll(/(?<=\s)#/g)].slice(0, MOST_MARKS).find((mark) => {
      const before = code.slice(0, mark.index).trimEnd();
      const after = code.slice(mark.index + 1);
      const opensAlternative = before === '' || ENDS_OPEN.test(before.slice(-3));
      if (opensAlternative && (this.alphabet?.has('#') || /^\S/.test(after))) return false;
      return this.isProse(after.split(/\s#/, 1)[0]);
    });
    return hash?.index ?? code.length;
  }

  /** A line that starts with the symbol # goes on with the rule above it, or has # in its left side. */
  private opensWithSymbol(index: number): boolean {
    const line = masked(this.lines[index]).trim();
    if (!(this.alphabet?.has('#') ?? this.certain.includes('#')) || this.isProse(line)) return false;
    const [left, right] = line.split(GRAMMAR_ARROW);
    if (right === undefined) return ENDS_OPEN.test(this.lines[index - 1]?.trimEnd().slice(-3) ?? '');
    return right.includes('#') || (/^#\S/.test(left) && !this.leftSides.has(left.slice(1).trim()));
  }

  private isProse(text: string): boolean {
    const chunks = text.split(ALTERNATIVE_END, 1)[0].split(/\s+/);
    return CONDITION.test(text) || chunks.some((chunk) => chunk !== '' && !this.couldBeSymbols(chunk));
  }

  private couldBeSymbols(chunk: string): boolean {
    if (this.leftSides.has(chunk) || USUAL_SYMBOLS.test(chunk)) return true;
    this.spelling ??= this.knownSymbols();
    return chunk.replace(this.spelling, '') === '';
  }

  /** The alphabet, if a sign for comments is in it. Otherwise, what the rules use. */
  private knownSymbols(): RegExp {
    const { alphabet, leftSides, certain } = this;
    const hasLongNames = [...leftSides].some((left) => /\p{Ll}{2}/u.test(left));
    const used = hasLongNames ? (certain.match(/[\p{L}\p{N}_]+|\S/gu) ?? []) : certain.replace(/\s/g, '');
    const known = new Set([...leftSides, ...(alphabet?.has('#') || alphabet?.has('/') ? alphabet : used)]);
    const names = [...known].filter((name) => name !== '').sort((a, b) => b.length - a.length);
    const escaped = names.slice(0, 2000).map((name) => name.slice(0, 80).replace(/[\\^$.*+?()[\]{}|]/g, '\\$&'));
    return new RegExp([...escaped, `[\\p{Lu}'′"#ελ;,\\p{Cc}]`].join('|'), 'gu');
  }
}
