/** Typed text on its way to the strict parser. Habits rewrite it, and it remembers what they changed. */
import { matchesIn } from '@stateproof/kernel/internal';

/** Takes the matched text and its groups. Nothing, or the same text, leaves the match as it is. */
type Replacement = string | ((...groups: string[]) => string | undefined);

/** What stands in for quoted text while patterns are matched. */
export const QUOTED_MARK = '\uE000';

export class Draft {
  constructor(
    readonly text: string,
    /** The problem's symbols. Empty if they are not known. */
    readonly alphabet: readonly string[],
    /** Matches what is in quotes, which no habit looks into. */
    private readonly quotes: RegExp,
    /** The pieces of text that the current habit has changed. */
    readonly found: readonly string[] = [],
  ) {}

  /** The text, of the same length, with what is quoted blanked out. */
  get bare(): string {
    return this.text.replace(this.quotes, (quoted) => QUOTED_MARK.repeat(quoted.length));
  }

  /** Whether `sign` is free to be notation: no symbol has it, or the text quotes it where it means the symbol. */
  isNotation(sign: string): boolean {
    return this.alphabet.every((symbol) => {
      if (/[\p{L}\p{N}]/u.test(sign) ? symbol !== sign : !symbol.includes(sign)) return true;
      return [`'${symbol}'`, `"${symbol}"`, `‘${symbol}’`, `“${symbol}”`].some((form) => this.text.includes(form));
    });
  }

  /** The same draft with other text, in which the pieces `found` were changed. */
  with(text: string, ...found: string[]): Draft {
    return new Draft(text, this.alphabet, this.quotes, [...this.found, ...found]);
  }

  /** The draft as the next habit gets it. */
  get settled(): Draft {
    return new Draft(this.text, this.alphabet, this.quotes);
  }

  /** Replaces each match outside quotes. The pattern is matched a line at a time: `^` and `$` are a line's ends. */
  replace(pattern: RegExp, by: Replacement): Draft {
    return this.replaceIn(this.bare, pattern, by);
  }

  /** As `replace`, for markup, which knows nothing of quotes. */
  replaceEverywhere(pattern: RegExp, by: Replacement): Draft {
    return this.replaceIn(this.text, pattern, by);
  }

  /** As `replace`, again and again until nothing changes. For brackets, that is from the inside out. */
  replaceNested(pattern: RegExp, by: Replacement): Draft {
    const next = this.replace(pattern, by);
    return next === this ? this : next.replaceNested(pattern, by);
  }

  /** As `replace`, but only if all the `signs` are free to be notation. */
  replaceSigns(signs: string, pattern: RegExp, by: Replacement): Draft {
    return [...signs].every((sign) => this.isNotation(sign)) ? this.replace(pattern, by) : this;
  }

  private replaceIn(searched: string, pattern: RegExp, by: Replacement): Draft {
    const pieces: string[] = [];
    const found: string[] = [];
    let done = 0;
    for (const { indices } of matchesIn(searched, pattern, `dgmu${pattern.ignoreCase ? 'i' : ''}`)) {
      const spans = indices as ([number, number] | undefined)[];
      const groups = spans.map((span) => (span ? this.text.slice(...span) : ''));
      const replacement = typeof by === 'string' ? by : by(...groups);
      if (replacement === undefined || replacement === groups[0]) continue;
      const [start, end] = spans[0] as [number, number];
      pieces.push(this.text.slice(done, start), replacement);
      found.push(groups[0].trim());
      done = end;
    }
    return found.length === 0 ? this : this.with(pieces.join('') + this.text.slice(done), ...new Set(found));
  }
}

/** A symbol as both strict parsers read it, whatever it holds. */
export const inQuotes = (symbol: string): string => `'${symbol.replace(/['\\]/g, '\\$&')}'`;
